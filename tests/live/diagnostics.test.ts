import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { codesOf, editor, eventually, rangeOf } from "../support/editor.js";

const configOf = (rules, more = {}) => ({ "polyglint.config.json": { rules, ...more } });
const noDebugger = configOf({ "no-debugger": "error" });

describe("documents", () => {
  it("lints the buffer as one types, clears it on close, and exits when told to", async () => {
    const { open, edit, close, expectCodes, connection, notify, server } = await editor({ ...noDebugger, "a.js": "" });
    expect(await open("a.js", "debugger;")).toMatchObject([
      { range: rangeOf(0, 0, 0, 9), severity: 1, source: "polyglint", code: "no-debugger" },
    ]);
    expect(await edit("a.js", { range: rangeOf(0, 8), text: "s" })).toEqual([]);
    expect(codesOf(await edit("a.js", "if ("))).toEqual(["syntax"]);
    await close("a.js");
    await expectCodes("a.js", []);

    await connection.sendRequest("shutdown");
    notify("exit");
    expect(await once(server, "close")).toEqual([0, null]);
  });

  it("counts UTF-16 units, and ends lines only where the protocol does", async () => {
    const { open } = await editor(noDebugger);
    expect((await open("a.js", '/*\u2028*/"😀";debugger;\r\ndebugger;')).map(({ range }) => range)).toEqual([
      rangeOf(0, 10, 0, 19),
      rangeOf(1, 0, 1, 9),
    ]);
    expect((await open("b.js", "\uFEFFdebugger;"))[0].range).toEqual(rangeOf(0, 1, 0, 10));
  });

  it("ends a burst of edits with the last version, and never goes back to an earlier one", async () => {
    const { open, edit, seen } = await editor(noDebugger);
    await open("a.js", "");
    const burst = Array.from({ length: 30 }, (_, index) => edit("a.js", "debugger;".repeat(index + 1)));
    expect(await burst.at(-1)).toHaveLength(30);
    await Promise.all(burst);
    const versions = seen.published.map(({ version }) => version);
    expect(versions).toEqual(versions.toSorted((a, b) => a - b));
    for (const { version, diagnostics } of seen.published) expect(diagnostics).toHaveLength(version - 1);
  });

  it("takes an untitled buffer's language from the editor", async () => {
    const { open } = await editor({});
    expect(codesOf(await open("untitled:1", '{"a":1,"a":2} // c', "jsonc"))).toEqual(["json/no-duplicate-keys"]);
    expect(codesOf(await open("untitled:2", "export const a: 1 = <b />; debugger;", "typescriptreact"))).toEqual([
      "no-debugger",
    ]);
    expect(codesOf(await open("untitled:3", "query {", "graphql"))).toEqual(["syntax"]);
    expect(await open("untitled:4", "debugger; {", "plaintext")).toEqual([]);
  });

  it("leaves out what the command line leaves out", async () => {
    const { open, write, expectCodes } = await editor({
      "polyglint.config.json": [{ ignores: ["dist/**"] }, { rules: { "no-debugger": 2 } }],
      "polyglint-suppressions.json": { "old.js": { "no-debugger": { count: 1 } } },
      "node_modules/a/polyglint.config.json": { rules: { "no-debugger": 2 } },
      ".gitignore": "built.js",
    });
    for (const name of ["dist/a.js", "built.js", "node_modules/a/a.js", "old.js", "notes.txt"]) {
      expect(await open(name, "debugger;")).toEqual([]);
    }
    write(".gitignore", "");
    await expectCodes("built.js", ["no-debugger"]);
  });

  it("gives each workspace folder its own config, also one that is added later or none at all", async () => {
    const files = {
      "one/polyglint.config.json": { rules: { "no-debugger": 2 } },
      "two/polyglint.config.json": { rules: { eqeqeq: 2 } },
      "three/.gitignore": "src",
    };
    const capabilities = { workspace: { workspaceFolders: true } };
    const { open, notify, uriOf, expectCodes } = await editor(files, { folders: ["one", "two"], capabilities });
    expect(codesOf(await open("one/a.js", "debugger; 1 == 2;"))).toEqual(["no-debugger"]);
    expect(codesOf(await open("two/a.js", "debugger; 1 == NaN;"))).toEqual(["eqeqeq"]);
    expect(codesOf(await open("three/src/a.js", "debugger;"))).toEqual(["no-debugger"]);
    const added = [{ name: "three", uri: uriOf("three") }];
    await notify("workspace/didChangeWorkspaceFolders", { event: { added, removed: [] } });
    await expectCodes("three/src/a.js", []);
  });
});

