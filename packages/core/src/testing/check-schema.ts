import assert from "node:assert/strict";
import { type JsonSchema, optionsSchemaOf } from "../config/options-schema.js";
import { validateOptions } from "../config/rule-setting.js";
import { appendKey } from "../contracts/config-error.js";
import type { Rule } from "../contracts/rule.js";

/** Fails a rule that no options could satisfy, or whose own defaults do not. */
export function checkSchema(rule: Rule): void {
  assert.ok(typeof rule?.create === "function", "A rule is an object with a `create` method.");
  const schema = optionsSchemaOf(rule);
  if (schema) {
    assert.ok(
      Object.keys(schema).length > 0,
      "`meta.schema` is empty, so it checks nothing. Leave it out to take no options, or set `false` to take any.",
    );
    const reason = whyNoList(schema) ?? whyNothing(schema, "options");
    if (reason) assert.fail(`\`meta.schema\` can match nothing: ${reason}.`);
  }

  const defaults = rule.meta?.defaultOptions;
  const mistake = defaults && validateOptions(rule, [...defaults]).mistake;
  if (mistake) {
    assert.fail(`\`meta.${mistake.path.reduce(appendKey, "defaultOptions")}\` fails the schema. ${mistake.problem}`);
  }
}

function whyNoList(schema: JsonSchema): string | undefined {
  const alternatives = schema.anyOf ?? schema.oneOf;
  const takesLists =
    [schema.type ?? "array"].flat().includes("array") &&
    (schema.enum?.some(Array.isArray) ?? true) &&
    (alternatives?.some((alternative) => !whyNoList(alternative)) ?? true);
  return takesLists ? undefined : "options are a list, which it does not take. Put it in `z.tuple([…])` or `[…]`";
}

/** Finds the plain contradictions. An optional key may be impossible: that is how a schema forbids it. */
function whyNothing(schema: JsonSchema, at: string): string | undefined {
  const { not, properties = {}, required, items } = schema;
  if (not && Object.keys(not).length === 0) return `${at} allows no value`;
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (schema.enum?.length === 0 || alternatives?.length === 0) return `${at} has nothing to choose from`;
  if (alternatives?.every((alternative) => whyNothing(alternative, at))) return whyNothing(alternatives[0]!, at);

  for (const [least, most] of BOUNDS) {
    if ((schema[least] ?? -Infinity) > (schema[most] ?? Infinity)) return `${at} has a ${least} above its ${most}`;
  }
  const keys = Array.isArray(required) ? required : [];
  const isClosed = schema.additionalProperties === false && !schema.patternProperties;
  const forbidden = keys.find((key) => isClosed && !Object.hasOwn(properties, key));
  if (forbidden !== undefined) return `${at} requires the key "${forbidden}" and does not allow it`;

  return [
    ...(schema.allOf ?? []).map((part) => whyNothing(part, at)),
    ...keys.map((key) => whyNothing(properties[key] ?? {}, appendKey(at, key))),
    ...(Array.isArray(items) ? items : []).map((item, index) => whyNothing(item, appendKey(at, index))),
  ].find(Boolean);
}

const BOUNDS = [
  ["minimum", "maximum"],
  ["minItems", "maxItems"],
  ["minLength", "maxLength"],
] as const;
