/** The cache sees what the code of a config or a plugin reads, however it does so. */
import { project } from "../support/project.js";

const CONFIG = (top, word) => `import fs, { existsSync } from "node:fs";
  import { readFile } from "node:fs/promises";
  import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  ${top}
  const create = (context) => {
    console.error("linted");
    return { Identifier: (node) => node.name === (${word}) && context.report({ node, message: "No." }) };
  };
  export default { plugins: { p: { rules: { r: { create } } } }, rules: { "p/r": 2 } };`;

const FILES = {
  "src/a.js": "b;",
  "words/a": "a",
  "words/a.mjs": 'export default "a";',
  "words/a.cjs": 'module.exports = "a";',
  "node_modules/word/index.js": 'module.exports = "a";',
};

it.each([
  ["a variable", "const word = process.env.WORD;", "word", { env: { WORD: "b" } }],
  ["a variable, in the rule", "", "process.env.WORD", { env: { WORD: "b" } }],
  [
    "the names of variables",
    "const word = Object.keys(process.env).find((name) => /^BAN_/.test(name))?.slice(4);",
    "word",
    { env: { BAN_b: "" } },
  ],
  ["a file", 'const word = await readFile(new URL("words/a", import.meta.url), "utf8");', "word", { "words/a": "b" }],
  ["a file, in the rule", "", 'fs.readFileSync("words/a", "utf8")', { "words/a": "b" }],
  ["whether a file exists", 'const word = existsSync("words/b") && "b";', "word", { "words/b": "" }],
  ["a folder", 'const word = fs.readdirSync("words").at(-1);', "word", { "words/b": "" }],
  [
    "an import by a computed name",
    'const { default: word } = await import("./words/" + "a.mjs");',
    "word",
    { "words/a.mjs": 'export default "b";' },
  ],
  [
    "a module that is required, in the rule",
    "",
    'require("./words/" + "a.cjs")',
    { "words/a.cjs": 'module.exports = "b";' },
  ],
  [
    "an ES module that is required",
    'const word = require("./words/a.mjs").default;',
    "word",
    { "words/a.mjs": 'export default "b";' },
  ],
  [
    "a module that was missing",
    'const word = await import("./b.mjs").then((b) => b.default, () => {});',
    "word",
    { "b.mjs": 'export default "b";' },
  ],
  [
    "an installed package",
    'import word from "word";',
    "word",
    { "node_modules/word/index.js": 'module.exports = "b";' },
  ],
])("notices %s", (_, top, word, { env, ...edits }) => {
  const { lint, write } = project({ ...FILES, "polyglint.config.mjs": CONFIG(top, word) });
  lint(["--cache", "src"]);
  expect(lint(["--cache", "src"])).toMatchObject({ problems: [], stderr: "" });
  for (const [name, text] of Object.entries(edits)) write(name, text);
  expect(lint(["--cache", "src"], { env }).problems).toEqual(["src/a.js:1:1 p/r"]);
});

it("notices a module of a TypeScript config, and is warm in the second run", () => {
  const { lint, write } = project({
    ...FILES,
    "polyglint.config.ts": CONFIG('import word from "./word.js";', "word"),
    "word.ts": 'export default "a" as string;',
  });
  lint(["--cache", "src"]);
  expect(lint(["--cache", "src"])).toMatchObject({ problems: [], stderr: "" });
  write("word.ts", 'export default "b" as string;');
  expect(lint(["--cache", "src"]).problems).toEqual(["src/a.js:1:1 p/r"]);
});

it("notices a variable in a graphql-config file", () => {
  const { lint } = project({
    ".graphqlrc.yml": "schema: ${SCHEMA:a.graphqls}",
    "a.graphqls": "type Query { a: Int }",
    "b.graphqls": "type Query { b: Int }",
    "q.graphql": "query Q { a }",
  });
  expect(lint(["--cache", "q.graphql"]).problems).toEqual([]);
  expect(lint(["--cache", "q.graphql"], { env: { SCHEMA: "b.graphqls" } }).problems).toEqual([
    "q.graphql:1:11 graphql/fields-on-correct-type",
  ]);
});
