import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { project, ROOT } from "../support/project.js";

const API = pathToFileURL(path.join(ROOT, "packages/cli/dist/index.js")).href;
const NO_DEBUGGER = `{ rules: { "no-debugger": "error" } }`;

const withConfig = (config, files) => project({ "eslint.config.mjs": `export default ${config};`, ...files });

/** Runs one rule through the Node API, and gives its messages. */
async function messagesOf(create, code, block = {}, filePath = "a.js") {
  const { createLinter } = await import(API);
  const { meta, options = [], ...rest } = block;
  const config = {
    plugins: { local: { rules: { probe: { meta, create } } } },
    rules: { "local/probe": [2, ...options] },
  };
  const linter = await createLinter({ cwd: project().root, config: [config, rest] });
  return (await linter.lintText(code, { filePath })).messages;
}

/** What a function of the context gives at the root. */
async function seen(read, code, block) {
  let value;
  const messages = await messagesOf((context) => ({ Program: (node) => (value = read(context, node)) }), code, block);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return value;
}

describe("an ESLint config", () => {
  test("lints what ESLint lints: no other languages, no regions, no .gitignore", () => {
    const names = ["a.js", "b.cjs", "c.mjs", "d.jsx", "e.ts", "out/f.js", "node_modules/x/g.js", "lib/h.es6", "I.JS"];
    const { lint } = withConfig(`[${NO_DEBUGGER}, { files: ["lib/**"] }, { files: ["**/*.jsx"] }]`, {
      ...Object.fromEntries(names.map((name) => [name, "debugger; gql`{`;"])),
      ".gitignore": "out",
      "broken.json": "{",
      "page.html": "<script>debugger</script>",
    });
    expect(lint().problems).toEqual(
      ["a.js", "b.cjs", "c.mjs", "d.jsx", "out/f.js"].map((name) => `${name}:1:1 no-debugger`),
    );
  });

  test("takes a file for a module, and .cjs for CommonJS", () => {
    const { lint } = withConfig(`{ rules: { "no-undef": 2 } }`, { "a.js": "require('x');", "b.cjs": "require('x');" });
    expect(lint().problems).toEqual(["a.js:1:1 no-undef"]);
  });

  test("has negated ignores, nested files and minimatch's globs", () => {
    const config = `[
      { ignores: ["build/**/*", "!build/**/*/", "!build/**/keep.js", "!node_modules/", "node_modules/*", "!node_modules/ours/"] },
      { files: [["**/*.js", "!**/*.test.js"], "(app)/*.mjs", "v{1..2}.mjs"], ...${NO_DEBUGGER} },
    ]`;
    const kept = ["(app)/a.mjs", "build/deep/keep.js", "node_modules/ours/a.js", "v2.mjs"];
    const names = [...kept, "app/a.mjs", "a.test.js", "build/deep/a.js", "node_modules/theirs/a.js", "v3.mjs"];
    const { lint } = withConfig(config, Object.fromEntries(names.map((name) => [name, "debugger;"])));
    expect(lint().problems).toEqual(kept.map((name) => `${name}:1:1 no-debugger`));
  });

  test("gives way to a Polyglint config beside it, and to a nearer config of either kind", () => {
    const { lint } = withConfig(NO_DEBUGGER, {
      "polyglint.config.json": { rules: { "no-empty": 2 } },
      "a.js": "debugger; {}",
      "old/eslint.config.ts": `const config: object = ${NO_DEBUGGER}; export default Promise.resolve([config]);`,
      "old/b.js": "debugger; {}",
    });
    expect(lint().problems).toEqual(["a.js:1:11 no-empty", "old/b.js:1:1 no-debugger"]);
    expect(lint(["--config", "eslint.config.mjs", "a.js"]).problems).toEqual(["a.js:1:1 no-debugger"]);
  });

  test("may use our namespaces, circular plugins and globalIgnores", () => {
    const { lint } = project({
      "eslint.config.mjs": `
        import { defineConfig, globalIgnores } from "${API}";
        const json = { rules: { any: { create: (context) => ({ Program: (node) => context.report(node, "Seen.") }) } } };
        json.configs = { all: { plugins: { json }, rules: { "json/any": 2 } } };
        export default defineConfig(globalIgnores(["*.mjs"]), { plugins: { json }, extends: ["json/all"] });`,
      "a.js": "1;",
    });
    expect(lint().problems).toEqual(["a.js:1:1 json/any"]);
    expect(lint(["--cache"]).problems).toEqual(["a.js:1:1 json/any"]);
  });

  test("judges every directive, and warns of those that noInlineConfig voids", () => {
    const { lint, write } = withConfig(NO_DEBUGGER, {
      "a.js": "// eslint-disable-line no-empty\n// eslint-disable-line x/y",
    });
    expect(lint().problems).toEqual(["a.js:1:1 null", "a.js:2:1 x/y"]);
    write("eslint.config.mjs", "export default { linterOptions: { noInlineConfig: true } };");
    expect(lint().problems).toEqual(["a.js:1:1 null", "a.js:2:1 null"]);
    expect(lint(["--no-inline-config"]).problems).toEqual([]);
  });

  test("is not loaded for a project that has none", () => {
    const chunks = path.join(ROOT, "packages/cli/dist/chunks");
    const layer = fs
      .readdirSync(chunks)
      .filter((name) => fs.readFileSync(path.join(chunks, name), "utf8").includes("eslint-compat/src/config-set"));
    const { run, write, root } = project({ "a.js": "debugger;" });
    // V8's coverage lists every script that ran.
    function loadsLayer() {
      const folder = fs.mkdtempSync(path.join(root, "coverage-"));
      run(["a.js"], { env: { NODE_V8_COVERAGE: folder } });
      const coverage = fs.readFileSync(path.join(folder, fs.readdirSync(folder)[0]), "utf8");
      return layer.some((name) => coverage.includes(name));
    }
    expect(loadsLayer()).toBe(false);
    write("eslint.config.mjs", "export default [];");
    expect(loadsLayer()).toBe(true);
  });
});

