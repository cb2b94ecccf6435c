import * as z from "zod/mini";
import { isObject } from "../model.js";
import { compilePattern, counted, keyword, subschema, type Keywords, type Visit } from "./keyword.js";

type Members = Record<string, unknown>;

const keys = z.array(z.string());
const namedSubschemas = z.record(z.string(), subschema);

/** Draft 2019-09 split `dependencies` in two keywords, one for each form of its values. */
const dependencies = keyword(z.record(z.string(), z.union([keys, subschema])), (byKey, members: Members, visit) => {
  for (const [key, needed] of Object.entries(byKey)) {
    if (!Object.hasOwn(members, key)) continue;
    if (Array.isArray(needed)) requireKeys(needed, members, visit, `, since it has ${JSON.stringify(key)}`);
    else visit.outcome.take(visit.judge(needed));
  }
});

export const OBJECT_KEYWORDS: Keywords<Members> = {
  required: keyword(keys, (needed, members, visit) => requireKeys(needed, members, visit)),
  minProperties: keyword(z.number(), (least, members, visit) => {
    if (Object.keys(members).length >= least) return;
    visit.fail("minProperties", `Object must have at least ${counted(least, "key")}.`);
  }),
  maxProperties: keyword(z.number(), (most, members, visit) => {
    if (dataKeysOf(members, visit).length <= most) return;
    visit.fail("maxProperties", `Object must have at most ${counted(most, "key")}.`);
  }),
  dependencies,
  dependentRequired: dependencies,
  dependentSchemas: dependencies,
  propertyNames: keyword(subschema, (names, members, visit) => {
    for (const key of dataKeysOf(members, visit)) {
      visit.outcome.takeVerdict(visit.judge(names, visit.place.child(key).name));
    }
  }),
  properties: keyword(z.record(z.string(), z.unknown()), (byKey, members, visit) => {
    for (const key of Object.keys(members)) {
      if (!Object.hasOwn(byKey, key)) continue;
      // Schemas often have a stray note here, such as `"description": "…"`. It allows any value.
      const given = byKey[key];
      visit.descend(isObject(given) ? given : given !== false, key);
    }
  }),
  patternProperties: keyword(namedSubschemas, (byPattern, members, visit) => {
    for (const [pattern, each] of Object.entries(byPattern)) {
      const expression = compilePattern(pattern);
      for (const key of dataKeysOf(members, visit)) if (expression.test(key)) visit.descend(each, key);
    }
  }),
  additionalProperties: keyword(subschema, (rest, members, visit) => {
    const { properties, patternProperties } = visit.schema;
    const patterns = Object.keys(patternProperties ?? {}).map(compilePattern);
    for (const key of dataKeysOf(members, visit)) {
      const isKnown = Object.hasOwn(properties ?? {}, key) || patterns.some((pattern) => pattern.test(key));
      if (!isKnown) visit.descend(rest, key);
    }
  }),
  unevaluatedProperties: keyword(subschema, (rest, members, visit) => {
    if (visit.outcome.mayHaveEvaluatedAll) return;
    for (const key of dataKeysOf(members, visit)) if (!visit.outcome.evaluated?.has(key)) visit.descend(rest, key);
  }),
};

function requireKeys(needed: string[], members: Members, visit: Visit, cause = ""): void {
  for (const key of needed) {
    if (!Object.hasOwn(members, key))
      visit.fail("required", `Object must have the key ${JSON.stringify(key)}${cause}.`);
  }
}

/** A file's `$schema` is no part of its data, so only the keywords that name that key see it. */
function dataKeysOf(members: Members, { place }: Visit): string[] {
  const all = Object.keys(members);
  return place.parent ? all : all.filter((key) => key !== "$schema");
}
