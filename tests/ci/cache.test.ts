import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { EXECUTABLE, project } from "../support/project.js";

/** The rule `spy/log` notes each text that is really linted, and `own/word` comes from a module of its own. */
const FILES = {
  "polyglint.config.mjs": `import fs from "node:fs";
    import path from "node:path";
    import word from "./plugin/word.mjs";
    const log = { meta: { languages: "*" }, create({ filename }) {
      fs.appendFileSync("linted.log", path.basename(filename) + " ");
      if (process.env.EDIT) fs.writeFileSync(filename, process.env.EDIT);
      return {};
    } };
    export default [{
      plugins: { spy: { rules: { log } }, own: { rules: { word } } },
      settings: { root: import.meta.dirname },
      languageOptions: { schema: "schema/*.graphql", documents: ["src/*.graphql"] },
      rules: { "spy/log": 2, "own/word": 2, "no-regex-spaces": 2, "no-debugger": process.env.LEVEL ?? "error",
        "graphql/fields-on-correct-type": 2, "graphql/known-fragment-names": 2 },
    }];`,
  "plugin/word.mjs": `import { WORD } from "./list.mjs";
    export default { create: (context) => ({ Identifier: (node) => node.name === WORD && context.report({ node, message: "No." }) }) };`,
  "plugin/list.mjs": 'export const WORD = "x";',
  "schema/query.graphql": "type Query { a: Int }",
  "src/a.js": "debugger; y;",
  "src/b.js": "/a  b/;",
  "src/query.graphql": "query Q { a ...F }",
  "src/fragment.graphql": "fragment F on Query { a }",
};
const ALL = ["a.js", "b.js", "fragment.graphql", "query.graphql"];

function cached(files = FILES) {
  const folder = project(files);
  function lint(args = ["src"], options = {}) {
    folder.write("linted.log", "");
    const run = folder.lint(["--cache", ...args], options);
    return { ...run, linted: [...new Set(folder.read("linted.log").split(" ").filter(Boolean))].sort() };
  }
  return { ...folder, lint, remove: (name) => fs.rmSync(path.join(folder.root, name)) };
}

it.each(["off", "2"])("gives the same results without linting, after a run with --concurrency %s", (concurrency) => {
  const { lint } = cached();
  const cold = lint(["src", "--concurrency", concurrency]);
  expect(cold.linted).toEqual(ALL);
  expect(lint()).toEqual({ ...cold, linted: [] });
});

it.each([
  ["a file", { "src/a.js": "debugger; x;" }, "src/a.js:1:11 own/word", ["a.js"]],
  [
    "the schema",
    { "schema/query.graphql": "type Query { b: Int }" },
    "src/query.graphql:1:11 graphql/fields-on-correct-type",
    ALL.slice(2),
  ],
  [
    "a sibling",
    { "src/fragment.graphql": "fragment G on Query { a }" },
    "src/query.graphql:1:16 graphql/known-fragment-names",
    ALL.slice(2),
  ],
  ["a module that a plugin imports", { "plugin/list.mjs": 'export const WORD = "y";' }, "src/a.js:1:11 own/word", ALL],
])("notices a change to %s", (_, edits, problem, linted) => {
  const { lint, write } = cached();
  expect(lint().problems).not.toContain(problem);
  for (const [name, text] of Object.entries(edits)) write(name, text);
  expect(lint()).toMatchObject({ problems: expect.arrayContaining([problem]), linted });
});

it("notices a glob that gains or loses a match", () => {
  const { lint, write, remove } = cached({ ...FILES, "src/query.graphql": "query Q { b }" });
  const counts = [lint(["src/query.graphql"])];
  write("schema/more.graphql", "extend type Query { b: Int }");
  counts.push(lint(["src/query.graphql"]));
  remove("schema/more.graphql");
  counts.push(lint(["src/query.graphql"]));
  expect(counts.map(({ problems }) => problems.length)).toEqual([1, 0, 1]);
});

it("notices a config that changes with the environment or a flag", () => {
  const { lint } = cached();
  lint();
  expect(lint(["src/a.js"], { env: { LEVEL: "off" } }).problems).toEqual([]);
  expect(lint(["src/a.js", "--rule", "no-debugger: warn"]).results[0].warningCount).toBe(1);
});

it("does not give a file that was edited during a run its old results", () => {
  const { lint } = cached();
  expect(lint(["src/a.js"], { env: { EDIT: "y;" } }).problems).toHaveLength(1);
  expect(lint(["src/a.js"]).problems).toEqual([]);
});

it("still fixes when it is warm", () => {
  const { lint, read } = cached();
  lint();
  expect(lint(["src", "--fix"]).linted).toEqual(["b.js"]);
  expect(read("src/b.js")).toBe("/a {2}b/;");
  expect(lint(["src/b.js"]).problems).toEqual([]);
});

it("keeps the entries that a smaller run does not cover", () => {
  const { lint, write } = cached();
  lint();
  write("src/a.js", "z;");
  lint(["src/a.js"]);
  lint(["src", "--lang", "graphql"]);
  expect(lint().linted).toEqual([]);
});

it("holds in a fresh clone in another folder", () => {
  const first = cached();
  const { problems } = first.lint(["src", "--cache-location", "tmp/"]);
  const clone = cached({ ...FILES, "tmp/.polyglintcache": first.read("tmp/.polyglintcache") });
  expect(clone.lint(["src", "--cache-location", "tmp"])).toMatchObject({ problems, linted: [] });
});

it.each([
  ["cut off", (text) => text.slice(0, 200)],
  ["altered", (text) => text.replace('"line":1', '"line":9')],
  ["something else", () => "null"],
])("starts afresh from a cache that is %s", (_, damage) => {
  const { lint, read, write } = cached();
  const cold = lint();
  write(".polyglintcache", damage(read(".polyglintcache")));
  expect(lint()).toEqual(cold);
  expect(lint().linted).toEqual([]);
});

it("survives several runs at once", async () => {
  const { root, lint } = cached({ ...FILES, "src/a.js": "", "src/b.js": "" });
  await Promise.all(
    [1, 2, 3].map(() => promisify(execFile)(process.execPath, [EXECUTABLE, "--cache", "src"], { cwd: root })),
  );
  expect(lint()).toMatchObject({ status: 0, linted: [] });
});
