import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createLinter } from "polyglint";
import { project, ROOT } from "./support/project.js";

const SCHEMA = `type Query { user(id: ID!): User, viewer: User, users(filter: Filter): [User] }
type User { id: ID!, name: String, friend: User, avatar(size: Int!): String }
input Filter { name: String!, age: Int }`;

const configWith = (languageOptions, preset = "graphql/recommended") => [{ extends: [preset], languageOptions }];
const withSchema = { "schema.graphql": SCHEMA, "polyglint.config.json": configWith({ schema: "schema.graphql" }) };

/** Lints text that is not saved, and gives the rule of each problem. */
async function lintText(files, filePath, text, block = {}) {
  const { root } = project({ "schema.graphql": SCHEMA, ...files });
  const config = [...configWith({ schema: "schema.graphql" }), block];
  const { messages } = await (await createLinter({ cwd: root, config })).lintText(text, { filePath });
  return messages.map(({ ruleId, message }) => ruleId?.replace("graphql/", "") ?? message);
}

describe("without config", () => {
  test("what other files define is no problem, and the missing schema gets one notice", () => {
    const { status, problems, stderr } = project({
      "a.graphql": "query A($size: Int!) { viewer { ...Avatar ...FromPackage } }",
      "b.graphql": "fragment Avatar on User { avatar(size: $size) }",
      "c.graphql": "extend type User @key { posts: [Post] }",
      "empty.graphql": "",
      "comment.gql": "# nothing yet\n",
    }).lint();
    expect({ status, problems }).toEqual({ status: 0, problems: [] });
    expect(stderr.match(/need a schema/g)).toHaveLength(1);
  });
});

describe("schema sources", () => {
  const query = { "q.graphql": "{ viewer { nmae } }" };
  const typo = ["q.graphql:1:12 graphql/fields-on-correct-type"];
  const { buildSchema, introspectionFromSchema } = createRequire(path.join(ROOT, "packages/lang-graphql/"))("graphql");

  test.each([
    ["globs", { "s/a.graphql": "type Query { a: Int }", "s/b.graphql": SCHEMA }, "s/*.graphql"],
    ["code", { "s.ts": `export const typeDefs = gql\`${SCHEMA}\`;` }, "s.ts"],
    ["introspection", { "s.json": { data: introspectionFromSchema(buildSchema(SCHEMA)) } }, "s.json"],
    ["a folder", { "s/deep/a.gql": SCHEMA, "s/notes.md": "Not GraphQL" }, "s"],
    [
      "several introspection results",
      {
        "a.json": introspectionFromSchema(buildSchema("type Query { a: Int }")),
        "b.json": introspectionFromSchema(buildSchema(SCHEMA)),
      },
      "{a,b}.json",
    ],
    ["imports", { "s.graphql": '# import * from "./t.graphql"\nscalar A', "t.graphql": SCHEMA }, "s.graphql"],
  ])("%s", (_, files, schema) => {
    expect(project({ ...files, ...query, "polyglint.config.json": configWith({ schema }) }).lint().problems).toEqual(
      typo,
    );
  });

  test("each project has its own schema and fragments", () => {
    const entry = (name) => ({ schema: `${name}.graphql`, documents: `./${name}/**/*.graphql` });
    const { problems } = project({
      "graphql.config.json": { projects: { a: entry("a"), b: entry("b") } },
      "a.graphql": "type Query { a: Int }",
      "b.graphql": "type Query { b: Int }",
      "a/q.graphql": "{ a ...F } fragment F on Query { a }",
      "b/q.graphql": "{ a ...F }",
    }).lint();
    expect(problems).toEqual([
      "b/q.graphql:1:3 graphql/fields-on-correct-type",
      "b/q.graphql:1:8 graphql/known-fragment-names",
    ]);
  });

  test("a URL gets advice, and a wrong setting ends the run", () => {
    const url = "https://api.invalid/graphql";
    expect(project({ ...query, ".graphqlrc.json": { schema: { [url]: {} } } }).lint()).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Save the schema to a file"),
    });
    for (const [schema, advice] of [
      [url, "Save the schema to a file"],
      ["gone.graphql", 'no file matches the schema "gone.graphql"'],
    ]) {
      const run = project({ ...query, "polyglint.config.json": configWith({ schema }) }).lint();
      expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
    }
  });

  test.each([
    ["type Query { viewer: }", "schema.graphql:1:22 null"],
    ["type Query { viewer: Usr }", "schema.graphql:1:22 graphql/known-type-names"],
    ["type Query { viewer: I } input I { a: Int }", "schema.graphql:1:22 graphql/valid-schema"],
  ])("the broken schema %s is reported once", (schema, problem) => {
    const files = { "schema.graphql": schema, "a.graphql": "{ viewer { id } }", "b.graphql": "{ viewer { id } }" };
    expect(project({ ...withSchema, ...files }).lint().problems).toEqual([problem]);
  });

  test("federation and client directives can be declared", async () => {
    const subgraph = 'extend type Post @key(fields: "id") { id: ID! @external }';
    const client = '{ viewer @connection(key: "a") @mine { cart @client { total } } }';
    const declared = { languageOptions: { knownDirectives: ["federation", "apollo-client", "@mine"] } };
    expect(await lintText({}, "a.graphql", subgraph)).toHaveLength(3);
    expect(await lintText({}, "a.graphql", client)).toHaveLength(4);
    expect(await lintText({}, "a.graphql", `${subgraph} ${client}`, declared)).toEqual([]);
    const link = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])';
    expect(await lintText({}, "a.graphql", `${link} ${subgraph}`)).toEqual([]);
  });
});