describe("dependents", () => {
  const UNKNOWN_FIELD = "graphql/fields-on-correct-type";
  const UNKNOWN_FRAGMENT = "graphql/known-fragment-names";
  const files = (schema = "schema.graphql") => ({
    ...configOf(
      { [UNKNOWN_FIELD]: 2, [UNKNOWN_FRAGMENT]: 2, "no-debugger": 2 },
      { languageOptions: { schema, documents: "src/**" } },
    ),
    "schema.graphql": "type Query { a: Int b: Int }",
    "src/fragment.graphql": "fragment F on Query { a }",
    "src/user.ts": "gql`query User { ...F }`;",
    "src/other.graphql": "query Other { b }",
    "src/plain.js": "",
  });

  it("updates the edited document first, then those that rest on it, and no others", async () => {
    const { open, edit, close, hover, seen, expectCodes } = await editor(files());
    const names = ["schema.graphql", "src/fragment.graphql", "src/user.ts", "src/other.graphql", "src/plain.js"];
    for (const name of names) expect(await open(name)).toEqual([]);
    /** A request waits for one check at most, so after one for each document all have had their turn. */
    const publishedBy = async (change) => {
      seen.published.length = 0;
      await change;
      for (let turn = 0; turn <= names.length; turn++) await hover("src/plain.js", 0, 0);
      return seen.published.map(({ name }) => name);
    };

    expect(await publishedBy(edit("src/other.graphql", "query Other { a b }"))).toEqual(["src/other.graphql"]);
    expect(await publishedBy(edit("src/fragment.graphql", "fragment G on Query { a }"))).toEqual([
      "src/fragment.graphql",
      "src/user.ts",
    ]);
    await expectCodes("src/user.ts", [UNKNOWN_FRAGMENT]);

    const afterSchema = await publishedBy(edit("schema.graphql", "type Query { a: Int }"));
    expect(afterSchema[0]).toBe("schema.graphql");
    expect(afterSchema).not.toContain("src/plain.js");
    await expectCodes("src/other.graphql", [UNKNOWN_FIELD]);

    await close("schema.graphql");
    await expectCodes("src/other.graphql", []);
  });

  it.each(["schema.graphql", "**/*.graphql"])(
    "builds the schema %s once while an operation is edited",
    async (schema) => {
      const { open, edit } = await editor({
        "schema.graphql": "type Query { a: Int b: Int }",
        "query.graphql": "{ a }",
        "polyglint.config.mjs": `
        const schemas = new Set();
        const create = (context) => ({ Document(node) {
          schemas.add(context.sourceCode.parserServices.schema);
          context.report({ node, message: "Schemas: " + schemas.size });
        } });
        const rules = { count: { meta: { languages: ["graphql"] }, create } };
        export default { plugins: { p: { rules } }, rules: { "p/count": 2 }, languageOptions: { schema: "${schema}" } };`,
      });
      await open("query.graphql");
      await edit("query.graphql", "{ a");
      expect((await edit("query.graphql", "{ a b }"))[0].message).toBe("Schemas: 1");
    },
  );

  it("finds a fragment in a buffer that has no file yet", async () => {
    const { open, close, expectCodes } = await editor(files());
    expect(codesOf(await open("src/new.graphql", "{ ...New }"))).toEqual([UNKNOWN_FRAGMENT]);
    await open("src/newer.graphql", "fragment New on Query { a }");
    await expectCodes("src/new.graphql", []);
    await close("src/newer.graphql");
    await expectCodes("src/new.graphql", [UNKNOWN_FRAGMENT]);
  });

  it("watches by itself: files and folders that change, come and go", async () => {
    const { open, write, root, expectCodes } = await editor({
      ...files("generated/schema.graphql"),
      ".gitignore": "generated",
      "generated/schema.graphql": "type Query { a: Int }",
    });
    expect(codesOf(await open("src/a.graphql", "{ b ...New }"))).toEqual([UNKNOWN_FIELD, UNKNOWN_FRAGMENT]);
    write("src/deep/er/new.graphql", "fragment New on Query { a }");
    await expectCodes("src/a.graphql", [UNKNOWN_FIELD]);
    fs.rmSync(path.join(root, "generated"), { recursive: true });
    write("generated/schema.graphql", "type Query { a: Int b: Int }");
    await expectCodes("src/a.graphql", []);
    fs.renameSync(path.join(root, "src/deep"), path.join(root, "away"));
    await expectCodes("src/a.graphql", [UNKNOWN_FRAGMENT]);
    write("generated/schema.graphql", "type Query { a: Int }");
    await expectCodes("src/a.graphql", [UNKNOWN_FIELD, UNKNOWN_FRAGMENT]);
  });

  it("leaves watching to a client that offers it, and does not read the disk for a keystroke", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const { open, edit, write, notify, uriOf, seen, expectCodes } = await editor(files(), { capabilities });
    await open("src/a.graphql", "{ ...F }");
    expect(seen.registered).toMatchObject([{ method: "workspace/didChangeWatchedFiles" }]);
    write("schema.graphql", "type Query { a: Int c: Int }");
    write("src/new.graphql", "fragment New on Query { a }");
    expect(codesOf(await edit("src/a.graphql", "{ c ...New }"))).toEqual([UNKNOWN_FIELD, UNKNOWN_FRAGMENT]);

    const changes = [
      { uri: uriOf("schema.graphql"), type: 2 },
      { uri: uriOf("src/new.graphql"), type: 1 },
    ];
    await notify("workspace/didChangeWatchedFiles", { changes });
    await expectCodes("src/a.graphql", []);
  });

  it("reloads a graphql-config file", async () => {
    const { open, write, expectCodes } = await editor({
      ...configOf({ [UNKNOWN_FIELD]: 2 }),
      "graphql.config.js": 'module.exports = { schema: "a.graphql" };',
      "a.graphql": "type Query { a: Int }",
      "b.graphql": "type Query { b: Int }",
    });
    expect(codesOf(await open("query.graphql", "{ b }"))).toEqual([UNKNOWN_FIELD]);
    write("graphql.config.js", 'module.exports = { schema: "b.graphql" };');
    await expectCodes("query.graphql", []);
  });
});

