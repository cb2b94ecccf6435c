import { describe, expect, test } from "vitest";
import { project } from "../support/project.js";

const NEEDS_ESLINT = "throw new Error('This is not ESLint.');";

test("a shared config may load Rushstack's patch, and then finds its own plugins", () => {
  const { lint } = project({
    "node_modules/@rushstack/eslint-patch/modern-module-resolution.js": NEEDS_ESLINT,
    "node_modules/shared/index.js": `require("@rushstack/eslint-patch/modern-module-resolution");`,
    "node_modules/shared/node_modules/eslint-plugin-inner/index.js": `exports.rules = { "no-debugger": 2 };`,
    "eslint.config.cjs": `require("shared"); module.exports = [{ rules: require("eslint-plugin-inner").rules }];`,
    "a.js": "debugger;",
  });
  expect(lint().problems).toEqual(["a.js:1:1 no-debugger"]);
});

test.each([
  ["imported", `import "eslint-plugin-only-warn"; const plugins = {};`, 1],
  ["listed", `import onlyWarn from "eslint-plugin-only-warn"; const plugins = { onlyWarn };`, 1],
  ["disabled", `import onlyWarn from "eslint-plugin-only-warn"; onlyWarn.disable(); const plugins = {};`, 2],
])("eslint-plugin-only-warn, when %s, leaves a syntax error an error", (_, start, severity) => {
  const { lint } = project({
    "node_modules/eslint-plugin-only-warn/index.js": NEEDS_ESLINT,
    "eslint.config.mjs": `${start} export default [{ plugins, rules: { "no-debugger": 2 } }];`,
    "a.js": "debugger;",
    "b.js": "(",
  });
  expect(lint(["a.js", "b.js"]).results.map(({ messages }) => messages[0].severity)).toEqual([severity, 2]);
});

describe("eslint-plugin-html", () => {
  const withPages = (blocks, files) =>
    project({
      "node_modules/eslint-plugin-html/index.js": NEEDS_ESLINT,
      "eslint.config.mjs": `import html from "eslint-plugin-html";
        export default [{ files: ["*.{html,xhtml,page}"], plugins: { html }, rules: { "no-undef": 2 } }, ${blocks}];`,
      ...files,
    });

  test("lints the scripts that are not disabled, under the page's config alone", () => {
    const page = [
      `<p onclick="a">b</p><script>c;</script><script type="text/plain">d</script>`,
      "<!-- eslint-disable-next-script --><script>(</script><script type=module>e;</script>",
      "<!-- eslint-disable --><script>(</script><!-- eslint-enable --><script>f;</script>",
    ];
    const { lint } = withPages(`{ files: ["**/*.js"], rules: { "no-undef": 0 } }`, {
      "a.html": page.join("\n"),
      "b.xhtml": `<a><script src="a"/><script>\n<![CDATA[\ng < 1;\n]]>\n</script></a>`,
    });
    expect(lint().problems).toEqual(
      ["a.html:1:29", "a.html:2:74", "a.html:3:72", "b.xhtml:3:1"].map((at) => `${at} no-undef`),
    );
  });

  test("shares globals between scripts, but not between modules", () => {
    const page = "<script>var a;</script>\n<script>a;</script>";
    const { lint } = withPages(`{ files: ["b.html"], languageOptions: { sourceType: "script" } }`, {
      "a.html": page,
      "b.html": page,
    });
    expect(lint().problems).toEqual(["a.html:2:9 no-undef"]);
  });

  test("follows its settings, and keeps the page's indentation in fixes", () => {
    const settings = `{ "html/html-extensions": [".page"], html: { indent: "+2" } }`;
    const { lint, read } = withPages(`{ settings: ${settings}, rules: { indent: [2, 2], "brace-style": 2 } }`, {
      "a.page": "  <script>\n      if (1) { 2; }\n  </script>\n",
    });
    expect(lint(["--fix", "a.page"]).problems).toEqual([]);
    expect(read("a.page")).toBe("  <script>\n    if (1) {\n      2; \n    }\n  </script>\n");
  });
});
