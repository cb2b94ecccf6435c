import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { blocksOf } from "./support/docs.js";
import { editor } from "./support/editor.js";
import { project, ROOT } from "./support/project.js";

const FLOATING = "ts/no-floating-promises";
const configOf = (...ids) => ({ "polyglint.config.json": { rules: Object.fromEntries(ids.map((id) => [id, 2])) } });
const TSCONFIG = { "tsconfig.json": { compilerOptions: { types: [], lib: ["es2020"] } } };

it("lints a cached file again when a file comes that declares a global, or that an import was missing", () => {
  const { lint, write } = project({
    ...configOf(FLOATING),
    ...TSCONFIG,
    "a.ts": 'import { b } from "./b";\nb();\nc();',
  });
  const problems = () => lint(["a.ts", "--cache"]).problems;
  expect(problems()).toEqual([]);
  write("b/index.ts", "export async function b() {}");
  expect(problems()).toEqual([`a.ts:2:1 ${FLOATING}`]);
  write("types/c.d.ts", "declare function c(): Promise<void>;");
  expect(problems()).toEqual([`a.ts:2:1 ${FLOATING}`, `a.ts:3:1 ${FLOATING}`]);
});

it("says once that a package is missing, and reports its `any` when it is installed", () => {
  const use = 'import { start } from "engine";\nstart();';
  const { lint, write } = project({
    ...configOf("ts/no-unsafe-call"),
    ...TSCONFIG,
    "package.json": { dependencies: { engine: "1" } },
    "a.ts": use,
    "b.ts": use,
  });
  const { problems, stderr } = lint(["--cache"]);
  expect([problems, stderr.match(/not in node_modules: engine/g)]).toEqual([[], ["not in node_modules: engine"]]);
  write("node_modules/engine/package.json", { name: "engine" });
  write("node_modules/engine/index.d.ts", "export const start: any;");
  expect(lint(["--cache"])).toMatchObject({
    problems: ["a.ts:2:1 ts/no-unsafe-call", "b.ts:2:1 ts/no-unsafe-call"],
    stderr: "",
  });
});

it("takes a file for --changed whose types come from a changed file", () => {
  const { lint, write, root } = project({
    ...configOf(FLOATING),
    ...TSCONFIG,
    "a.ts": 'import { b } from "./b";\nb();',
    "b.ts": "export function b() {}",
  });
  spawnSync("sh", ["-c", "git init -q; git add .; git -c user.name=a -c user.email=a@example.com commit -qm Start"], {
    cwd: root,
  });
  write("b.ts", "export async function b() {}");
  expect(lint(["--changed", "HEAD"]).problems).toEqual([`a.ts:2:1 ${FLOATING}`]);
});

it("types a text that has no file, and skips embedded code", () => {
  const code = "Promise.resolve();";
  const { lint } = project({ ...configOf(FLOATING), ...TSCONFIG, "a.html": `<script>${code}</script>` });
  expect(lint(["--stdin", "--stdin-filename", "new/a.ts"], { input: code }).problems).toEqual([
    `new/a.ts:1:1 ${FLOATING}`,
  ]);
  expect(lint(["a.html"])).toMatchObject({ status: 0, problems: [] });
});

it("runs the rule of docs/types.md beside a built-in one, on one compiler, and its test", () => {
  const samples = blocksOf("docs/types.md").map(({ file, text }) => [file, text]);
  const { lint, root } = project({
    ...Object.fromEntries(samples),
    ...TSCONFIG,
    "package.json": { type: "module" },
    "a.ts": "JSON.stringify(new Map());\nPromise.resolve();",
    "polyglint.config.js": `import rule from "./no-json-of-map.js";
      import { subscribe } from "node:diagnostics_channel";
      subscribe("child_process", () => console.error("started"));
      export default [{ plugins: { local: { rules: { rule } } }, rules: { "local/rule": 2, "${FLOATING}": 2 } }];`,
  });
  fs.mkdirSync(path.join(root, "node_modules"));
  fs.symlinkSync(path.join(ROOT, "packages/cli"), path.join(root, "node_modules/polyglint"));
  expect(lint(["a.ts"])).toMatchObject({
    problems: ["a.ts:1:16 local/rule", `a.ts:2:1 ${FLOATING}`],
    stderr: "started\n",
  });
  const test = spawnSync(process.execPath, ["no-json-of-map.test.js"], { cwd: root, encoding: "utf8" });
  expect(test).toMatchObject({ status: 0, stderr: "" });
});

it("takes the options of the tsconfig that parserOptions.project names", () => {
  const { lint } = project({
    "polyglint.config.json": [
      { rules: { [FLOATING]: 2 } },
      { files: ["b.ts"], languageOptions: { parserOptions: { project: "./tsconfig.*.json" } } },
    ],
    ...TSCONFIG,
    "tsconfig.lint.json": { extends: "./tsconfig.json", compilerOptions: { paths: { job: ["./job.ts"] } } },
    "job.ts": "export async function run() {}",
    "a.ts": 'import { run } from "job";\nrun();',
    "b.ts": 'import { run } from "job";\nrun();',
  });
  expect(lint().problems).toEqual([`b.ts:2:1 ${FLOATING}`]);
});

it("keeps one compiler for an editor, and updates an open file whose types change", async () => {
  const { open, edit, expectCodes, close, write, read } = await editor({
    "polyglint.config.mjs": `import { subscribe } from "node:diagnostics_channel";
      import fs from "node:fs";
      subscribe("child_process", () => fs.appendFileSync(new URL("starts.log", import.meta.url), "started\\n"));
      export default { files: ["*.ts"], rules: { "${FLOATING}": 2 } };`,
    ...TSCONFIG,
    "a.ts": 'import { b } from "./b";\nb();',
    "b.ts": "export function b() {}",
  });
  expect(await open("a.ts")).toEqual([]);
  await open("b.ts");
  await edit("b.ts", "export async function b() {}");
  await expectCodes("a.ts", [FLOATING]);
  expect(await edit("a.ts", 'import { b } from "./b";\nb();\nb();')).toHaveLength(2);
  close("b.ts");
  await expectCodes("a.ts", []);
  write("b.ts", "export const b = () => Promise.resolve();");
  await expectCodes("a.ts", [FLOATING, FLOATING]);
  expect(read("starts.log")).toBe("started\n");
});
