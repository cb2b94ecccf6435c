import { ALL_RULES } from "../support/all-rules.js";
import { project } from "../support/project.js";

/** Each has a twin of the same length and style that no object has. */
describe.each([
  ["__proto__", "__protu__"],
  ["constructor", "construktor"],
  ["toString", "toStrung"],
])("%s", (name, twin) => {
  const run = (files, word, args = []) => {
    const spell = (text) => text.replaceAll("NAME", word);
    const found = project(Object.fromEntries(Object.entries(files).map((entry) => entry.map(spell)))).lint(args);
    const problems = found.problems.filter((problem) => !/ (?:no-proto|no-underscore-dangle)$/.test(problem));
    return { status: found.status, problems: problems.map((problem) => problem.replaceAll(word, "NAME")) };
  };

  it("is an ordinary name in linted files", () => {
    const files = {
      "polyglint.config.json": JSON.stringify({ rules: ALL_RULES, languageOptions: { schema: "src/s.graphql" } }),
      "src/a.js":
        "let NAME = 1; NAME: for (;;) break NAME; f({ NAME, NAME }, NAME.NAME, <NAME NAME='&NAME;' />); export { NAME };",
      "src/b.ts": "import { NAME } from 'NAME'; enum A { NAME } interface B { NAME: 1 } type C<NAME> = NAME; NAME`a`;",
      "src/NAME/c.js": "a = typeof a === 'NAME'; /(?<NAME>a)\\k<NAME>/u;",
      "src/s.graphql":
        "type NAME { NAME(NAME: E): NAME } enum E { NAME } type Query { NAME: NAME } directive @NAME on FIELD",
      "src/d.graphql":
        "query NAME($NAME: E) { NAME @NAME { ...NAME } } fragment NAME on NAME { NAME: NAME(NAME: NAME) }",
      "src/e.html":
        '<NAME NAME NAME id="NAME" role="NAME" aria-NAME="" onclick="NAME()"><input type="NAME" id="NAME"></NAME><script type="NAME"></script>',
      "src/f.json": '{ "NAME": { "NAME": 1, "NAME": 2 } }',
    };
    const found = run(files, name, ["src"]);
    expect(found).toEqual(run(files, twin, ["src"]));
    expect(found.problems).toEqual(expect.arrayContaining(["src/NAME/c.js:1:1 no-undef"]));
  });

  it("is an ordinary global, in a config and in a comment", () => {
    const config = (globals) =>
      `{ "languageOptions": { "globals": ${globals} }, "rules": { "no-undef": 2, "no-global-assign": 2 } }`;
    const files = {
      "a/polyglint.config.json": config('{ "NAME": "readonly" }'),
      "a/a.js": "NAME = 1;",
      "b/polyglint.config.json": config("{}"),
      "b/a.js": "/* global NAME */\nNAME = 1;",
      "b/b.js": "/* global NAME: off */\nNAME = 1;",
      "c/.polyglintrc.yaml": config('{ "NAME": "readonly" }'),
      "c/a.js": "NAME = 1;",
    };
    expect(run(files, name).problems).toEqual([
      "a/a.js:1:1 no-global-assign",
      "b/a.js:2:1 no-global-assign",
      "b/b.js:2:1 no-undef",
      "c/a.js:1:1 no-global-assign",
    ]);
  });

  it("is an unknown rule in directives", () => {
    const text = "// polyglint-disable-line NAME\n/* polyglint NAME: 2, NAME/NAME: 2, json/NAME: 2 */";
    expect(run({ "a.js": text }, name).problems).toEqual([
      "a.js:1:1 NAME",
      "a.js:2:1 NAME",
      "a.js:2:1 NAME/NAME",
      "a.js:2:1 json/NAME",
    ]);
  });

  it.each([
    '{ "NAME": {} }',
    '{ "rules": { "NAME": 2 } }',
    '{ "extends": ["js/NAME"] }',
    '{ "language": "NAME" }',
    '{ "languageOptions": { "NAME": {} } }',
  ])("is a mistake in the config %s", (config) => {
    const { run } = project({ "polyglint.config.json": config.replace("NAME", name), "a.js": "" });
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringMatching(new RegExp(`^polyglint: .*${name}`)) });
  });

  it("is an ordinary rule and file name in suppressions and in the cache", () => {
    const config = `const rule = { create: (context) => ({ Program: (node) => context.report({ node, message: "A." }) }) };
      export default [{ files: ["${name}"], plugins: { js: { rules: { ["${name}"]: rule } } }, rules: { ["${name}"]: 2 } }];`;
    const { lint } = project({ "polyglint.config.mjs": config, [name]: "a" });
    expect(lint([name, "--cache", "--stats"]).problems).toEqual([`${name}:1:1 ${name}`]);
    lint([name, "--suppress-all", "--cache"]);
    expect(lint([name, "--cache"])).toMatchObject({ status: 0, problems: [] });
  });
});
