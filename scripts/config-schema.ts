import { blockSchema, jsonSchemaOf, optionsSchemaOf, type Registry } from "@polyglint/core/engine";
import type { CatalogueEntry } from "@polyglint/host/explain";
import { builtInPresets } from "../packages/cli/src/built-ins.js";

type Schema = Record<string, unknown>;

const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

/** Editors complete these names, and any other may be a plugin's. */
function suggesting(names: readonly string[]): Schema {
  return { anyOf: [{ enum: names }, { type: "string" }] };
}

/**
 * Lets editors complete and explain the options that follow a severity. It rejects nothing: a config may leave out what
 * has a default, and a plugin may replace the rule with one that has other options.
 */
function optionHints({ rule }: CatalogueEntry): Schema[] {
  const options = optionsSchemaOf(rule);
  if (!options) return [];
  const entries = (options.anyOf ?? [options]).map(({ items = [], additionalItems }) =>
    Array.isArray(items) ? { items: [{}, ...items], additionalItems } : { items: [{}], additionalItems: items },
  );
  const isListOfRequiredKeys = (key: string, value: unknown): boolean => key === "required" && Array.isArray(value);
  const text = JSON.stringify(entries, (key, value: unknown) => (isListOfRequiredKeys(key, value) ? undefined : value));
  return [{ anyOf: [...(JSON.parse(text) as Schema[]), {}] }];
}

/** An object with a key for each rule. A namespace that is not built in may have any rule. */
function byRule(
  registry: Registry,
  rules: readonly CatalogueEntry[],
  value: Schema,
  hintsFor: (entry: CatalogueEntry) => Schema[] = () => [],
): Schema {
  const builtIn = [...registry.plugins.keys()].join("|");
  const entries = rules.map((entry) => [
    entry.id,
    { description: entry.rule.meta?.docs?.description, allOf: [value, ...hintsFor(entry)] },
  ]);
  return {
    type: "object",
    properties: Object.fromEntries(entries),
    patternProperties: { [`^(?!(?:${builtIn})/).+/`]: value },
    additionalProperties: false,
  };
}

/** The JSON Schema of a config file: core's schema of a block, with the names that the built-in plugins bring. */
export function renderConfigSchema(registry: Registry, rules: readonly CatalogueEntry[]): string {
  const block = jsonSchemaOf(blockSchema);
  const options = registry.languages.flatMap(({ manifest }) =>
    manifest.options ? Object.entries(jsonSchemaOf(manifest.options).properties ?? {}) : [],
  );
  const properties = {
    ...block.properties,
    extends: { type: "array", items: { anyOf: [reference("preset"), reference("config")] } },
    language: suggesting(registry.languages.map(({ name }) => name)),
    languageOptions: { type: "object", properties: Object.fromEntries(options), additionalProperties: false },
    rules: byRule(registry, rules, reference("ruleEntry"), optionHints),
    disableAutofixes: byRule(registry, rules, { type: "boolean" }),
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    $comment: "Written by `npm run docs`.",
    title: "Polyglint config",
    allOf: [reference("config")],
    definitions: {
      config: { if: { type: "array" }, then: { items: reference("config") }, else: reference("block") },
      block: { ...block, $schema: undefined, properties },
      preset: suggesting([...builtInPresets.keys(), ...registry.presetIds()]),
      ruleEntry: block.properties!.rules!.additionalProperties,
    },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
