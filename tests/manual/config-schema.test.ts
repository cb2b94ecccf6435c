import Ajv from "ajv";
import fs from "node:fs";
import path from "node:path";
import { CONFIGS, entriesOf, readPage } from "../support/docs.js";
import { project, ROOT } from "../support/project.js";

const validate = new Ajv().compile(JSON.parse(readPage("packages/cli/config.schema.json")));
const errorsOf = (config) => (validate(config) ? [] : validate.errors);

function valueOf({ language, text }) {
  if (language === "json") return JSON.parse(text);
  const body = text.replace(/^import .*/gm, "").replace("export default", "return");
  return new Function("defineConfig", body)((config) => config);
}

it.each(CONFIGS)("accepts the $language config in $page", (block) => {
  expect(errorsOf(valueOf(block))).toEqual([]);
});

const examples = entriesOf("examples").map((folder) => `${folder}/polyglint.config.json`);
it.each(examples.filter((file) => fs.existsSync(path.join(ROOT, file))))("accepts %s", (file) => {
  expect(errorsOf(JSON.parse(readPage(file)))).toEqual([]);
});

it("accepts the names that a plugin brings", () => {
  const block = { extends: ["a-package"], language: "scss", rules: { "scss/a": 2, "@scope/b/c": ["warn", {}] } };
  expect(errorsOf(block)).toEqual([]);
});

it.each(
  [
    { rule: {} },
    [{ extends: [{ ignore: [] }] }],
    { extends: "recommended" },
    { languageOptions: { shema: "a.graphql" } },
    { languageOptions: { sourceType: "esm" } },
    { linterOptions: { noInlineConfigs: true } },
    { rules: { eqeqe: "error" } },
    { rules: { "html/require-alt": "error" } },
    { disableAutofixes: { eqeqeq: "yes" } },
    { rules: { eqeqeq: "on" } },
  ].map((config) => [config]),
)("rejects %j, as lint does", (config) => {
  expect(validate(config)).toBe(false);
  expect(project({ "polyglint.config.json": config, "a.js": "" }).run().status).toBe(2);
});

it('lists the severities for "on", which is no slip for "off"', () => {
  const { stderr } = project({ "polyglint.config.json": { rules: { eqeqeq: "on" } }, "a.js": "" }).run();
  expect(stderr).toContain('"warn"');
  expect(stderr).not.toContain("Did you mean");
});
