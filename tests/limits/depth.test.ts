import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createLinter } from "../../packages/cli/dist/index.js";
import { ALL_RULES } from "../support/all-rules.js";
import { project, ROOT } from "../support/project.js";
import { BRACKETS, CHAINS, SCHEMA } from "./deep-texts.js";

const CONFIG = { rules: ALL_RULES, languageOptions: { schema: "schema.graphql" } };
const atDepth = (forms, depth) =>
  Object.fromEntries(Object.entries(forms).map(([name, form]) => [`src/${name}`, form(depth)]));
const withAllRules = (files) => project({ "polyglint.config.json": CONFIG, "schema.graphql": SCHEMA, ...files });
const fatalMessages = ({ messages }) => messages.filter(({ fatal }) => fatal).map(({ message }) => message);

it(
  "lints 1,000 levels and chains of 5,000 with all rules, alike with and without workers",
  { timeout: 300_000 },
  () => {
    const files = { ...atDepth(BRACKETS, 1000), ...atDepth(CHAINS, 5000) };
    const { lint } = withAllRules(files);
    const alone = lint(["src", "--concurrency", "off"]);
    expect(alone).toMatchObject({ status: 1, stderr: "", files: Object.keys(files).sort() });
    expect(alone.results.flatMap(fatalMessages)).toEqual([]);

    const some = ["src/arrays.js", "src/callbacks.js", "src/selections.graphql", "src/sum.js"];
    const expected = alone.problems.filter((problem) => some.includes(problem.split(":")[0]));
    expect(lint([...some, "--concurrency", "2"]).problems.join() === expected.join()).toBe(true);
  },
);

it("refuses 10,000 levels of each form, and names the limit", { timeout: 300_000 }, () => {
  const files = atDepth({ ...BRACKETS, ...CHAINS }, 10_000);
  const { status, results } = withAllRules(files).lint(["src"]);
  const refusal = [expect.stringMatching(/limit (?:is|of) \d/)];
  expect(results.map(fatalMessages)).toEqual(Object.keys(files).map(() => refusal));
  expect(status).toBe(1);
});

it("reports a deep pattern that is built from a string", () => {
  const { results } = project({ "a.js": `new RegExp("${"(?:".repeat(100_000)}");` }).lint();
  expect(results[0].messages).toMatchObject([{ ruleId: "no-invalid-regexp", message: expect.stringMatching(/limit/) }]);
});

const CHAIN = `${"if (a) {} else ".repeat(5000)}debugger;`;
const RULES = { "no-debugger": "error", "no-regex-spaces": "error" };

it("fixes a deep file, and reads one from stdin", () => {
  const { lint, read } = project({ "polyglint.config.json": { rules: RULES }, "a.js": `${CHAIN}/a  b/` });
  expect(lint(["--fix", "--cache"]).problems).toEqual(["a.js:1:75001 no-debugger"]);
  expect(read("a.js").endsWith(";/a {2}b/")).toBe(true);
  expect(lint(["--stdin"], { input: CHAIN }).problems).toEqual(["<text>:1:75001 no-debugger"]);
});

it("lints a deep text through the Node API", async () => {
  const linter = await createLinter({ cwd: project().root, config: { rules: RULES } });
  expect((await linter.lintText(CHAIN)).messages).toMatchObject([{ ruleId: "no-debugger", column: 75_001 }]);
});

it.each(["--input-type=module", "--max-old-space-size=2000"])("does so in a program that runs with %s", (flag) => {
  const api = pathToFileURL(`${ROOT}/packages/cli/dist/index.js`);
  const program = `import("${api}").then((api) => api.createLinter()).then((linter) => linter.lintFiles("a.js"))
    .then(([{ fatalErrorCount }]) => console.log(String(fatalErrorCount)));`;
  const options = { cwd: project({ "a.js": CHAIN }).root, encoding: "utf8" };
  expect(execFileSync(process.execPath, [flag, "-e", program], options)).toBe("0\n");
});

it("says why a config with code in it gets no larger stack", async () => {
  const onNotice = vi.fn();
  const config = { settings: { code() {} }, rules: RULES };
  const linter = await createLinter({ cwd: project().root, config, onNotice });
  const result = await linter.lintText(BRACKETS["parentheses.js"](5000));
  expect(fatalMessages(result)).toEqual([expect.stringMatching(/nested too deeply/)]);
  expect(onNotice.mock.calls).toEqual([[expect.stringMatching(/must be in a file/)]]);
});