describe("configs", () => {
  it.each(["mjs", "ts"])("reloads a config in .%s, and a module that it imports", async (extension) => {
    const { open, write, expectCodes } = await editor({
      [`polyglint.config.${extension}`]: `import rules from "./lint/rules.${extension}"; export default { rules };`,
      [`lint/rules.${extension}`]: 'export default { "no-debugger": 2 };',
    });
    expect(codesOf(await open("src/a.js", "debugger; a == b;"))).toEqual(["no-debugger"]);
    write(`lint/rules.${extension}`, "export default { eqeqeq: 2 };");
    await expectCodes("src/a.js", ["eqeqeq"]);
    write("src/polyglint.config.json", { rules: { "no-undef": 2 } });
    await expectCodes("src/a.js", ["no-undef", "no-undef"]);
  });

  it("reloads a module that is required by a computed name", async () => {
    const { open, write, expectCodes } = await editor({
      "polyglint.config.cjs": 'module.exports = { rules: require(__dirname + "/rules.cjs") };',
      "rules.cjs": "module.exports = {};",
    });
    expect(await open("a.js", "debugger;")).toEqual([]);
    write("rules.cjs", 'module.exports = { "no-debugger": 2 };');
    await expectCodes("a.js", ["no-debugger"]);
  });

  const mended = 'export default { rules: { "no-debugger": 2 } };';
  it.each([
    ["a syntax error", "export default {", "could not be loaded", "polyglint.config.mjs", mended],
    ["an unknown rule", "export default { rules: { nope: 2 } };", "nope", "polyglint.config.mjs", mended],
    ["an exit", "process.exit(3);", "exit code 3", "polyglint.config.mjs", mended],
    ["a missing import", 'export { default } from "./new/base.mjs";', "base.mjs", "new/base.mjs", mended],
    ["a broken base", 'export default { extends: ["./broken.mjs"] };', "broken.mjs", "broken.mjs", mended],
  ])("shows %s once, and goes on when it is mended", async (_, config, words, file, text) => {
    const { open, edit, write, seen, expectCodes } = await editor({
      "polyglint.config.mjs": config,
      "broken.mjs": "{",
    });
    expect(await open("a.js", "debugger;")).toEqual([]);
    await edit("a.js", "debugger; ");
    expect(seen.shown).toEqual([expect.stringContaining(words)]);
    write(file, text);
    await expectCodes("a.js", ["no-debugger"]);
  });

  it("outlives a plugin that prints, throws, exits or hangs", async () => {
    const { open, edit, write, seen, expectCodes } = await editor({
      "polyglint.config.mjs": `
        import fs from "node:fs";
        const create = () => ({ Identifier({ name }) {
          if (name === "print") console.log("logged"), fs.writeSync(1, "written\\r\\n\\r\\n");
          if (name === "fail") throw new Error("On purpose.");
          if (name === "exit") process.exit(1);
          if (name === "hang") for (fs.writeSync(2, "hanging"); ; );
        } });
        export default { plugins: { p: { rules: { r: { create } } } }, rules: { "p/r": 2, "no-debugger": 2 } };`,
    });
    expect(codesOf(await open("a.js", "print; debugger;"))).toEqual(["no-debugger"]);
    await eventually(() => expect(seen.stderr).toContain("logged\nwritten"));
    expect((await edit("a.js", "fail;"))[0].message).toContain("On purpose.");
    await edit("a.js", "exit;");
    expect(seen.shown).toEqual([expect.stringContaining("exit code 1")]);
    expect(codesOf(await open("b.js", "debugger;"))).toEqual(["no-debugger"]);

    const hung = edit("a.js", "hang;");
    await eventually(() => expect(seen.stderr).toContain("hanging"));
    write("polyglint.config.mjs", 'export default { rules: { "no-undef": 2 } };');
    await hung;
    await expectCodes("a.js", ["no-undef"]);
  });
});
