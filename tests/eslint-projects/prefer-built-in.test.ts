/** Our rules run in place of those of real plugins. A message shows whose rule has run. */
import fs from "node:fs";
import path from "node:path";
import { project } from "../support/project.js";

const FLAG = "--prefer-built-in";
const TSCONFIG = { compilerOptions: { lib: ["es2020"], types: [] }, include: ["src"] };

function installed(files) {
  const folder = project(files);
  fs.symlinkSync(path.join(import.meta.dirname, "node_modules"), path.join(folder.root, "node_modules"));
  return folder;
}

/** A config that names the plugin `t`. It prints "program" if typescript-eslint's parser has read a library of types. */
function typedConfig(rules, { parserOptions = { projectService: true }, more = "" } = {}) {
  return `import tseslint from "typescript-eslint";
    import ts from "typescript";
    const { readFile } = ts.sys;
    let isBuilt = false;
    ts.sys.readFile = (file, ...rest) => {
      if (file.endsWith("lib.es5.d.ts") && !isBuilt) isBuilt = !console.error("program");
      return readFile(file, ...rest);
    };
    const create = (context) => ({ "VariableDeclarator > Identifier.id"(node) {
      const services = context.sourceCode.parserServices;
      context.report({ node, message: services.program.getTypeChecker().typeToString(services.getTypeAtLocation(node)) });
    } });
    export default [{ ignores: ["*.mjs"] }, {
      files: ["**/*.{ts,js}"],
      plugins: { t: tseslint.plugin, own: { rules: { type: { create } } } },
      languageOptions: { parser: tseslint.parser, parserOptions: ${JSON.stringify(parserOptions)} },
      rules: ${JSON.stringify(rules)},
      ${more}
    }];`;
}

it("runs typed rules under the plugin's ids, with directives, suppressions and the cache, and builds no program", () => {
  const { lint, write } = installed({
    "eslint.config.mjs": typedConfig({ "t/no-floating-promises": 2, "t/typedef": 2 }),
    "tsconfig.json": TSCONFIG,
    "src/job.ts": "export async function run() {}",
    "src/a.ts": 'import { run } from "./job";\nrun();\nrun(); // eslint-disable-line t/no-floating-promises',
    // The real parser reads the first of these, and the second is in no project.
    "src/b.js": "1 < 2 > (3);\nPromise.resolve();",
    "tool.ts": "Promise.resolve();",
  });
  const others = ["src/b.js:2:1 t/no-floating-promises", "tool.ts:1:1 t/no-floating-promises"];
  expect(lint([FLAG, "--cache"])).toMatchObject({
    problems: ["src/a.ts:2:1 t/no-floating-promises", ...others],
    stderr: "",
  });
  write("src/job.ts", "export function run() {}");
  write("eslint-suppressions.json", { "tool.ts": { "t/no-floating-promises": { count: 1 } } });
  expect(lint([FLAG, "--cache"]).problems).toEqual(["src/a.ts:3:8 null", others[0]]);
  expect(lint(["--cache", "src/b.js"]).problems).toEqual([expect.stringMatching(/ null$/)]);
});

it("is a linter option in a Polyglint config, and builds the program for a rule that reaches for it", () => {
  const { lint } = installed({
    "polyglint.config.mjs": typedConfig(
      { "t/no-floating-promises": 2, "own/type": 2 },
      { more: "linterOptions: { preferBuiltIn: true }" },
    ),
    "tsconfig.json": TSCONFIG,
    "src/a.ts": "Promise.resolve();",
    "src/b.ts": "export const sizes = [1];",
  });
  expect(lint(["src/a.ts"])).toMatchObject({ problems: ["src/a.ts:1:1 t/no-floating-promises"], stderr: "" });
  expect(lint(["src/b.ts"])).toMatchObject({ results: [{ messages: [{ message: "number[]" }] }], stderr: "program\n" });
});