describe("what we lack", () => {
  test("core rules are named in one warning, and their directives stay", () => {
    const code = "// eslint-disable-next-line no-sync\ndebugger; /* eslint wrap-regex: 2 */\n// eslint-disable-line\n";
    const { lint, read } = withConfig(
      `[${NO_DEBUGGER}, { rules: { "no-sync": 2, "no-path-concat": 2 } }, { rules: { "no-path-concat": 0 } }]`,
      {
        "a.js": code,
        "b/polyglint.config.json": { rules: { "prefer-reflect": 1, "no-sync": 1 } },
        "b/c.js": "",
      },
    );
    const { status, stderr, problems } = lint(["--fix", "--concurrency", "2"]);
    expect(stderr).toBe(
      "polyglint: These ESLint rules did not run, because Polyglint lacks them: " +
        "no-sync (use n/no-sync), prefer-reflect, wrap-regex (use @stylistic/wrap-regex)\n",
    );
    expect([status, problems, read("a.js")]).toEqual([1, ["a.js:2:1 no-debugger"], code]);
  });

  test("a misspelt rule is still a mistake", () => {
    const { status, stderr } = withConfig(`{ rules: { "no-debuger": 2 } }`).run();
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean "no-debugger"?')]);
  });

  test("flags are named in one warning, and their values are no paths", () => {
    const { lint } = withConfig(NO_DEBUGGER, { "a.js": "debugger;" });
    const { stderr, problems } = lint(["--cache-strategy", "content", "--flag=x", "--debug", "a.js"]);
    expect(stderr).toMatch(/^polyglint: These ESLint flags .*--cache-strategy .*--flag, --debug\n$/);
    expect(problems).toEqual(["a.js:1:1 no-debugger"]);
    expect(lint(["--no-such-flag"]).status).toBe(2);
  });
});

