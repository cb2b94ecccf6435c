/** A plugin can do all that a built-in does, although the executable has its own copy of core. */
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { commitAll } from "./support/git.js";
import { project, ROOT } from "./support/project.js";

const built = (name) => pathToFileURL(path.join(ROOT, "packages", name, "dist/index.js")).href;

/** A file is a `Note`, and all after a `>` is JSON. */
const NOTES = `import { RegionBuilder } from "${built("core")}";
const notes = {
  parse: (text) => ({ ast: { type: "Note", range: [0, text.length] }, visitorKeys: { Note: [] } }),
  embedded: ({ text }) => [new RegionBuilder(text).copy([text.indexOf(">") + 1, text.length]).build({ extension: ".json" })],
};`;

it("reports a plugin's ConfigError once, as a mistake in the config", () => {
  const { run } = project({
    "polyglint.config.mjs": `import { ConfigError } from "${built("core")}";
      const create = () => { throw new ConfigError({ source: "The config", key: "settings.team" }, "Name a team."); };
      export default { plugins: { p: { rules: { r: { create } } } }, rules: { "p/r": "error" } };`,
    "a.js": "",
    "b.js": "",
  });
  expect(run()).toEqual({ status: 2, stdout: "", stderr: "polyglint: The config, at settings.team: Name a team.\n" });
});

it("runs a rule in the languages of its defineRule", () => {
  const { lint } = project({
    "polyglint.config.mjs": `import { defineRule } from "${built("lang-json")}";
      const r = defineRule({ meta: {}, create: (context) => ({ array: (node) => context.report({ node, message: "No." }) }) });
      export default { plugins: { p: { rules: { r } } }, rules: { "p/r": "error" } };`,
    "a.json": "[]",
    "b.jsonc": "[]",
  });
  expect(lint().problems).toEqual(["a.json:1:1 p/r", "b.jsonc:1:1 p/r"]);
});

it("finds the regions of a lazy language that does not say whether it has any", () => {
  const { lint } = project({
    "polyglint.config.mjs": `${NOTES}
      const languages = { notes: { files: ["*.note"], load: async () => notes } };
      export default { plugins: { p: { languages } }, rules: { "json/no-duplicate-keys": "error" } };`,
    "a.note": '>{"a":1,"a":2}',
  });
  expect(lint().problems).toEqual(["a.note:1:9 json/no-duplicate-keys"]);
});

it("decodes and saves a file in the encoding that its language finds declared", () => {
  const { run, root } = project({
    "polyglint.config.mjs": `${NOTES}
      const languages = { notes: { ...notes, files: ["*.note"], declaredEncoding: () => "koi8-r" } };
      const create = (context) => ({ Note(node) {
        if (context.sourceCode.text === "\u0434") context.report({ node, message: "No.", fix: (fixer) => fixer.replaceText(node, "\u0430") });
      } });
      export default { plugins: { p: { languages, rules: { r: { create } } } }, rules: { "p/r": "error" } };`,
    "a.note": Buffer.from([0xc4]),
  });
  expect(run(["--fix"]).status).toBe(0);
  expect([...fs.readFileSync(path.join(root, "a.note"))]).toEqual([0xc1]);
});

it("follows what a plugin's rule reads, and a JSON Schema, with --changed", () => {
  const { lint, write, root } = project({
    "polyglint.config.mjs": `const create = (context) => (context.project.readFile(context.filename + ".txt"), {});
      export default { plugins: { p: { rules: { r: { create } } } }, rules: { "p/r": "error", "json/valid-schema": "error" } };`,
    "a.js": "",
    "b.js": "",
    "a.json": { $schema: "./one.schema" },
    "b.json": {},
    "one.schema": "{}",
  });
  commitAll(root);
  write("a.js.txt", "new");
  write("one.schema", '{ "type": "object" }');
  expect(lint(["--changed"]).files).toEqual(["a.js", "a.json"]);
});
