/** Under typed rules and an import plugin, a cached run equals a fresh one, and lints little. */
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { project } from "../support/project.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const EDITS = 6 * Number(process.env.FUZZ_SCALE ?? 1);

const config = (rules, parserOptions) => `import tseslint from "typescript-eslint";
  import imports from "eslint-plugin-import-x";
  console.error("loaded");
  const log = { create: ({ filename }) => (console.error("linted " + filename.split("/").pop()), {}) };
  export default [{ ignores: ["eslint.config.mjs"] }, {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions: ${JSON.stringify(parserOptions)} },
    plugins: { ts: tseslint.plugin, "import-x": imports, own: { rules: { log } } },
    settings: { "import-x/extensions": [".ts"], "import-x/resolver-next": [imports.createNodeResolver({ extensions: [".ts"] })] },
    rules: { "own/log": 2, ...${JSON.stringify(rules)} },
  }];`;
const TYPED = config({ "ts/no-floating-promises": 2 }, { projectService: true });
const IMPORTS = config({ "import-x/named": 2, "import-x/no-cycle": 2, "import-x/no-unresolved": 2 }, {});
const BOTH = config(
  { "ts/no-floating-promises": 2, "import-x/no-cycle": 2, "import-x/no-unresolved": 2 },
  { project: true },
);

const SOURCES = {
  "src/a.ts": 'import { run } from "./b";\nrun();\nambient();\n',
  "src/b.ts": 'export { run } from "./c";\n',
  "src/c.ts": "export function run() {}\n",
  "src/d.ts": "export type Result = void;\n",
  "src/e.ts": "export const apart = 1;\n",
  "src/env.d.ts": 'declare function ambient(): import("./d").Result;\n',
};

function setUp(text) {
  const tsconfig = { compilerOptions: { lib: ["es2015"], types: [], module: "preserve" }, include: ["src"] };
  const folder = project({ ...SOURCES, "eslint.config.mjs": text, "tsconfig.json": tsconfig, "package.json": {} });
  fs.symlinkSync(path.join(import.meta.dirname, "node_modules"), path.join(folder.root, "node_modules"));
  function cached() {
    const { problems, stderr } = folder.lint(["--cache"]);
    return { problems, loaded: stderr.includes("loaded"), linted: stderr.match(/(?<=linted )\w+/g)?.join(" ") ?? "" };
  }
  expect(cached().problems).toEqual([]);
  return { ...folder, cached };
}

it("typed results rest on imports and on global declarations", () => {
  const { cached, write } = setUp(TYPED);
  expect(cached()).toEqual({ problems: [], loaded: false, linted: "" });
  write("src/c.ts", "export async function run() {}\n");
  expect(cached()).toMatchObject({ problems: ["src/a.ts:2:1 ts/no-floating-promises"], linted: "a b c" });
  write("src/d.ts", "export type Result = Promise<void>;\n");
  expect(cached().problems).toContain("src/a.ts:3:1 ts/no-floating-promises");
});

it("an import plugin's results rest on imports alone", () => {
  const { cached, write } = setUp(IMPORTS);
  write("src/c.ts", "export function walk() {}\n");
  const problems = ["src/a.ts:1:10 import-x/named", "src/b.ts:1:10 import-x/named"];
  expect(cached()).toMatchObject({ problems, linted: "a b c" });
  expect(cached()).toEqual({ problems, loaded: false, linted: "" });
});

it("a rule that only resolves rests on which files there are", () => {
  const { cached, write, root } = setUp(config({ "import-x/no-unresolved": 2 }, {}));
  write("src/c.ts", "export function walk() {}\n");
  expect(cached()).toMatchObject({ problems: [], linted: "c" });
  fs.rmSync(path.join(root, "src/c.ts"));
  expect(cached().problems).toEqual(["src/b.ts:1:21 import-x/no-unresolved"]);
});

it("a cached run equals a fresh one after random edits", { timeout: EDITS * 30_000 }, () => {
  const { cached, lint, write, root } = setUp(BOTH);
  const name = fc.constantFrom("a", "b", "c", "d", "e", "f");
  const text = fc.oneof(
    name.map((other) => `import { run as next } from "./${other}";\nnext();\nambient();\nexport const run = next;\n`),
    name.map((other) => `export * from "./${other}";\n`),
    fc
      .constantFrom("void", "Promise<void>")
      .chain((type) =>
        fc.constantFrom(
          `export declare function run(): ${type};\nexport type Result = ${type};\n`,
          `declare function ambient(): ${type};\n`,
          `export {};\ndeclare global { function ambient(): ${type}; }\n`,
          undefined,
        ),
      ),
  );
  for (const [file, content] of fc.sample(fc.tuple(name, text), { seed: SEED, numRuns: EDITS, unbiased: true })) {
    if (content === undefined) fs.rmSync(path.join(root, `src/${file}.ts`), { force: true });
    else write(`src/${file}.ts`, content);
    expect(cached().problems, `after ${file}: ${content}`).toEqual(lint().problems);
  }
});