test("ESLint's flags", () => {
  const { lint, run } = withConfig(`[{ ignores: ["b.js"] }, { rules: { "no-undef": 2, "no-global-assign": 2 } }]`, {
    "a.es6": "a = b = c; // eslint-disable-line no-empty",
    "b.js": "",
    "broken/c.js": "(",
  });
  const flags = ["--ext", ".es6", "--global", "a:true,b", "--report-unused-disable-directives-severity", "0"];
  expect(lint([...flags, "*.es6"]).problems).toEqual(["a.es6:1:5 no-global-assign", "a.es6:1:9 no-undef"]);
  expect(run(["b.js", "--no-warn-ignored", "--max-warnings", "-1"])).toMatchObject({ status: 0, stderr: "" });
  expect(run(["none", "*.none", "--no-error-on-unmatched-pattern"])).toMatchObject({ status: 0, stderr: "" });
  expect(run(["--stdin", "--stdin-filename", "a.txt"], { input: "(" }).status).toBe(0);
  expect([[], ["--pass-on-no-patterns"], ["--exit-on-fatal-error"]].map((args) => run(args).status)).toEqual([1, 0, 2]);
});

test("a switch may be spelt in each of ESLint's ways, and its last use wins", () => {
  const { lint, read } = withConfig(`{ rules: { "no-var": 1, "no-debugger": 2 } }`, { "a.js": "var a; debugger;" });
  const args = ["--fix", "--no-fix", "--no-cache", "--warn-ignored", "--inline-config", "--quiet=false"];
  expect(lint(args).problems).toHaveLength(2);
  expect(read("a.js")).toBe("var a; debugger;");
  expect(lint(["--quiet=true"]).problems).toEqual(["a.js:1:8 no-debugger"]);
});

test("noInlineConfig warns of comments on globals too, and a comment that cannot be read is fatal", () => {
  const { lint } = withConfig(`{ files: ["a.js"], linterOptions: { noInlineConfig: true } }`, {
    "a.js": "/* global a */\n// global b\n/* exported c */",
    "b.js": "/* eslint eqeqeq: [ */",
  });
  const { problems, results } = lint(["a.js", "b.js"]);
  expect(problems).toEqual(["a.js:1:1 null", "a.js:3:1 null", "b.js:1:1 null"]);
  expect(results.map(({ fatalErrorCount }) => fatalErrorCount)).toEqual([0, 1]);
});

