import { project } from "../support/project.js";

function afterInit(files) {
  const folder = project(files);
  expect(folder.run(["--init"])).toMatchObject({ status: 0, stdout: "" });
  return { ...folder.lint(), config: folder.read("polyglint.config.mjs") };
}

it("fits a Node package with tests and build output", () => {
  const { problems, config } = afterInit({
    "package.json": { devDependencies: { jest: "*" }, scripts: { build: "node build/make.js" } },
    "src/a.js": "process.exit(alert);\ndescribe();",
    "src/a.test.js": "describe();",
    "build/make.js": "debugger;",
    "dist/a.js": "debugger;",
    "src/out/b.js": "debugger;",
  });
  expect(problems).toEqual(["build/make.js:1:1 no-debugger", "src/out/b.js:1:1 no-debugger"]);
  expect(config).not.toMatch(/graphql|html|ts\//);
});

it("fits a browser app with templates", () => {
  const { problems } = afterInit({
    "app.js": "export default documnet.title;",
    "views/page.njk": '<p>{% if a %}<b id="a"></b>{% else %}<i id="a"></i>{% endif %}</p>\n<img src="a.png">',
    "views/values.yaml.j2": "a: </p>",
  });
  expect(problems).toEqual(["app.js:1:16 no-undef", "views/page.njk:2:1 html/require-img-alt"]);
});

it.each([
  ["server/schema.graphql", "type Query { a: Int }"],
  ["server/[id]/types.ts", "export default /* GraphQL */ `\ntype Query { a: Int }`;"],
])("finds the schema in %s, and the documents", (name, text) => {
  const { problems } = afterInit({
    [name]: text,
    "web/a.ts": 'import gql from "graphql-tag";\nexport default gql`query A { b ...F }`;',
    "web/f.graphql": "fragment F on Query { a }",
  });
  expect(problems).toEqual(["web/a.ts:2:30 graphql/fields-on-correct-type"]);
});

it("keeps the schemas of two packages apart", () => {
  const home = (name) => ({
    [`${name}/package.json`]: {},
    [`${name}/schema.graphql`]: `type Query { ${name}: Int }`,
    [`${name}/query.graphql`]: "query Q { a }",
  });
  expect(afterInit({ ...home("a"), ...home("b") }).problems).toEqual([
    "b/query.graphql:1:11 graphql/fields-on-correct-type",
  ]);
});

it("leaves the schema to graphql-config", () => {
  const { config } = afterInit({ ".graphqlrc.yml": "schema: s.graphql", "s.graphql": "type Query { a: Int }" });
  expect(config).toContain("graphql/auto");
  expect(config).not.toContain("s.graphql");
});

it("keeps ESLint's results in generated and built files, and still finds embedded code", () => {
  const { problems } = afterInit({
    "eslint.config.mjs": 'export default [{ rules: { "no-debugger": 2 } }];',
    "package.json": {},
    "dist/a.js": "debugger;",
    "b.js": "// @generated\ndebugger;\n// eslint-disable-next-line no-alert\nb;",
    "c.js": "html`<img src=a>`;",
    "d.ts": "// @generated\ndebugger;",
  });
  expect(problems).toEqual([
    "b.js:2:1 no-debugger",
    "b.js:3:1 null",
    "c.js:1:6 html/require-img-alt",
    "dist/a.js:1:1 no-debugger",
  ]);
});

it("spells out the environments, and says what it found and what to run", () => {
  const { lint, run, read } = project({
    "edge/deno.json": {},
    "edge/a.js": "export default [Deno, Dneo];",
    "b.js": "export default Deno;",
    "dist/c.js": "debugger;",
  });
  const before = lint().problems;
  expect(before).toEqual(["b.js:1:16 no-undef", "edge/a.js:1:23 no-undef"]);
  expect(run(["--init"]).stderr).toMatch(
    /Languages: js.*\n.*js\/deno\n.*Left alone: dist\n.*Next, run `npx polyglint`/,
  );
  expect(read("polyglint.config.mjs")).toContain('{ files: ["edge/**"], extends: ["js/deno"] }');
  expect(lint().problems).toEqual(before);
});

it("turns every language on in an empty folder", () => {
  expect(afterInit({})).toMatchObject({ status: 0, config: expect.stringContaining('"graphql/auto"') });
});

it.each([
  ["polyglint.config.mjs", "export default [];"],
  [".polyglintrc", "{}"],
  ["package.json", '{"polyglint":{}}'],
])("refuses where %s is the config", (name, text) => {
  const { run, read } = project({ [name]: text });
  expect(run(["--init"])).toMatchObject({ status: 2, stderr: expect.stringContaining(name) });
  expect(read(name)).toBe(text);
});
