import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createLinter } from "polyglint";
import { detect } from "../packages/lang-graphql/src/detect.js";
import { FolderSurvey } from "../packages/cli/src/init/survey.js";
import { project, ROOT } from "./support/project.js";

const { buildSchema, introspectionFromSchema } = createRequire(path.join(ROOT, "packages/lang-graphql/"))("graphql");

const SCHEMA = "type Query { me: User }\ntype User { id: ID!, name: String, photo(size: Int!): String }";
const OTHER = "type Query { me: User }\ntype User { nmae: Int }";
const TYPO = "query Q { me { id nmae } }";
const WARNING = ["warning fields-on-correct-type"];

const uses = (...names) => ({ "package.json": { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) } });
const tagged = (text) => `export default gql\`${text}\`;`;

/** The problems of a run with detection. It also checks that a run with only the blocks of `--init` has the same. */
async function problemsIn(files) {
  const { root } = project(files);
  const run = async (...blocks) => {
    const linter = await createLinter({ cwd: root, config: [{ extends: ["graphql/auto"] }, ...blocks] });
    return (await linter.lintFiles(["."])).flatMap(({ messages }) =>
      messages.map(({ severity, ruleId }) => `${severity === 1 ? "warning" : "error"} ${ruleId?.slice(8)}`),
    );
  };
  const found = await run();
  const { proposals = [] } = detect(new FolderSurvey(root));
  expect(await run({ languageOptions: { detectedSchema: [] } }, ...proposals.map(({ block }) => block))).toEqual(found);
  return found;
}

describe("a tool's config", () => {
  const files = { "api/a.graphql": SCHEMA, "api/b.graphql": OTHER, "src/q.ts": tagged(TYPO) };

  test.each([
    ["relay.config.json", { src: "./src", schema: "./api/a.graphql" }],
    ["relay.config.json", { sources: { src: "web" }, projects: { web: { schema: "api/a.graphql" } } }],
    ["relay.config.js", 'module.exports = { ...base, schema: path.join(__dirname, "api", "a.graphql"), f() {} }'],
    ["package.json", { relay: { schema: "api/a.graphql" } }],
    ["codegen.yml", "schema: api/a.graphql\ndocuments: src/**/*.ts"],
    [
      "codegen.ts",
      `import type { Config } from "x"; // schema: "api/b.graphql"
      const schema = 'api/a.graphql'
      const config: Config = { generates: { "gen/": { schema, documents: ["src/**/*.ts"] } } };`,
    ],
    [
      "codegen.json",
      {
        schema: "https://a.example",
        documents: "src/*.ts",
        generates: { "api/a.graphql": { plugins: ["schema-ast"] } },
      },
    ],
    ["apollo.config.js", 'module.exports = { client: { service: { localSchemaFile: "./api/a.graphql" } } };'],
    ["tsconfig.json", { compilerOptions: { plugins: [{ name: "gql.tada/ts-plugin", schema: "api/a.graphql" }] } }],
  ])("%s chooses between two schemas", async (name, text) => {
    expect(await problemsIn({ ...files, [name]: text })).toEqual(WARNING);
  });

  test.each([
    ["is computed", 'export default { schema: "api/a.graphql" + suffix, documents: "src/**" };'],
    ["leaves the file out", 'export default { schema: "api/a.graphql", documents: ["src/**", "!src/q.ts"] };'],
    ["has a computed key", 'export default { schema: [{ [url]: { headers } }], documents: "src/**" };'],
  ])("gives no schema if it %s", async (_, text) => {
    expect(await problemsIn({ ...files, "codegen.ts": text })).toEqual([]);
  });

  test("is never run", async () => {
    const text = 'require("fs").writeFileSync(__dirname + "/ran", ""); module.exports = { schema: "api/a.graphql" };';
    const { root } = project({ ...files, "relay.config.cjs": text });
    const [{ warningCount }] = await (await createLinter({ cwd: root })).lintFiles(["src/q.ts"]);
    expect(warningCount).toBeGreaterThan(0);
    expect(fs.existsSync(path.join(root, "ran"))).toBe(false);
  });
});