describe("a third-party rule", () => {
  const loc = (line, start, end) => ({ start: { line, column: start }, end: { line, column: end } });

  test("has locations on nodes, tokens and comments", async () => {
    const found = await seen(
      ({ sourceCode }, { body: [statement], tokens, comments }) => [
        statement.loc,
        Object.create(sourceCode).getLastToken(statement).loc,
        comments[0].loc,
        tokens.map(({ value }) => value),
        sourceCode.tokensAndComments.every((token) => token.loc),
      ],
      "// a\nrun();",
    );
    expect(found).toEqual([loc(2, 0, 6), loc(2, 5, 6), loc(1, 0, 4), ["run", "(", ")", ";"], true]);
  });

  test("has the context of ESLint, old and new", async () => {
    const block = { settings: { a: 1 }, languageOptions: { ecmaVersion: 11, parserOptions: { b: 2 } } };
    const context = await seen((context) => context, "export {};", block);
    expect(context).toMatchObject({
      settings: { a: 1 },
      languageOptions: { ecmaVersion: 2020, sourceType: "module", parserOptions: { b: 2, sourceType: "module" } },
      parserOptions: { b: 2, ecmaVersion: 2020 },
    });
    const file = path.join(context.cwd, "a.js");
    expect([context.getFilename(), context.getPhysicalFilename(), context.getCwd()]).toEqual([file, file, context.cwd]);
    expect(context.getSourceCode()).toBe(context.sourceCode);
    expect(context.languageOptions.parser.parse("\nx", {}).body[0].loc).toEqual(loc(2, 0, 1));
  });

  test("may ask the context about the current node, and report with several arguments", async () => {
    const create = (context) => ({
      ReturnStatement(node) {
        const data = { scope: context.getScope().type, depth: context.getAncestors().length };
        context.report(node, "{{scope}} {{depth}}", data);
        context.report(node, { line: 2, column: 3 }, `${context.markVariableAsUsed("a")}`);
      },
    });
    const messages = await messagesOf(create, "(function (a) {\nreturn; });", { rules: { "no-unused-vars": 2 } });
    expect(messages.map(({ column, message }) => `${column} ${message}`)).toEqual(["1 function 4", "4 true"]);
  });

  test("sees all globals, directives and JSDoc", async () => {
    const code = "/* global a */ // eslint-disable-line x -- why\n/** Doc. */\nexport function f(Map) { a; Map; }";
    const found = await seen(
      ({ sourceCode }, { body: [{ declaration }] }) => [
        sourceCode.scopeManager.globalScope.variables.some(({ name }) => name === "WeakSet"),
        declaration.body.body.map(({ expression }) => sourceCode.isGlobalReference(expression)),
        sourceCode.getJSDocComment(declaration).value,
        sourceCode.getInlineConfigNodes().length,
        sourceCode
          .getDisableDirectives()
          .directives.map(({ type, value, justification }) => [type, value, justification]),
      ],
      code,
    );
    expect(found).toEqual([true, [true, false], "* Doc. ", 2, [["disable-line", "x", "why"]]]);
  });

  test("gets the defaults of its JSON Schema, and walks code paths", async () => {
    const meta = { schema: [{ type: "object", properties: { unit: { default: "segments" } } }] };
    const create = (context) => ({
      onCodePathEnd(codePath, node) {
        let count = 0;
        codePath.traverseSegments(() => count++);
        context.report({ node, message: `${count} ${context.options[0].unit}` });
      },
    });
    expect(await messagesOf(create, "if (a) b();", { meta, options: [{}] })).toMatchObject([{ message: "3 segments" }]);
  });

  test("may have a schema whose reference leads nowhere", async () => {
    const meta = { schema: [{ properties: { a: { $ref: "#/definitions/gone" } } }] };
    expect(await seen(({ options }) => options, "", { meta, options: [{ a: 1 }] })).toEqual([{ a: 1 }]);
  });

  test("is named by its plugin's flat preset where the plain name is an eslintrc one", async () => {
    const configs = { all: { plugins: ["old"] }, "flat/all": { rules: { "no-debugger": 2 } } };
    const block = { plugins: { old: { configs } }, extends: ["old/all"] };
    expect(await messagesOf(() => ({}), "debugger;", block)).toMatchObject([{ ruleId: "no-debugger" }]);
  });

  test.each([
    ["that may ask a server", `{ plugins: { "@nx": plugin }, rules: { "@nx/count": 2 } }`, 3],
    ["that follows imports", `{ plugins: { import: plugin }, rules: { "import/count": 2 } }`, 2],
    ["with type information", `{ plugins: { a: plugin }, rules: { "a/count": 2 }, languageOptions: { parser } }`, 2],
    ["that reads only its file", `{ plugins: { a: plugin }, rules: { "a/count": 2 } }`, 1],
  ])("%s is served from the cache only if that is safe", (_, block, runs) => {
    const { run, read, write } = project({
      "eslint.config.mjs": `
        import fs from "node:fs";
        const plugin = { rules: { count: { create: () => (fs.appendFileSync("runs", "."), {}) } } };
        const parser = { parseForESLint: () => ({ ast: { type: "Program", body: [], range: [0, 0] }, services: { program: {} } }) };
        export default ${block};`,
      "a.js": 'import "./b.js";',
      "b.js": "",
    });
    run(["--cache", "a.js"]);
    run(["--cache", "a.js"]);
    write("b.js", "export {};");
    run(["--cache", "a.js"]);
    expect(read("runs")).toHaveLength(runs);
  });
});

