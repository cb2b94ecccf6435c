import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { eventually } from "../support/editor.js";
import { EXECUTABLE, project } from "../support/project.js";

function watch(files, args = []) {
  const folder = project(files);
  const child = spawn(process.execPath, [EXECUTABLE, "--watch", "--format", "json", ...args], { cwd: folder.root });
  onTestFinished(() => child.kill());
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (output[name] += chunk));

  const problems = () =>
    JSON.parse(output.stdout.trim().split("\n").at(-1)).flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId }) => `${path.relative(folder.root, filePath)} ${ruleId}`),
    );
  /** Waits until the last report has these problems, and stderr has these words since the last wait. */
  async function expectRound(expected, words = "Watching") {
    await eventually(() => {
      if (expected) expect(problems()).toEqual(expected);
      expect(output.stderr).toContain(words);
    });
    output.stderr = "";
  }
  return { ...folder, child, output, expectRound };
}

it("lints again what a change touches, and reports on all files", async () => {
  const rules = { "graphql/fields-on-correct-type": 2, "no-debugger": 2 };
  const { write, root, expectRound } = watch(
    {
      "polyglint.config.json": { rules, languageOptions: { schema: "schema.graphql" } },
      "schema.graphql": "type Query { a: Int }",
      "src/a.graphql": "{ a }",
      "src/b.js": "",
      "src/c.js": "",
    },
    ["src"],
  );
  await expectRound([], "Linted 3 of 3 files.");
  write("src/b.js", "debugger;");
  await expectRound(["src/b.js no-debugger"], "Linted 1 of 3 files.");
  write("schema.graphql", "type Query { b: Int }");
  await expectRound(["src/a.graphql graphql/fields-on-correct-type", "src/b.js no-debugger"], "Linted 1 of 3 files.");
  fs.rmSync(path.join(root, "src/a.graphql"));
  await expectRound(["src/b.js no-debugger"], "Linted 0 of 2 files.");
  write("src/new/d.js", "debugger;");
  await expectRound(["src/b.js no-debugger", "src/new/d.js no-debugger"], "Linted 1 of 3 files.");
});

it("reloads the config, and waits for a broken one to be mended", async () => {
  const { write, expectRound } = watch({ "polyglint.config.mjs": "export default {", "a.js": "a == b;" });
  await expectRound(undefined, "polyglint.config.mjs could not be loaded");
  write("polyglint.config.mjs", "export default { rules: { eqeqeq: 2 } };");
  await expectRound(["a.js eqeqeq"]);
  write(".gitignore", "a.js");
  await expectRound([]);
});

it("fixes files as they change, and does not lint its own report", async () => {
  const files = {
    "polyglint.config.json": { rules: { "no-var": 2, "json/no-empty-keys": 2 } },
    "a.js": "",
    "out.json": "",
  };
  const { write, read, expectRound } = watch(files, ["--fix", "--output-file", "out.json"]);
  await expectRound(undefined, "Linted 2 of 2 files.");
  write("a.js", "export {}; var a;");
  await eventually(() => expect(read("a.js")).toBe("export {}; let a;"));
});

it("saves the fixes of a round that failed, once it can finish", async () => {
  const rules = { "no-var": 2, "graphql/fields-on-correct-type": 2 };
  const config = { rules, languageOptions: { schema: "schema.graphql" } };
  const files = { "polyglint.config.json": config, "a.js": "export {}; var a;", "b.graphql": "{ a }" };
  const { write, read, expectRound } = watch(files, ["--fix"]);
  await expectRound(undefined, "no file matches the schema");
  write("schema.graphql", "type Query { a: Int }");
  await eventually(() => expect(read("a.js")).toBe("export {}; let a;"));
});

it("ends on a signal, with the process that lints", async () => {
  const { child, expectRound } = watch({ "a.js": "" });
  await expectRound([]);
  child.kill("SIGINT");
  // The pipes close only when both processes have let go of them.
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
});

it("leaves no process behind when it is killed, even one in an endless loop", async () => {
  const { child, output } = watch({
    "polyglint.config.mjs": `const create = () => { console.error("Looping."); for (;;); };
      export default { plugins: { p: { rules: { r: { create } } } }, rules: { "p/r": 2 } };`,
  });
  await eventually(() => expect(output.stderr).toContain("Looping."));
  child.kill("SIGKILL");
  expect(await once(child, "close")).toEqual([null, "SIGKILL"]);
});

it("reloads the config when a folder that it lists gains a file", async () => {
  const { write, expectRound } = watch({
    "polyglint.config.mjs": `import fs from "node:fs";
      export default { rules: Object.fromEntries(fs.readdirSync("on").map((name) => [name, 2])) };`,
    "on/no-var": "",
    "a.js": "debugger;",
  });
  await expectRound([]);
  write("on/no-debugger", "");
  await expectRound(["a.js no-debugger"]);
});

it.each([
  [["--watch", "--stdin"], "cannot be used with"],
  [["--lsp", "--watch"], "cannot be used with"],
  [["--lsp", "src"], "--lsp takes no paths"],
])("refuses %j", (args, words) => {
  expect(project().run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

it("goes on beside a broken nested config, and lints its folder once the mistake is gone", async () => {
  const config = { languageOptions: { schema: "schema.graphql" }, rules: { "graphql/fields-on-correct-type": 2 } };
  const { write, expectRound } = watch({ "a.js": "debugger;", "demo/.polyglintrc": "{", "demo/q.graphql": "{ a }" });
  await expectRound(["a.js no-debugger", "demo/.polyglintrc null"], "could not be loaded");
  write("demo/.polyglintrc", config);
  await expectRound(["a.js no-debugger", "demo/.polyglintrc null"], "schema.graphql");
  write("demo/schema.graphql", "type Query { b: Int }");
  await expectRound(["a.js no-debugger", "demo/q.graphql graphql/fields-on-correct-type"]);
});
