import { explainRule } from "@polyglint/host/explain";
import { builtInPlugins, PRIMARY_PLUGIN } from "../../packages/cli/src/built-ins.js";
import { readPage } from "../support/docs.js";
import { project } from "../support/project.js";

/** Lines that need no description: they lead to an object's keys, and each key has one. */
const LEADS_TO_KEYS = /^- (?:Option \d+|Each option): `object`$|^ +- (?:The same keys as |Or else:)/;

const optionLinesOf = (explanation) =>
  (/^## Options\n([^]*?)(?=^## |$(?![^]))/m.exec(explanation)?.[1] ?? "")
    .split("\n")
    .filter((line) => /^ *- /.test(line));

const optionLines = new Map();
for (const [namespace, plugin] of Object.entries(builtInPlugins)) {
  for (const [name, entry] of Object.entries(plugin.rules ?? {})) {
    const id = namespace === PRIMARY_PLUGIN ? name : `${namespace}/${name}`;
    const { default: rule } = await entry.load();
    if (rule.meta.schema)
      optionLines.set(id, optionLinesOf(explainRule({ id, rule, languages: [], exampleSyntax: "" })));
  }
}

it.each([...optionLines])("%s describes each of its options in a sentence", (_, lines) => {
  expect(lines).not.toEqual([]);
  expect(lines.filter((line) => !LEADS_TO_KEYS.test(line) && !line.endsWith("."))).toEqual([]);
});

// The bundle stores descriptions in a cheaper way than the source does.
it.each(["no-unused-vars", "indent", "no-restricted-imports", "graphql/naming-convention"])(
  "the executable describes the options of %s as the source does",
  (id) => {
    expect(optionLinesOf(project().run(["--explain", id]).stdout)).toEqual(optionLines.get(id));
  },
);

it("shows the descriptions in the config's JSON Schema, after the severity", () => {
  const { rules } = JSON.parse(readPage("packages/cli/config.schema.json")).definitions.block.properties;
  const [, { anyOf }] = rules.properties["no-empty"].allOf;
  expect(anyOf[0].items[1].properties.allowEmptyCatch.description).toBe("Whether to allow an empty `catch` block.");
});