describe("a parser with a tree of its own", () => {
  const parserWith = (result, parserSupportOptions) => ({
    parseForESLint: () => ({
      ast: {
        kind: "List",
        loc: { start: 0, end: 3 },
        items: [{ kind: "Word", type: "noun", loc: { start: 2, end: 3 } }],
      },
      visitorKeys: { List: ["items"], Word: [] },
      parserSupportOptions: { nodeIdentifier: "kind", codePathAnalysis: "off", ...parserSupportOptions },
      ...result,
    }),
  });

  test.each(["kind", (node) => node.kind, () => "kind"])("is walked by the identifier %s", async (nodeIdentifier) => {
    const parser = parserWith(
      { scopeManager: null, services: { word: "Seen" } },
      { nodeIdentifier, rootNode: "Top", metadata: { language: "words" } },
    );
    const create = (context) => ({
      onCodePathStart: (_, node) => context.report({ node, message: "A code path." }),
      "Top > Word[type=noun]": (node) => context.report({ node, message: context.sourceCode.parserServices.word }),
    });
    const messages = await messagesOf(create, "a b", { languageOptions: { parser } });
    expect(messages).toMatchObject([{ message: "Seen", column: 3, endColumn: 4, language: "words" }]);
  });

  test("may turn scopes off", async () => {
    const create = (context) => ({ Word: (node) => context.sourceCode.getScope(node) });
    const [{ message }] = await messagesOf(create, "a b", {
      languageOptions: { parser: parserWith({ scopeManager: "off" }) },
    });
    expect(message).toMatch(/"local\/probe".*scopes, which are off/);
  });
});

