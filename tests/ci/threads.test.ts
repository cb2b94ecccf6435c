import { spawnSync } from "node:child_process";
import os from "node:os";
import { EXECUTABLE, project } from "../support/project.js";

function mixedFiles() {
  const files = { "polyglint.config.json": { extends: ["recommended"], languageOptions: { schema: "s.graphql" } } };
  files["s.graphql"] = "type Query { a: Int }";
  for (let index = 0; index < 15; index++) {
    files[`src/${index}.ts`] = `${"// filler\n".repeat(index)}const unused = /a  b/; debugger;`;
    files[`src/${index}.graphql`] = `query Q${index} { b }`;
    files[`src/${index}.html`] = '<img src="a.png"><script>debugger</script>';
  }
  return files;
}

function withRule(body, files) {
  const config = `import { isMainThread } from "node:worker_threads";
    const rule = { create: (context) => ({ Identifier(node) { ${body} } }) };
    export default [{ files: ["*.js"], plugins: { own: { rules: { rule } } }, rules: { "own/rule": 2, "no-debugger": 2 } }];`;
  return project({ "polyglint.config.mjs": config, ...files });
}

it.each([[["-f", "json", "--fix-dry-run"]], [[]]])("prints the same bytes on any number of threads with %j", (args) => {
  const { run } = project(mixedFiles());
  const alone = run([...args, "--concurrency", "off"]);
  expect(alone.stdout).toContain("fields-on-correct-type");
  expect(run([...args, "--concurrency", "3"])).toEqual(alone);
});

it.each(["3", "auto"])(
  "keeps the files that need types on one thread, in path order, with --concurrency %s",
  (threads) => {
    // Each file is slow enough for the pace to call for more threads, where there are cores for them.
    const config = `import { threadId } from "node:worker_threads";
    let turn = 0;
    const create = (context) => ({ Program(node) {
      if (threadId === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, context.id.endsWith("typed") ? 400 : 0);
      context.report({ node, message: JSON.stringify([threadId, turn++]) });
    } });
    export default [
      { plugins: { own: { rules: { typed: { meta: { requiresTypes: true }, create }, plain: { create } } } } },
      { files: ["*.ts"], rules: { "own/typed": 2 } },
      { files: ["*.js"], rules: { "own/plain": 2 } },
    ];`;
    const texts = [..."abcdefg"].map((name, index) => [`${name}.ts`, `a;${" ".repeat(index * 100)}`]);
    const others = [..."xyz"].map((name) => [`${name}.js`, `a; /* ${"x".repeat(1_000_000)} */`]);
    const cores = 'require("node:os").availableParallelism = () => 8;';
    const { lint } = project({
      "polyglint.config.mjs": config,
      "cores.cjs": cores,
      ...Object.fromEntries([...texts, ...others]),
    });
    const { results } = lint(["*.ts", "*.js", "--concurrency", threads], {
      env: { NODE_OPTIONS: "--require ./cores.cjs" },
    });
    const turns = results.map(({ messages }) => JSON.parse(messages[0].message));
    const [[owner]] = turns;
    expect(turns.slice(0, 7)).toEqual(texts.map((_, turn) => [owner, turn]));
    expect(turns).toHaveLength(10);
  },
);

it("starts no worker for a small run unless told to", () => {
  const { lint } = withRule("context.report({ node, message: String(isMainThread) });", { "a.js": "a", "b.js": "b" });
  const onMain = (args) => lint(["*.js", ...args]).results.map(({ messages }) => messages[0].message);
  expect([onMain([]), onMain(["--concurrency", "2"])]).toEqual([
    ["true", "true"],
    ["false", "false"],
  ]);
});

it.skipIf(os.availableParallelism() < 2)("starts a worker beside the main thread for a large run", () => {
  // Each thread holds on to its file until the other has one too.
  const meet = `const fs = process.getBuiltinModule("node:fs");
    fs.writeFileSync(String(isMainThread), "");
    for (let tries = 0; tries < 600 && !fs.existsSync(String(!isMainThread)); tries++)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    context.report({ node, message: String(isMainThread) });`;
  const large = `a; /* ${"x".repeat(7_000_000)} */`;
  const { results } = withRule(meet, { "a.js": large, "b.js": large }).lint(["*.js"]);
  expect(results.map(({ messages }) => messages[0].message).sort()).toEqual(["false", "true"]);
});

it.each([
  ["a rule that throws", 'throw new Error("Oops.")', "off", /"own\/rule" failed: Oops/],
  ["a rule that throws in a worker", 'throw new Error("Oops.")', "2", /"own\/rule" failed: Oops/],
  ["a worker that dies", "process.reallyExit(7)", "1", /died on this file.*7/],
])("loses one file to %s", (_, fault, concurrency, expected) => {
  const files = { "a.js": "debugger;      ", "b.js": "\nfault;    ", "c.js": "debugger;" };
  const { status, results } = withRule(`${fault};`, files).lint(["*.js", "--concurrency", concurrency]);
  expect(results.map(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message))).toEqual([
    ["no-debugger"],
    [expect.stringMatching(expected)],
    ["no-debugger"],
  ]);
  expect(status).toBe(2);
});

it("reports a config mistake that a worker finds", () => {
  const { run } = project({ "polyglint.config.json": { rules: { "no-undef": [2, 1] } }, "a.js": "" });
  expect(run(["--concurrency", "2"])).toEqual(run(["--concurrency", "off"]));
  expect(run(["--concurrency", "2"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/no-undef/) });
});

const hasScript = spawnSync("script", ["--version"]).status === 0;

it.skipIf(!hasScript)("shows a long run's progress on a terminal, and only there", () => {
  const sleep = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);";
  const { root, run } = withRule(sleep, { "a.js": "a", "b.js": "b", "c.js": "c" });
  const command = `"${process.execPath}" "${EXECUTABLE}" "*.js"`;
  expect(spawnSync("script", ["-qec", command, "/dev/null"], { cwd: root, encoding: "utf8" }).stdout).toMatch(
    /Linted \d of 3/,
  );
  expect(run(["*.js"]).stderr).toBe("");
});