describe("fragments", () => {
  const avatar = "fragment Avatar on User { avatar(size: $size) }";
  const operations = { rules: { "graphql/unique-fragment-name": 2, "graphql/no-unused-fragments": 2 } };

  test.each([
    [{ "x/f.graphql": avatar }, ""],
    [{ "f.tsx": `gql\`${avatar}\`` }, ""],
    [{ "f.html": `<script>gql\`${avatar}\`</script>` }, ""],
    [{ "node_modules/lib/f.graphql": avatar }, '#import "lib/f.graphql"\n'],
    [{ "a.graphql": "fragment Avatar on User { id }", "z.graphql": avatar }, '# import Avatar from "./z.graphql"\n'],
  ])("resolve in %j", async (files, head) => {
    const lint = (variables) => lintText(files, "q.graphql", `${head}query Q${variables} { viewer { ...Avatar } }`);
    expect(await lint("($size: Int!)")).toEqual([]);
    expect(await lint("($size: ID!)")).toEqual(["variables-in-allowed-position"]);
    expect(await lint("")).toEqual(["no-undefined-variables"]);
  });

  test("unsaved text replaces the saved one", async () => {
    const saved = { "q.ts": "gql`fragment Old on User { id }`; gql`fragment Kept on User { id }`;" };
    const text =
      "gql`fragment New on User { id }`; gql`fragment Kept on User { name }`; gql`{ viewer { ...New ...Kept ...Old } }`;";
    expect(await lintText(saved, "q.ts", text, operations)).toEqual(["known-fragment-names"]);
    expect(await lintText({}, "schema.graphql", "type Query { viewer: User }")).toEqual(["known-type-names"]);
  });

  test("a cycle through another file is found, and a syntax error there does not echo", async () => {
    const text = "fragment A on User { ...B }";
    expect(await lintText({ "b.graphql": "fragment B on User { ...A }" }, "a.graphql", text)).toEqual([
      "no-fragment-cycles",
    ]);
    expect(await lintText({ "b.graphql": "fragment B on User { ...A" }, "a.graphql", text, operations)).toEqual([]);
  });
});