test("core rules take another parser's script for a list of statements, and know its parameters", async () => {
  const builtIn = await seen(({ languageOptions }) => languageOptions.parser, "");
  const parser = {
    parseForESLint(text) {
      const ast = builtIn.parse(text.replace("</script>", ""));
      const script = { type: "ScriptElement", range: ast.range, body: ast.body };
      const id = { type: "Identifier", name: "row", range: [0, 3] };
      const each = { type: "EachBlock", range: [0, 3], id };
      const scope = { type: "block", block: each, references: [], through: [], set: new Map() };
      const defs = [{ type: "Parameter", name: id, node: each }];
      scope.variables = [{ name: "row", scope, defs, identifiers: [id], references: [] }];
      const globalScope = { ...scope, type: "global", variables: [], implicit: { variables: [], set: new Map() } };
      return {
        ast: { ...ast, body: [each, script] },
        visitorKeys: { ScriptElement: ["body"], EachBlock: ["id"] },
        scopeManager: { globalScope, scopes: [globalScope, scope], getDeclaredVariables: () => [] },
      };
    },
  };
  const rules = { "no-unused-vars": 2, "no-extra-semi": 2, "no-unreachable": 2, semi: [2, "never"] };
  const messages = await messagesOf(() => ({}), "row\n{};\nthrow 1\nrun();\n</script>", {
    languageOptions: { parser },
    rules,
  });
  expect(messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`)).toEqual([
    "1 no-unused-vars",
    "2 no-extra-semi",
    "4 no-unreachable",
    "4 semi",
  ]);
});

describe("a processor", () => {
  const lines = (more = "") => `{
    preprocess: (text) => text.split("\\n").map((line) => ({ text: line, filename: line.startsWith("#") ? "a.txt" : "a.js" })),
    postprocess: (lists) => lists.flatMap((list, index) => list.map((message) => ({ ...message, line: index + 1 }))),
    ${more}
  }`;
  const config = (processor) =>
    `export default [{ files: ["*.lines"], processor: ${processor} }, { rules: { "no-var": 2 } }];`;
  const text = "# var\n()=>{var a}\nvar b; // eslint-disable-line no-var";

  test.each(["eslint.config.mjs", "polyglint.config.mjs"])("in %s has fixes only if it supports them", (name) => {
    const { lint, write } = project({ [name]: config(lines()), "a.lines": text });
    const { problems, results } = lint(["a.lines"]);
    expect(problems).toEqual(["a.lines:2:6 no-var"]);
    expect(results).toMatchObject([{ language: "lines", fixableErrorCount: 0, suppressedMessages: [{ line: 3 }] }]);
    write(name, config(lines("supportsAutofix: true")));
    expect(lint(["a.lines"]).results[0].fixableErrorCount).toBe(1);
  });

  test("that throws costs one file, and one that is unknown stops the run", () => {
    const { lint, write } = project({
      "eslint.config.mjs": config(lines(`preprocess() { throw new Error("No."); }`)),
      "a.lines": text,
    });
    expect(lint(["a.lines"])).toMatchObject({
      status: 1,
      results: [{ messages: [{ message: "The processor cannot read this file: No." }] }],
    });
    write("eslint.config.mjs", config(`"a/b"`));
    expect(lint()).toMatchObject({ status: 2, stderr: expect.stringContaining('Unknown processor "a/b"') });
  });
});

test("an ESLint language may count from 0, send events and check its options", async () => {
  const at = (start, end) => ({ start: { line: 0, column: start }, end: { line: 0, column: end } });
  const [ast, word] = [
    { kind: "Text", loc: at(0, 3) },
    { kind: "Word", loc: at(2, 3) },
  ];
  const words = {
    lineStart: 0,
    columnStart: 0,
    nodeTypeKey: "kind",
    defaultLanguageOptions: { tone: "dry", size: 1 },
    validateLanguageOptions({ size }) {
      if (size < 0) throw new Error("Too small.");
    },
    matchesSelectorClass: (name, node) => name === "leaf" && node.kind === "Word",
    parse: () => ({ ok: true, ast }),
    createSourceCode: () => ({
      ast,
      getLoc: (node) => node.loc,
      getRange: ({ loc }) => [loc.start.column, loc.end.column],
      traverse: () => [
        { kind: 1, phase: 1, target: ast },
        { kind: 2, target: "onPause", args: ["long"] },
        ...[1, 2].map((phase) => ({ kind: 1, phase, target: word, args: [word, ast] })),
        { kind: 1, phase: 2, target: ast },
      ],
    }),
  };
  const create = ({ report, languageOptions }) => ({
    onPause: (length) => report({ loc: { line: 0, column: 1 }, message: length }),
    "Text > :leaf": (node, parent) =>
      report({ node, message: JSON.stringify([languageOptions, parent.kind, Object.keys(node)]) }),
  });
  const block = (size) => ({
    files: ["*.txt"],
    plugins: { my: { languages: { words } } },
    language: "my/words",
    languageOptions: { size },
  });
  expect(await messagesOf(create, "a b", block(2), "a.txt")).toMatchObject([
    { line: 1, column: 2, message: "long" },
    { line: 1, column: 3, message: '[{"tone":"dry","size":2},"Text",["kind","loc"]]', language: "words" },
  ]);
  await expect(messagesOf(create, "a b", block(-1), "a.txt")).rejects.toThrow("Too small.");
});

test("--init carries an ESLint config over, and adds what it does not check", () => {
  const { lint, run } = withConfig(
    `Promise.resolve([{ ignores: ["old"] }, { rules: { "no-undef": 2, "no-alert": 2 } }])`,
    {
      "a.js": "require('x'); debugger;",
      "old/b.js": "x;",
      "c.ts": "debugger; alert(1);",
      "d.json": '{ "a": 1, "a": 2 }',
      "e.html": "<script>debugger; alert(1);</script>",
    },
  );
  const before = lint().problems;
  expect(before).toEqual(["a.js:1:1 no-undef"]);
  expect(run(["--init"]).stderr).toContain("extends eslint.config.mjs");
  expect(lint().problems.filter((problem) => !problem.includes("html/"))).toEqual([
    ...before,
    "c.ts:1:1 no-debugger",
    "d.json:1:11 json/no-duplicate-keys",
    "e.html:1:9 no-debugger",
  ]);
});
