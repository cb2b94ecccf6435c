import fc from "fast-check";
import { createLinter } from "../../packages/cli/dist/index.js";
import { ALL_RULES } from "../support/all-rules.js";
import { project } from "../support/project.js";
import { SCHEMA } from "./programs.js";
import { runs, TEXTS } from "./texts.js";

/** One asks for a kind of line end. The other is an alternative to `indent`, and disagrees with it. */
const LEFT_OUT = { "linebreak-style": "off", "matched-token-indentation": "off" };

/** Gives a function that lints a text, with the notices about fixes. */
async function linterFor(filePath, rules = {}) {
  const notices = [];
  const linter = await createLinter({
    cwd: project({ "schema.graphql": SCHEMA }).root,
    config: { rules: { ...ALL_RULES, ...rules }, languageOptions: { schema: "schema.graphql" } },
    onNotice: (notice) => notices.push(notice),
  });
  return async (text, fix = false) => {
    const result = await linter.lintText(text, { filePath, fix });
    expect(result.messages.filter(({ crashed }) => crashed)).toEqual([]);
    return { ...result, notices: notices.splice(0).filter((notice) => notice.includes("the fixes of")) };
  };
}

function isWithin(text, lines, { line, column, endLine = line, endColumn = column, fix, suggestions = [] }) {
  const exists = (line, column) => column >= 1 && column <= lines[line - 1]?.length + 1;
  const ranges = [fix, ...suggestions.map(({ fix }) => fix)].flatMap((fix) => (fix ? [fix.range] : []));
  // As in ESLint, offset -1 is the byte-order mark.
  const first = text.startsWith("\uFEFF") ? -1 : 0;
  return (
    exists(line, column) &&
    exists(endLine, endColumn) &&
    (endLine - line || endColumn - column) >= 0 &&
    ranges.every(([start, end]) => start >= first && start <= end && end <= text.length)
  );
}

describe.each(Object.entries(TEXTS))("%s", { timeout: 600_000 }, (filePath, texts) => {
  it("never crashes, and reports only on what is in the text", async () => {
    const lint = await linterFor(filePath);
    const property = fc.asyncProperty(
      fc.oneof({ arbitrary: texts, weight: 9 }, fc.string({ unit: "binary" })),
      async (text) => {
        const lines = text.split(/\.(?:js|tsx)$/.test(filePath) ? /\r\n|[\r\n\u2028\u2029]/ : /\r\n|[\r\n]/);
        expect((await lint(text)).messages.filter((message) => !isWithin(text, lines, message))).toEqual([]);
      },
    );
    await fc.assert(property, runs(100));
  });

  it("gets fixes that parse and that leave nothing for a second run", async () => {
    const lint = await linterFor(filePath, LEFT_OUT);
    const property = fc.asyncProperty(texts, async (text) => {
      const { output, notices } = await lint(text, true);
      expect(notices).toEqual([]);
      if (output !== undefined) expect((await lint(output, true)).output).toBeUndefined();
    });
    await fc.assert(property, runs(50));
  });

  it("has the same problems with CRLF as with LF", async () => {
    const lint = await linterFor(filePath, LEFT_OUT);
    const problems = async (text) =>
      (await lint(text)).messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`);
    const property = fc.asyncProperty(texts, async (text) => {
      expect(await problems(text.replaceAll("\n", "\r\n"))).toEqual(await problems(text));
    });
    await fc.assert(property, runs(50));
  });
});
