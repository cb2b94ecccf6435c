import { createLinter } from "../packages/cli/dist/index.js";

async function problemsIn(text: string, block = {}) {
  const linterOptions = { reportUnusedDisableDirectives: "error" };
  const rules = { "no-unused-vars": "error", "ts/no-explicit-any": "error" };
  const linter = await createLinter({ config: [{ files: ["**/*.ts"], linterOptions, rules, ...block }] });
  const { messages } = await linter.lintText(text, { filePath: "a.ts" });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const ANY = "let a: any; // eslint-disable-line @typescript-eslint/no-explicit-any";

test("a directive for a rule of typescript-eslint holds for ours", async () => {
  expect(await problemsIn(ANY)).toEqual(["no-unused-vars"]);
  expect(await problemsIn(`${ANY}, @typescript-eslint/no-unused-vars`)).toEqual([]);
});

test("it holds for both our rules, where a core rule has the name too", async () => {
  const rules = { "no-shadow": "error", "ts/no-shadow": "error" };
  const code = "export const row = 1, print = (row: 1) => row;";
  expect(await problemsIn(code, { rules })).toEqual(["no-shadow", "ts/no-shadow"]);
  expect(await problemsIn(`${code} // eslint-disable-line @typescript-eslint/no-shadow`, { rules })).toEqual([]);
});

test("such a directive is never unused, because their rule may report more", async () => {
  expect(await problemsIn("// eslint-disable-line @typescript-eslint/no-unused-vars")).toEqual([]);
});

test("it keeps its meaning where that plugin is loaded", async () => {
  const plugins = { "@typescript-eslint": { rules: { "no-explicit-any": { create: () => ({}) } } } };
  expect(await problemsIn(ANY, { plugins })).toContain("ts/no-explicit-any");
});

test("an unknown setting of a global is an error", async () => {
  expect(await problemsIn("/* global a:typo */")).toEqual([expect.stringMatching(/"a" .* "typo"/)]);
});