it("takes the tsconfig that the config names, and its emitDecoratorMetadata", () => {
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true, paths: { job: ["./src/job.ts"] } };
  const { lint } = installed({
    "eslint.config.mjs": typedConfig(
      { "t/no-floating-promises": 2, "t/consistent-type-imports": 2 },
      { parserOptions: { project: "tsconfig.eslint.json" } },
    ),
    "tsconfig.json": TSCONFIG,
    "tsconfig.eslint.json": { extends: "./tsconfig.json", compilerOptions: decorators },
    "src/job.ts": "export class Job { async run() {} }",
    "src/a.ts": 'import { Job } from "job";\n@tag class A { constructor(job: Job) {\njob.run(); } }',
    "src/b.ts": 'import { Job } from "job";\nlet job: Job;',
  });
  expect(lint([FLAG])).toMatchObject({
    problems: ["src/a.ts:3:1 t/no-floating-promises", "src/b.ts:1:1 t/consistent-type-imports"],
    stderr: "",
  });
});

it("leaves a rule to the plugin if ours rejects its options, and hints at the flag after slow types", () => {
  const { lint } = project({
    "eslint.config.mjs": `const slow = { meta: { schema: false, docs: { requiresTypeChecking: true } }, create: (context) => ({
        Program(node) {
          if (context.filename.endsWith("c.js")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000 + 2 * performance.now());
          context.report({ node, message: "theirs" });
        } }) };
      const t = { meta: { name: "@typescript-eslint/eslint-plugin" }, rules: { "no-floating-promises": slow } };
      export default [
        { plugins: { t }, rules: { "t/no-floating-promises": 2 } },
        { files: ["b.js"], rules: { "t/no-floating-promises": [2, { fromTheFuture: true }] } },
      ];`,
    "a.js": "Promise.resolve();",
    "b.js": "Promise.resolve();",
    "c.js": "",
  });
  const { results, stderr } = lint([FLAG, "--summary", "a.js", "b.js"]);
  expect(results.map(({ messages }) => messages[0].message === "theirs")).toEqual([false, true]);
  expect(stderr).not.toContain(FLAG);
  expect(lint(["--summary", "c.js"]).stderr).toContain(FLAG);
});

/** For each file, whether the flag changes its first message. The problems themselves must stay. */
function replacedIn(files) {
  const { lint } = installed(files);
  const [theirs, ours] = [lint(), lint([FLAG])];
  const lines = ({ problems }) => problems.map((problem) => problem.replace(/:\d+ /, " "));
  expect(lines(ours)).toEqual(lines(theirs));
  const isOurs = (_, index) => ours.results[index].messages[0].message !== theirs.results[index].messages[0].message;
  return ours.files.filter(isOurs);
}

it("replaces import rules only under settings that mean what ours do", () => {
  const files = {
    "eslint.config.mjs": `import plugin from "eslint-plugin-import-x";
      export default [
        { ignores: ["*.mjs"] },
        { plugins: { i: plugin }, rules: { "i/no-unresolved": 2 } },
        { files: ["b.js"], settings: { "import-x/core-modules": ["electron"] } },
      ];`,
    "a.js": 'import "./gone.js";\nimport "./b.js";',
    "b.js": 'import "./gone.js";\nimport "electron";',
  };
  expect(replacedIn(files)).toEqual(["a.js"]);
});

it("reads CSS and Markdown in our languages where all rules are ours and the syntax is the same", () => {
  const files = {
    "eslint.config.mjs": `import css from "@eslint/css";
      import markdown from "@eslint/markdown";
      export default [
        { ignores: ["*.mjs"] },
        { files: ["*.css"], plugins: { s: css }, language: "s/css", rules: { "s/no-empty-blocks": 2 } },
        { files: ["mixed.css"], plugins: { own: { rules: { idle: { create: () => ({}) } } } }, rules: { "own/idle": 2 } },
        ...markdown.configs.recommended,
      ];`,
    "a.css": "a {}\n/* eslint-disable-next-line s/no-empty-blocks */\nb {}",
    "a.md": "# A\n\n### B\n\n<!-- eslint-disable-next-line markdown/no-empty-links -->\n[a]()\n\n[b](#c)\n",
    "inline.css": "/* eslint s/no-important: 2 */ a {}",
    "mixed.css": "a {}",
    "tasks.md": "- [x] done\n",
  };
  expect(replacedIn(files)).toEqual(["a.css", "a.md"]);
});