describe("schema files", () => {
  const packages = { "api/package.json": {}, "web/package.json": {}, "web/q.graphql": TYPO };
  const [query, user] = SCHEMA.split("\n");

  test.each([
    ["one file", { "api/s.graphql": SCHEMA }],
    ["introspection", { "web/schema.json": { data: introspectionFromSchema(buildSchema(SCHEMA)) } }],
    ["modules", { "api/a/s.gql": query, "api/b/s.gql": `type Query { b: Int }\n${user}` }],
    ["modules and their printed copy", { "api/a.gql": query, "api/b.gql": user, "api/printed.gql": SCHEMA }],
    ["code", { "api/schema.ts": tagged(query), "api/user.ts": tagged(user) }],
    ["the package's own before another", { "web/s.graphql": SCHEMA, "api/s.graphql": OTHER }],
    ["one beside a fixture", { "api/s.graphql": SCHEMA, "api/fixtures/s.graphql": OTHER }],
    [
      "one served on localhost",
      { "api/s.gql": SCHEMA, "web/codegen.yml": "schema: http://localhost:1\ndocuments: q.*" },
    ],
  ])("finds %s", async (_, files) => {
    expect(await problemsIn({ ...packages, ...files })).toEqual(WARNING);
  });

  test.each([
    ["two that conflict", { "api/a.graphql": SCHEMA, "api/b.graphql": OTHER }],
    ["two other packages", { "api/s.graphql": SCHEMA, "b/package.json": {}, "b/s.graphql": SCHEMA }],
    ["an example's", { "examples/a/s.graphql": SCHEMA }],
    [
      "a server beside a remote one",
      { "api/s.gql": SCHEMA, "web/codegen.yml": "schema: https://a.example\ndocuments: q.*" },
    ],
    ["a subgraph", { "api/s.graphql": `${SCHEMA}\nextend type User @key(fields: "id") { a: Int }` }],
    ["a model to generate from", { "api/s.graphql": SCHEMA.replace("User {", "User @model {") }],
    ["one that lacks a type", { "api/s.graphql": `${SCHEMA}\ntype Post { at: Date }` }],
    ["code with an interpolation", { "api/schema.ts": tagged(`${SCHEMA}\n\${more}`) }],
    ["a client's extensions alone", { "web/s.graphql": "extend type Query { me: User }\ntype User { id: ID }" }],
    ["one that Gatsby adds to", { ...uses("gatsby"), "web/s.graphql": SCHEMA }],
  ])("does not use %s", async (_, files) => {
    expect(await problemsIn({ ...packages, ...files })).toEqual([]);
  });

  test("gives each folder its own where they conflict", async () => {
    const files = { "a/s.graphql": SCHEMA, "b/s.graphql": OTHER, "q.graphql": TYPO };
    expect(await problemsIn({ ...files, "a/q.graphql": "{ me { id } }", "b/q.graphql": "{ me { nmae } }" })).toEqual(
      [],
    );
    expect(await problemsIn({ ...files, "a/q.graphql": TYPO })).toEqual(WARNING);
  });

  test.each([
    ["an extension in code", { "local.js": "export default `extend type User { nmae: Int }`;" }],
    ["a Relay resolver", { "r.js": "/** @RelayResolver User.nmae: Int */\nexport function f() {}" }],
    ["an operation for another server", { "q.graphql": "query Q($a: Owner) { repository(owner: $a) { id } }" }],
    ["a fragment for another server", { "q.graphql": "fragment F on User { login bioHTML followers company }" }],
    ["a test", { "q.graphql": "", "q.test.js": tagged(TYPO) }],
  ])("does not report %s", async (_, files) => {
    expect(await problemsIn({ "s.graphql": SCHEMA, "q.graphql": TYPO, ...files })).toEqual([]);
  });
});

describe("severity", () => {
  test("a problem that needs no schema stays an error", async () => {
    expect(await problemsIn({ "s.graphql": SCHEMA, "q.graphql": "query Q { me { photo(size: $a) } }" })).toEqual([
      "error no-undefined-variables",
    ]);
  });

  test("graphql-config gives errors, in the documents that it lists", async () => {
    const config = { ".graphqlrc.yml": "schema: s.graphql\ndocuments: src/*.graphql", "s.graphql": SCHEMA };
    expect(await problemsIn({ ...config, "src/q.graphql": TYPO, "scripts/q.graphql": TYPO })).toEqual([
      "error fields-on-correct-type",
    ]);
  });
});

describe("clients", () => {
  const schema = `${SCHEMA}\nextend type User { card(supported: [String]!): User }`;

  test.each([
    ["react-relay", "query Q { me { __id name @required(action: THROW) card @match { id } } }"],
    ["@apollo/client", "query Q { ... @defer { me { id draft @client { text } } } }"],
    ["apollo-link-rest", 'query Q { me { id posts @rest(path: "/") { title } } }'],
    ["urql", "query Q { me @populate @_cached }"],
    ["gql.tada", "fragment F on User @_unmask { id }"],
    ["@graphql-codegen/cli", "query Q { ... @defer { me { id } } }"],
  ])("%s has conventions of its own", async (client, text) => {
    const files = { "s.graphql": schema, "q.graphql": text };
    expect(await problemsIn({ ...files, ...uses(client) })).toEqual([]);
    const other = client === "react-relay" ? "urql" : client.startsWith("@") ? "apollo-link-rest" : "react-relay";
    expect(await problemsIn({ ...files, ...uses(other) })).toContain("warning known-directives");
  });

  test("a fragment's argument may equal another value of the field", async () => {
    const text = `query Q { me { photo(size: 1) ...F @arguments(size: 1) } }
      fragment F on User @argumentDefinitions(size: { type: "Int!" }) { photo(size: $size) }`;
    const directive = "directive @arguments on FRAGMENT_SPREAD";
    const files = { ...uses("react-relay"), "s.graphql": `${SCHEMA}\n${directive}`, "q.graphql": text };
    expect(await problemsIn(files)).toEqual([]);
  });

  test.each([
    ["graphql(`{ me { ...F } }`, [fragment]);", []],
    ["gql`{ me { ...F } } ${fragment}`;", []],
    ["graphql(`{ me { ...F } }`);", ["warning known-fragment-names"]],
  ])("the fragment in %s", async (code, problems) => {
    expect(await problemsIn({ "s.graphql": SCHEMA, "q.js": code })).toEqual(problems);
  });
});

describe("the notice about a missing schema", () => {
  test.each([
    [true, { "q.graphql": TYPO }],
    [false, { "q.graphql": TYPO, ...uses("gatsby") }],
    [false, { "s.graphql": "type Post @model { at: Date }", "fixtures/q.graphql": TYPO }],
  ])("is shown: %s, for %j", (isShown, files) => {
    expect(project(files).lint().stderr.includes("need a schema")).toBe(isShown);
  });
});
