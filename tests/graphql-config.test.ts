import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import fc from "fast-check";
import { createLinter } from "polyglint";
import { runs } from "./properties/texts.js";
import { project } from "./support/project.js";

const { loadConfigSync } = createRequire(import.meta.url)("graphql-config");

const SCHEMA = "type Query { title: String }";
const CONFIG = [{ rules: { "graphql/fields-on-correct-type": 2, "graphql/known-fragment-names": 2 } }];

/** The names of the fields and fragments that are unknown in a text. */
async function unknownIn(linter, filePath, text) {
  const { messages } = await linter.lintText(text, { filePath });
  return messages.map(({ message }) => /["`](\w+)["`]/.exec(message)[1]);
}

async function check(files, text = "{ title pages }", filePath = "src/q.graphql") {
  const { root } = project({ "s.graphql": SCHEMA, ...files });
  return unknownIn(await createLinter({ cwd: root, config: CONFIG }), filePath, text);
}

afterEach(() => vi.unstubAllEnvs());

describe("files", () => {
  const json = '{ "schema": "s.graphql" }';
  const texts = {
    ts: "export default { schema: 's.graphql' as string };",
    cts: `module.exports = ${json};`,
    mts: `export default ${json};`,
    js: `module.exports = ${json};`,
    cjs: `module.exports = ${json};`,
    mjs: `export default ${json};`,
    json,
    yaml: "schema: s.graphql",
    yml: "schema: ./s.graphql",
    toml: '[projects.shop]\nschema = ["s.graphql"]',
  };

  test.each([
    ...Object.entries(texts).flatMap(([extension, text]) => [
      [`graphql.config.${extension}`, text],
      [`.graphqlrc.${extension}`, text],
    ]),
    [".graphqlrc", json],
    [".graphqlrc", "schema:\n  - s.graphql"],
    ["package.json", `{ "graphql": ${json} }`],
    ...["", ".json", ".yaml", ".yml"].map((extension) => [
      `.graphqlconfig${extension}`,
      '{ "schemaPath": "s.graphql" }',
    ]),
  ])("%s", async (name, text) => {
    expect(await check({ [name]: text })).toEqual(["pages"]);
  });

  test("an empty file, and a package.json without the key, are passed over", async () => {
    const empty = {
      "src/.graphqlrc.json": "",
      "src/.graphqlrc.yml": "# later",
      "src/package.json": { name: "graphql" },
    };
    expect(await check({ ...empty, ".graphqlrc": json })).toEqual(["pages"]);
  });

  test.each([
    [".graphqlrc.yml", "schema: 1", 'cannot be used: "schema" has the wrong type.'],
    [".graphqlrc.yml", "s.graphql", "cannot be used: it is not an object."],
    [".graphqlrc.yml", "schema: ${NOT_SET}", 'no file matches the schema "$NOT_SET"'],
    [".graphqlrc.yml", "schema: [s.graphql, ${TOKEN}", "cannot be used"],
    [".graphqlrc.toml", "schema = ${TOKEN}", "cannot be used"],
    [".graphqlrc.yml", "schema: |\n  type Query {\n  a: }", ".graphqlrc.yml (inline text 1):2 has a syntax error"],
    [".graphqlrc.yml", "schema: [gone.graphql, scalar A]", 'no file matches the schema "gone.graphql"'],
    [".graphqlrc.yml", "schema: s.graphql\ninclude: app/**", ".graphqlrc.yml has no project for some of the files"],
  ])("%s with %j gets a notice", async (name, text, notice) => {
    vi.stubEnv("TOKEN", "hunter2");
    const { root } = project({ [name]: text, "s.graphql": SCHEMA });
    const notices = [];
    const linter = await createLinter({ cwd: root, config: CONFIG, onNotice: (message) => notices.push(message) });
    expect(await unknownIn(linter, "q.graphql", "{ pages }")).toEqual([]);
    expect(notices.join()).toContain(notice);
    expect(notices.join()).not.toContain("hunter2");
  });
});

describe("forms", () => {
  test.each([
    "schema: s.graphql\ndocuments:\ninclude:\nexclude:\nextensions:\nprojects:",
    "schema: [s.graphql, null, '']\ndocuments: []\nprojects: {}",
    "projects:\n  later:\n  shop:\n    schema: s.graphql",
    "schema:\n  - s.graphql:\n      assumeValid: true",
    "schema:\n  s.graphql:",
    "schema: { '*.graphql': { ignore: [more.graphql] } }",
    "schema: ['*.graphql', '!more.graphql']",
    `schema: '${SCHEMA}'`,
    "schema:\n  - scalar Date\n  - |\n    type Query {\n      title: Date\n    }",
    "schema: >\n  s.graphql\n",
    "schemaPath: s.graphql\nincludes: [src/**]\nexcludes: [src/old/**]",
    "schema: ${FILE}",
    "schema: ${FILE:more.graphql}",
    "schema: ${EMPTY:s.graphql}",
    "schema: ${NOT_SET: 's.graphql' }",
    'schema: "${NOT_SET:"s.graphql"}"',
    "schema: [${NOT_SET:s}.${NOT_SET:graphql}]",
    "schema: ./${FILE:*.{gql,graphql}}",
    "schema: ${LIST}",
    "shared: &shared\n  schema: ${FILE}\nprojects:\n  shop:\n    <<: *shared",
  ])("%j", async (text) => {
    vi.stubEnv("FILE", "s.graphql").stubEnv("EMPTY", "").stubEnv("LIST", "[s.graphql, scalar A]");
    const more = { "more.graphql": "extend type Query { pages: Int }" };
    expect(await check({ ...more, ".graphqlrc.yml": text })).toEqual(["pages"]);
  });

  test("inline text adds to the schema and to the documents", async () => {
    const config = {
      schema: ["s.graphql", "extend type Query { pages: Int }"],
      documents: ["f/*.graphql", "fragment A on Query { title }"],
      exclude: "f/c.graphql",
    };
    const files = { "f/b.graphql": "fragment B on Query { title }", "f/c.graphql": "fragment C on Query { title }" };
    const text = "{ title pages ...A ...B ...C }";
    expect(await check({ ...files, ".graphqlrc.json": config }, text, "f/q.graphql")).toEqual(["C"]);
  });

  test.each([
    [".graphqlrc.yml", "schema: ${FILE:s.graphql}"],
    [".graphqlrc.toml", 'schema = "${FILE:s.graphql}"'],
    ["graphql.config.cjs", 'module.exports = { schema: process.env.FILE ?? "s.graphql" };'],
  ])("the cache follows a variable in %s", (name, text) => {
    const { lint } = project({
      [name]: text,
      "s.graphql": SCHEMA,
      "t.graphql": "type Query { pages: Int }",
      "q.graphql": "{ pages }",
    });
    expect(lint(["--cache", "q.graphql"]).problems).toHaveLength(1);
    expect(lint(["--cache", "q.graphql"], { env: { FILE: "t.graphql" } }).problems).toEqual([]);
  });
});

describe("the project of a file", () => {
  const NAMES = ["shop", "default", "admin"];
  const ALL_FIELDS = `{ ${NAMES.join(" ")} }`;
  const schemaOf = (name) => `type Query { ${name}: Int }`;
  const schemas = Object.fromEntries(NAMES.map((name) => [`schemas/${name}.graphql`, schemaOf(name)]));

  test.each([
    [{ documents: ["a/**", "!a/old/**"] }, "a/q.graphql", "shop"],
    [{ documents: ["a/**", "!a/old/**"] }, "a/old/q.graphql", "admin"],
    [{ documents: ["a/**", "!a/old/**"] }, "b/q.graphql", "admin"],
    [{ include: "!b/**" }, "a/q.graphql", "shop"],
    [{ include: "!b/**" }, "b/q.graphql", "admin"],
    [{ documents: { "a/**": {}, "b/**": {} } }, "b/q.graphql", "shop"],
  ])("with %j, %s belongs to %s", async (keys, file, name) => {
    const projects = {
      shop: { schema: schemaOf("shop"), ...keys },
      admin: { schema: schemaOf("admin"), documents: "**" },
    };
    const unknown = await check({ ".graphqlrc.json": { projects } }, ALL_FIELDS, file);
    expect(unknown).toEqual(NAMES.filter((other) => other !== name));
  });

  const joined = (folders, names) =>
    fc
      .tuple(fc.array(fc.constantFrom(...folders), { maxLength: 2 }), fc.constantFrom(...names))
      .map((parts) => parts.flat().join("/"));
  const file = joined(["a", "b", ".c"], ["q.graphql", "r.gql", ".s.graphql"]);
  const glob = fc
    .tuple(
      fc.constantFrom("", "./", "b/../"),
      joined(
        ["a", "b", "*", "**", "{a,b}", "[ab]"],
        ["*", "**", "a", "*.graphql", "*.{gql,graphql}", "?.gql", "q.graphql"],
      ),
    )
    .map((parts) => parts.join(""));
  const spelled = (text) => fc.constantFrom(text, ...(/[{}]/.test(text) ? [] : [`\${NOT_SET:${text}}`]));
  const listOf = (item) => fc.oneof(item, fc.array(item, { maxLength: 3 }), fc.constant(null));
  const globs = listOf(glob.chain(spelled));
  const pointers = listOf(
    fc.oneof(
      glob.chain(spelled),
      glob.map((text) => ({ [text]: {} })),
    ),
  );

  function entry(name) {
    const location = `schemas/${name}.graphql`;
    const schema = fc.oneof(
      spelled(location),
      fc.constantFrom(
        `\${SCHEMAS}/${name}.graphql`,
        [location],
        [{ [location]: {} }],
        schemaOf(name),
        `schemas/${name}.*`,
      ),
    );
    return fc.oneof(
      fc.record({ schema, documents: pointers, include: globs, exclude: globs }, { requiredKeys: ["schema"] }),
      fc.record({ schema, documents: pointers }, { requiredKeys: ["schema"] }),
      fc.record({ schemaPath: spelled(location), includes: globs, excludes: globs }, { requiredKeys: ["schemaPath"] }),
    );
  }
  const config = fc.oneof(
    entry("default"),
    ...[1, 2].map((minLength) =>
      fc
        .shuffledSubarray(NAMES, { minLength })
        .chain((names) =>
          fc.record({ projects: fc.record(Object.fromEntries(names.map((name) => [name, entry(name)]))) }),
        ),
    ),
  );
  const configName = fc.constantFrom(".graphqlrc", ".graphqlrc.yml", "graphql.config.yaml", ".graphqlconfig.yml");

  /** The fields that the library's schema for a file lacks. */
  function expectedFor(library, file) {
    let chosen;
    try {
      chosen = library.getProjectForFile(file);
    } catch (error) {
      expect(error.message).toContain("doesn't match any project");
      return [];
    }
    const fields = chosen.getSchemaSync().getQueryType().getFields();
    return NAMES.filter((name) => !fields[name]);
  }

  test("is the one that graphql-config chooses", async () => {
    vi.stubEnv("SCHEMAS", "./schemas");
    const { root, write } = project(schemas);
    const outcomes = new Set();
    const property = fc.asyncProperty(
      configName,
      config,
      fc.array(file, { minLength: 4, maxLength: 6 }),
      async (name, value, files) => {
        write(name, value);
        try {
          const library = loadConfigSync({ rootDir: root });
          const linter = await createLinter({ cwd: root, config: CONFIG });
          for (const file of files) {
            const expected = expectedFor(library, path.join(root, file));
            expect(await unknownIn(linter, file, ALL_FIELDS), file).toEqual(expected);
            outcomes.add(expected.join());
          }
        } finally {
          fs.rmSync(path.join(root, name));
        }
      },
    );
    await fc.assert(property, runs(100));
    expect(outcomes.size).toBe(NAMES.length + 1);
  });
});
