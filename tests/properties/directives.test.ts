import { parseLooseObject } from "@polyglint/core/engine";
import fc from "fast-check";
import { createLinter } from "../../packages/cli/dist/index.js";
import { project } from "../support/project.js";
import { AWKWARD_NAMES } from "./programs.js";
import { runs } from "./texts.js";

const RULES = ["no-debugger", "no-empty"];
const timeout = 600_000;
const linter = () =>
  createLinter({ cwd: project().root, config: { rules: Object.fromEntries(RULES.map((id) => [id, 2])) } });
const problemsOf = ({ messages }) => messages.flatMap(({ line, ruleId }) => (ruleId ? `${line} ${ruleId}` : []));

it("reads any JSON object as JSON does", { timeout }, () => {
  const objects = fc.dictionary(
    fc.oneof(fc.string(), fc.constantFrom(...AWKWARD_NAMES)),
    fc.jsonValue({ maxDepth: 3 }),
  );
  const property = fc.property(objects, fc.constantFrom(0, 2), (object, indent) => {
    const text = JSON.stringify(object, null, indent);
    expect([...parseLooseObject(text.slice(1, -1))]).toEqual(Object.entries(JSON.parse(text)));
  });
  fc.assert(property, runs(500));
});

it("survives any comment, and its fixes keep the problems as they are", { timeout }, async () => {
  const { lintText } = await linter();
  const labels = ["", "-disable", "-enable", "-disable-line", "-disable-next-line"];
  const heads = ["global", "exported", ...labels.flatMap((label) => [`polyglint${label}`, `eslint${label}`])];
  const words = [
    ...RULES,
    ...RULES,
    ...AWKWARD_NAMES,
    ...",,,,:: \n'\"[]{}\\2",
    " -- ",
    "\r\n",
    "semi",
    "off",
    "\u2028",
    "é",
  ];
  const comment = fc
    .tuple(fc.constantFrom(...heads), fc.array(fc.constantFrom(...words), { maxLength: 8 }))
    .map(([head, body]) => `/* ${head} ${body.join("")} */`);
  const texts = fc.array(fc.oneof(comment, fc.constantFrom("debugger;", "if (a) {}", "\n", " ")), { maxLength: 6 });
  const ruleIds = ({ messages }) => messages.flatMap(({ ruleId, messageId }) => (messageId ? ruleId : []));
  const property = fc.asyncProperty(texts, async (parts) => {
    const before = await lintText(parts.join(""));
    const after = await lintText(parts.join(""), { fix: true });
    expect([before.fatalErrorCount, after.fatalErrorCount, after.fixableWarningCount]).toEqual([0, 0, 0]);
    expect(ruleIds(after)).toEqual(ruleIds(before));
  });
  await fc.assert(property, runs(400));
});

it.each([
  ["function f() { return /* eslint-disable\r\nno-empty */ 1; }", "function f() { return \r\n 1; }"],
  ["a /* polyglint-enable\n*/ b", "a \n b"],
  ["a\n/* polyglint-enable\n*/\nb", "a\nb"],
])("keeps lines apart when it removes the unused directive in %j", async (text, output) => {
  expect(await (await linter()).lintText(text, { fix: true })).toMatchObject({ output, messages: [] });
});

it("suppresses what a line-by-line reading of the directives does", { timeout }, async () => {
  const { lintText } = await linter();
  const kinds = fc.constantFrom("disable", "enable", "disable-line", "disable-next-line");
  const property = fc.asyncProperty(fc.array(fc.tuple(kinds, fc.subarray(RULES))), async (lines) => {
    const off = new Set();
    const covers = ([kind, named] = [], wanted, id) => kind === wanted && (named.length === 0 || named.includes(id));
    const expected = lines.flatMap((line, index) =>
      RULES.flatMap((id) => {
        if (covers(line, "disable", id)) off.add(id);
        if (covers(line, "enable", id)) off.delete(id);
        const isOff =
          off.has(id) || covers(line, "disable-line", id) || covers(lines[index - 1], "disable-next-line", id);
        return isOff ? [] : `${index + 1} ${id}`;
      }),
    );
    const text = lines.map(([kind, named]) => `/* polyglint-${kind} ${named} */ debugger; if (a) {}\n`).join("");
    expect(problemsOf(await lintText(text))).toEqual(expected);
    expect(problemsOf(await lintText(text, { fix: true }))).toEqual(expected);
  });
  await fc.assert(property, runs(150));
});
