import { createLinter } from "../../packages/cli/dist/index.js";
import { commitAll } from "../support/git.js";
import { project } from "../support/project.js";

const rules = { "no-debugger": 2, "no-regex-spaces": 2 };
const files = {
  "polyglint.config.json": { rules },
  "main.js": "debugger;\n",
  "demo/a.js": "debugger; /a  b/;\n",
  "demo/b.ts": "debugger;\n",
  "other/polyglint.config.json": { rules },
  "other/c.js": "debugger;\n",
};
const CONFIG = "demo/polyglint.config.json";
const unknownRule = { ...files, [CONFIG]: { rules: { nope: 2 } } };
/** The mistake shows only when `b.ts` is linted. */
const wrongOptions = { ...files, [CONFIG]: [{ rules }, { files: ["*.ts"], rules: { eqeqeq: [2, "never ever"] } }] };
const REST = ["main.js:1:1 no-debugger", "other/c.js:1:1 no-debugger"];
const WITH_FAILURE = [`${CONFIG}:1:1 null`, ...REST];

it.each([
  ["eslint.config.mjs", 'export { default } from "absent";', /'absent'.* Install its dependencies, or/],
  ["polyglint.config.cjs", 'require("./absent");', /'\.\/absent'\. The folder.* Correct demo\/polyglint\.config\.cjs/],
  ["polyglint.config.json", "{ nope", /could not be loaded/],
  ["polyglint.config.json", unknownRule[CONFIG], /Unknown rule "nope"/],
  ["polyglint.config.json", wrongOptions[CONFIG], /Invalid options.* of "eqeqeq"/],
])("a nested %s with %j costs its folder, and one message", (name, content, cause) => {
  const { status, stdout, stderr } = project({ ...files, [`demo/${name}`]: content }).run();
  expect(status).toBe(2);
  expect(stdout.match(/^\w\S+/gm)).toEqual(["main.js", "other/c.js"]);
  expect(stderr).toMatch(/^polyglint: .* The folder demo\/ was not linted\. .* --ignore-pattern "demo\/\*\*"\.\n$/);
  expect(stderr).toMatch(cause);
});

describe.each([
  ["when it is loaded", unknownRule],
  ["when a file is linted", wrongOptions],
])("a mistake that shows %s", (_, tree) => {
  it.each([[["--concurrency", "2"]], [["demo/a.js", "demo/b.ts", "main.js", "other"]], [["demo", "*.js", "other"]]])(
    "is a failure in the report with %j",
    (args) => expect(project(tree).lint(args)).toMatchObject({ status: 2, problems: WITH_FAILURE }),
  );

  it.each([[[]], [["demo/b.ts", "main.js", "other"]]])("has the way out that the message names, with %j", (paths) => {
    expect(project(tree).lint([...paths, "--ignore-pattern", "demo/**"])).toMatchObject({ status: 1, problems: REST });
  });

  it("ends a run that its config governs", () => {
    const { run } = project(tree);
    for (const outcome of [run(["demo"]), run(["demo/a.js", "demo/b.ts"]), run([".", "../other"], { cwd: "demo" })]) {
      expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.not.stringContaining("was not linted") });
    }
  });

  it("is not forgotten by the cache, and is gone once it is corrected", () => {
    const { lint, write } = project(tree);
    lint(["--cache"]);
    expect(lint(["--cache"])).toMatchObject({ status: 2, problems: WITH_FAILURE });
    write(CONFIG, { rules: { eqeqeq: 2 } });
    expect(lint(["--cache"])).toMatchObject({ status: 1, problems: REST });
  });

  it("fails the merged report of shards", () => {
    const { run, lint } = project(tree);
    for (const shard of [1, 2]) run(["--shard", `${shard}/2`, "-f", "json", "-o", `reports/${shard}.json`]);
    const { status, problems } = lint(["--merge-reports", "reports"]);
    expect([status, problems.filter((problem) => !problem.startsWith("demo/a.js"))]).toEqual([2, WITH_FAILURE]);
  });

  it.each(["--prune-suppressions", "--suppress-all"])("leaves its files and their baseline alone with %s", (flag) => {
    const kept = { "demo/a.js": { "no-debugger": { count: 5 } }, "demo/b.ts": { "no-debugger": { count: 5 } } };
    const { run, read } = project({
      ...tree,
      "polyglint-suppressions.json": { ...kept, "main.js": kept["demo/a.js"] },
    });
    expect(run([flag, "--fix"]).status).toBe(2);
    const stored = JSON.parse(read("polyglint-suppressions.json"));
    expect(stored).toMatchObject({ ...kept, "main.js": { "no-debugger": { count: 1 } } });
    expect(read("demo/a.js")).toBe(files["demo/a.js"]);
  });

  it("makes the Node API reject", async () => {
    const linter = await createLinter({ cwd: project(tree).root });
    await expect(linter.lintFiles()).rejects.toThrow(CONFIG);
  });
});

it("survives a config that fails only on a worker thread", () => {
  const config =
    'if (!require("node:worker_threads").isMainThread) throw new Error("No threads"); module.exports = [];';
  const { status, problems, stderr } = project({ ...files, "demo/polyglint.config.cjs": config }).lint([
    "--concurrency",
    "1",
  ]);
  expect([status, problems]).toEqual([2, ["demo/polyglint.config.cjs:1:1 null", ...REST]]);
  expect(stderr).toContain("No threads");
});

it("survives a mistake that --changed meets while it looks for what rests on a change", () => {
  const config = { languageOptions: { schema: "absent.graphql" }, rules: { "graphql/fields-on-correct-type": 2 } };
  const { lint, write, root } = project({ ...files, [CONFIG]: config, "demo/q.graphql": "{ a }" });
  commitAll(root);
  write("main.js", "debugger; // Changed.\n");
  expect(lint(["--changed"])).toMatchObject({ status: 2, problems: [`${CONFIG}:1:1 null`, REST[0]] });
});