describe("interpolations", () => {
  const all = {
    extends: ["graphql/operations"],
    rules: { "graphql/naming-convention": 0, "graphql/no-unused-fragments": 0 },
  };

  test.each([
    "${Fragments} query Q { viewer { id ...Given } BAD } ${More}",
    "query ${name} { viewer { id } BAD }",
    "query Q${name}($id: ID!) { user(id: $id) { id } BAD }",
    "query Q($size: Int!) { viewer { ${fields} } BAD }",
    "query Q($size: Int!) { viewer { ...${name} } BAD }",
    "query Q($size: Int!) { viewer { id ... on ${Type} { x } } BAD }",
    "query Q($id: ID!) { user(${args}) { id } BAD }",
    "query Q($id: ID!) { user(id: ${id}) { id } BAD }",
    "query Q { user(${name}: 1) { id } BAD }",
    "query Q { user ${args} { id } BAD }",
    "query Q { viewer ${selections} BAD }",
    "query Q { users(filter: { ${pairs} }) { id } BAD }",
    "query Q(${variables}) { user(id: $id) { id } BAD }",
    "query Q ${variables} { user(id: $id) { id } BAD }",
    "query Q($id: ${Type}) { user(id: $id) { id } BAD }",
    "query Q($id: ID ${fallback}) { user(id: $id) { id } BAD }",
    "query Q($${name}: ID!) { user(id: $id) { id } BAD }",
    "query Q($id: ID!) { user(id: $${name}) { id } BAD }",
    "query Q { viewer @${directive} { id ${a} ${a} } BAD }",
    'query Q { user(id: "${id}") { id } # ${note}\n BAD }',
  ])("%s", async (template) => {
    expect(await lintText({}, "q.ts", `gql\`${template.replace("BAD", "")}\``, all)).toEqual([]);
    expect(await lintText({}, "q.ts", `gql\`${template}\``, all)).toEqual(["fields-on-correct-type"]);
  });

  test.each(["type Query { viewer: User } type User { ${fields} }", "${base} extend type Query { viewer: User }"])(
    "in the schema %s",
    (sdl) => {
      const files = { "s.ts": `gql\`${sdl}\``, "q.graphql": "{ viewer { name } }" };
      expect(project({ ...files, "polyglint.config.json": configWith({ schema: "s.ts" }) }).lint().problems).toEqual(
        [],
      );
    },
  );

  test("one in the place of the operation's kind leaves the region alone", async () => {
    expect(await lintText({}, "q.ts", "gql`${head} { id }`; gql`${kind} Q { id }`", all)).toEqual([]);
  });
});

describe("a plugin's rule", () => {
  test("tells the schema's types apart with its own copy of the package", () => {
    const { root, lint } = project({
      "schema.graphql": `${SCHEMA} extend type User { role: Role! } enum Role { ADMIN }`,
      "q.graphql": "{ users { role id } }",
      "polyglint.config.mjs": `import * as library from "@polyglint/lang-graphql";
        const held = (type) => ["isObjectType", "isEnumType", "isScalarType", "isListType", "isNonNullType"]
          .filter((name) => library[name](type));
        const kinds = library.defineRule({
          meta: { languages: ["graphql"], messages: { kinds: "{{outer}} of {{inner}}" } },
          create: (context) => ({
            Field(node) {
              const { type } = context.sourceCode.parserServices.getTypeInfo(node);
              const data = { outer: held(type).join(), inner: held(library.getNamedType(type)).join() };
              context.report({ node, messageId: "kinds", data });
            },
          }),
        });
        export default [
          { plugins: { p: { rules: { kinds } } }, rules: { "p/kinds": 2 }, languageOptions: { schema: "schema.graphql" } },
        ];`,
    });
    fs.mkdirSync(path.join(root, "node_modules/@polyglint"), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "packages/lang-graphql"), path.join(root, "node_modules/@polyglint/lang-graphql"));
    expect(lint(["q.graphql"]).results[0].messages.map(({ message }) => message)).toEqual([
      "isListType of isObjectType",
      "isNonNullType of isEnumType",
      "isNonNullType of isScalarType",
    ]);
  });
});

describe("hostile documents", () => {
  const rules = Object.fromEntries(
    ["require-selections", "no-deprecated", "no-unused-fragments"].map((name) => [`graphql/${name}`, 2]),
  );
  const nested = (levels) => `{ viewer { id ${"friend { id ".repeat(levels - 2)}${"}".repeat(levels)}`;

  test("1,000 levels lint, and far more name the limit", async () => {
    expect(await lintText({}, "q.graphql", nested(1000), { rules })).toEqual([]);
    for (const text of [nested(1300), nested(100_000), `{ a(b: ${"[".repeat(100_000)}) }`]) {
      expect(await lintText({}, "q.graphql", text)).toEqual([expect.stringContaining("limit of 1200 levels")]);
    }
  });

  test("fragments that double at each level are not expanded", async () => {
    const fragments = Array.from(
      { length: 60 },
      (_, n) => `fragment F${n} on User { id a: friend { ...F${n + 1} } b: friend { ...F${n + 1} } }`,
    );
    const text = `query Q($unused: Int) { viewer { ...F0 } } ${fragments.join("\n")} fragment F60 on User { id }`;
    const depth = { "graphql/selection-set-depth": [2, { maxDepth: 100 }] };
    expect(await lintText({}, "q.graphql", text, { rules: { ...rules, ...depth } })).toEqual(["no-unused-variables"]);
  });
});
