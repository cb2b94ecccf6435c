import { project } from "../support/project.js";

const CODE = "debugger; missing;";
const BLOCK = '{ "rules": { "no-debugger": "error" } }';

describe("lookup", () => {
  it.each([
    ["polyglint.config.ts", `const config: object[] = [${BLOCK}]; export default config;`],
    ["polyglint.config.mjs", `export default Promise.resolve([${BLOCK}]);`],
    ["polyglint.config.cjs", `module.exports = ${BLOCK};`],
    ["polyglint.config.js", `module.exports = [${BLOCK}];`],
    ["polyglint.config.json", `// comment\n[${BLOCK}]`],
    [".polyglintrc", BLOCK],
    [".polyglintrc", "rules:\n  no-debugger: error"],
    [".polyglintrc.yaml", "- rules:\n    no-debugger: error"],
    ["package.json", `{ "polyglint": [${BLOCK}] }`],
  ])("reads %s, and runs only what it turns on", (name, content) => {
    expect(project({ [name]: content, "src/a.js": CODE }).lint(["src"]).problems).toEqual(["src/a.js:1:1 no-debugger"]);
  });

  const nested = {
    "polyglint.config.json": BLOCK,
    "other.json": { files: ["app/*.js"], rules: { "no-debugger": "warn" } },
    "a.js": CODE,
    "app/package.json": {},
    "app/.polyglintrc.json": { files: ["*.js"], rules: { "no-undef": "error" } },
    "app/b.js": CODE,
  };

  it.each([
    [[], ["a.js:1:1 no-debugger", "app/b.js:1:11 no-undef"]],
    [["--config", "other.json"], ["app/b.js:1:1 no-debugger"]],
    [["a.js", "--rule", "no-undef: 2", "--rule", "no-debugger: off"], ["a.js:1:11 no-undef"]],
    [
      ["a.js", "--no-config-lookup"],
      ["a.js:1:1 no-debugger", "a.js:1:11 no-undef"],
    ],
    [["a.js", "--no-config-lookup", "--rule", "no-undef: 2"], ["a.js:1:11 no-undef"]],
  ])("with %j", (args, expected) => {
    expect(project(nested).lint(args).problems).toEqual(expected);
  });
});

it.each([
  [{ rule: {} }, /at \[0\]: Unknown key "rule"\. Did you mean "rules"\?/],
  [{ rules: { "no-debuger": 2 } }, /at \[0\]\.rules\["no-debuger"\]: .*Did you mean "no-debugger"\?/],
  [{ rules: { "no-duplicate-id": 2 } }, /Did you mean "html\/no-duplicate-id"\?/],
  [{ rules: { "no-debugger": "eror" } }, /Did you mean "error"\?/],
  [{ rules: { "no-undef": [2, { typeOf: true }] } }, /no-undef.*Unknown key "typeOf"\. Did you mean "typeof"\?/],
  [{ extends: ["js/recomended"] }, /at \[0\]\.extends\[0\]: .*Did you mean "js\/recommended"\?/],
  [{ languageOptions: { globals: { a: "writabel" } } }, /languageOptions\.globals\.a: .*Did you mean "writable"\?/],
  [{ language: "htm" }, /Did you mean "html"\?/],
  [{ languageOptions: { shema: "a" } }, /languageOptions\.shema: .*Did you mean "schema"\?/],
  [{ languageOptions: { sourceType: "modul" } }, /languageOptions\.sourceType: .*Did you mean "module"\?/],
])("names the file, the key and the nearest spelling in %j", (block, expected) => {
  const { status, stdout, stderr } = project({ "polyglint.config.json": [block], "a.js": "" }).run();
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^polyglint: polyglint\.config\.json, /);
  expect(stderr).toMatch(expected);
});

it("names a config that does not load", () => {
  const { status, stderr } = project({ "polyglint.config.mjs": "export default [", "a.js": "" }).run();
  expect(status).toBe(2);
  expect(stderr).toMatch(/polyglint\.config\.mjs could not be loaded/);
});

it("prints a file's config with default options merged in", () => {
  const { run } = project({
    "polyglint.config.mjs": `
      const settings = {}; settings.self = settings;
      export default [{ settings, rules: { "no-undef": "warn" } }, { files: ["*.tpl"], language: "html" }];`,
  });
  expect(JSON.parse(run(["--print-config", "a.tpl"]).stdout)).toMatchObject({
    language: "html",
    rules: { "no-undef": [1, { typeof: false }] },
    settings: { self: { self: "[circular]" } },
  });
});

it("extends packages, files and imported configs", () => {
  const { lint } = project({
    "node_modules/@acme/lint/package.json": { type: "module", exports: { ".": { import: "./index.js" } } },
    "node_modules/@acme/lint/index.js": 'export default [{ extends: ["./base.json"] }];',
    "node_modules/@acme/lint/base.json": BLOCK,
    "shared.mjs": 'export default { rules: { "no-undef": 2 } };',
    "polyglint.config.mjs": `import shared from "./shared.mjs";
      export default [{ files: ["a.js"], extends: ["@acme/lint", shared] }];`,
    "a.js": CODE,
    "b.js": CODE,
  });
  expect(lint().problems).toEqual(["a.js:1:1 no-debugger", "a.js:1:11 no-undef"]);
});
