import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { ALL_RULES } from "../support/all-rules.js";
import { EXECUTABLE, project } from "../support/project.js";

const FILES = { "a.js": "debugger; // a\n", "b.ts": "export type A = 1;\ndebugger;\n" };
const PROBLEMS = ["a.js:1:1 no-debugger", "b.ts:2:1 no-debugger"];
const messagesOf = (results) => results.map(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message));

it.skipIf(process.platform !== "linux").each(["off", "12"])(
  "lints under a cap on address space with --concurrency %s",
  (concurrency) => {
    const { root, run } = project({
      ...FILES,
      ...Object.fromEntries([..."0123456789"].map((name) => [`${name}.js`, ""])),
      "deep.js": `${"if (0) ; else ".repeat(5000)}debugger;`,
    });
    const args = ["--concurrency", concurrency];
    const command = `ulimit -v 4000000; exec "${process.execPath}" "${EXECUTABLE}" ${args.join(" ")}`;
    const { status, stdout, stderr } = spawnSync("sh", ["-c", command], {
      cwd: root,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
    expect(stdout === run().stdout).toBe(true);
  },
);

it("parses with Babel where Oxc has no binary, unless Oxc was asked for", () => {
  const { lint, write } = project({ ...FILES, "no-binary.txt": "process.dlopen = () => { throw new Error('No.'); };" });
  const env = { NODE_OPTIONS: "--require ./no-binary.txt" };
  expect(lint([], { env })).toMatchObject({ status: 1, stderr: "", problems: PROBLEMS });

  write("polyglint.config.json", { languageOptions: { parser: "oxc" }, rules: { "no-debugger": 2 } });
  const { status, results } = lint(["a.js"], { env });
  expect([status, messagesOf(results)]).toEqual([2, [[expect.stringMatching(/oxc-parser cannot be loaded/)]]]);
});

it.each([
  ["throws", 'throw new TypeError("Oops.")', /parser of "own" failed: Oops/],
  ["throws what is no error", "throw null", /parser of "own" failed: null/],
  ["returns nothing", "", /parser of "own" failed/],
  ["never stops recursing", "(function again() { again(); })()", /parser of "own" failed: .*call stack/],
])("loses one file to a parser that %s", (_, body, expected) => {
  const config = `const own = { files: ["*.own"], parse() { ${body} } };
    export default [{ plugins: { own: { languages: { own } } }, rules: { "no-debugger": 2 } }];`;
  const { status, results } = project({ ...FILES, "a.own": "", "polyglint.config.mjs": config }).lint([
    "a.js",
    "a.own",
    "b.ts",
  ]);
  expect(messagesOf(results)).toEqual([["no-debugger"], [expect.stringMatching(expected)], ["no-debugger"]]);
  expect(status).toBe(2);
});

it("names the rule, the file and the line when a rule throws in a region", () => {
  const config = `const rule = { create: () => ({ DebuggerStatement() { throw new Error("Oops."); } }) };
    export default [{ plugins: { own: { rules: { rule } } }, rules: { "own/rule": 2 } }];`;
  const { run } = project({ "polyglint.config.mjs": config, "a.html": "<p>\n<script>\ndebugger</script>" });
  expect(run(["a.html"])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/a\.html\n +3:1 .*"own\/rule".*Oops/),
  });
});

it("names the limit when a report is longer than a string can be", () => {
  const huge = `const { stringify } = JSON;
    JSON.stringify = (value, ...rest) => (value?.[0]?.messages ? "a".repeat(2 ** 30) : stringify(value, ...rest));`;
  const { lint } = project({ ...FILES, "huge.cjs": huge });
  expect(lint(["a.js"], { env: { NODE_OPTIONS: "--require ./huge.cjs" } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/limit of 512 MB/),
  });
});

it("never runs linted text", () => {
  const write = `process.mainModule.require("fs").writeFileSync("ran", "")`.replaceAll('"', "'");
  const code = `"".constructor.constructor("${write}")()`;
  const { root, lint } = project({
    "polyglint.config.json": { rules: ALL_RULES, languageOptions: { schema: "schema.graphql" } },
    "schema.graphql": "type Query { a: Int }",
    "a.js": `/* polyglint semi: ${code} */ if (${code}) new RegExp(eval("${write}")); a[${code}]; gql\`{ \${${code}} }\`;`,
    "b.html": `<script>${code}</script>`,
  });
  const before = fs.readdirSync(root);
  expect(lint().status).toBe(1);
  expect(fs.readdirSync(root)).toEqual(before);
});
