/** Plugins get our tree in place of typescript-eslint's where that changes nothing. */
import fs from "node:fs";
import path from "node:path";
import { project } from "../support/project.js";

function lint(files, { parserOptions = {}, parser = "tseslint.parser", check = "" } = {}, env = {}) {
  const folder = project({
    ...files,
    "tsconfig.json": { compilerOptions: { lib: ["es5"], types: [] }, include: ["src"] },
    "eslint.config.mjs": `import tseslint from "typescript-eslint";
      const create = ({ sourceCode, report }) => ({ Program(node) {
        const services = sourceCode.parserServices;
        const facts = [services.esTreeNodeToTSNodeMap instanceof WeakMap ? "theirs" : "ours", ${check}];
        report({ node, message: facts.join(" ") });
      } });
      export default [{ ignores: ["*.mjs"] }, {
        files: ["**/*.{ts,js}"],
        languageOptions: { parser: ${parser}, parserOptions: ${JSON.stringify(parserOptions)} },
        plugins: { own: { rules: { tell: { create } } } },
        rules: { "own/tell": 2 },
      }];`,
  });
  fs.symlinkSync(path.join(import.meta.dirname, "node_modules"), path.join(folder.root, "node_modules"));
  return folder
    .lint([], { env })
    .results.map(({ messages: [{ fatal, line, message }] }) => (fatal ? "fatal" : `${line} ${message}`));
}

it("the config's parser reads only what ours rejects, or would read in another way", () => {
  const files = {
    "a.ts": "// a\nenum A { b }",
    "b.js": "a < b > (c);",
    "c.js": "let a = <b />;",
    "d.ts": "let = ;",
    "e.js": "/** @jsx h */ <a />;",
  };
  expect(lint(files)).toEqual(["1 ours", "1 theirs", "1 ours", "fatal", "1 theirs"]);
});

it("it reads everything if it is wrapped, or if the environment says so", () => {
  const parser = "{ ...tseslint.parser, parseForESLint: (...args) => tseslint.parser.parseForESLint(...args) }";
  expect(lint({ "a.ts": "a;" }, { parser })).toEqual(["1 theirs"]);
  expect(lint({ "a.ts": "a;" }, {}, { POLYGLINT_CONFIG_PARSER: "always" })).toEqual(["1 theirs"]);
});

it("a rule that reaches for types gets them, and a file outside the project is still rejected", () => {
  const id = "node.body[0].declarations[0].id";
  const check = `services.program.getTypeChecker().typeToString(services.getTypeAtLocation(${id})),
    services.tsNodeToESTreeNodeMap.get(services.esTreeNodeToTSNodeMap.get(${id})) === ${id},
    sourceCode.scopeManager.globalScope.set.has("Partial")`;
  const files = { "src/a.ts": "const a = [1];", "tool.ts": "const b = 1;" };
  expect(lint(files, { parserOptions: { project: true }, check })).toEqual(["1 ours number[] true true", "fatal"]);
});
