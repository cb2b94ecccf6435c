/** Text that tries to be markup, a workflow command or a terminal escape. */
export const HOSTILE = `</script><img src=x onerror="document.title='broken'"><!-- ]]> & ' %0A\n::error::x ##[error]y \x1b[31m\x9b\0\u202e\ufffe\ud800 [a](b)`;
export const HOSTILE_NAME = "::warning ::<img src=x onerror=alert(1)>&\"',%#?\x1b[2J\n::error::x.js";

const config = `
const rule = (url) => ({
  meta: { hasSuggestions: true, docs: { description: ${JSON.stringify(HOSTILE)}, url } },
  create: (context) => ({
    DebuggerStatement(node) {
      const text = ${JSON.stringify(HOSTILE)};
      context.report({ node, message: text, suggest: [{ desc: text, fix: (fixer) => fixer.replaceText(node, text) }] });
    },
  }),
});
export default [{
  plugins: { own: { rules: { linked: rule("https://example.com/linked?a=|"), scripted: rule("javascript:alert(1)") } } },
  rules: { "own/linked": "error", "own/scripted": "warn" },
}];`;

export const hostileFiles = {
  "polyglint.config.mjs": config,
  [HOSTILE_NAME]: `debugger; /* ${HOSTILE} */\n`,
};
