import type { Ajv, ErrorObject, ValidateFunction } from "ajv";
import { createRequire } from "node:module";
import { copyDeep } from "./merge.js";
import { spellingHint } from "./spelling.js";
import { describeChoice, type Mistake, type Validation } from "./validate.js";

let ajv: Ajv | undefined;
const validators = new WeakMap<object, ValidateFunction>();

/** The value is a copy of the options, with the schema's `default`s filled in. */
export function validateByJsonSchema(schema: object, options: unknown[]): Validation<unknown[]> {
  // A list of schemas asks for nothing, and compiling is slow.
  if (Array.isArray(schema) && options.length === 0) return { value: options };

  let isValid = validators.get(schema);
  if (!isValid) {
    try {
      isValid = (ajv ??= createAjv()).compile(Array.isArray(schema) ? listSchema(schema) : schema);
    } catch (error) {
      return { mistake: { path: [], problem: `The rule's own schema is broken: ${(error as Error).message}` } };
    }
    validators.set(schema, isValid);
  }
  const value = copyDeep(options);
  return isValid(value) ? { value } : { mistake: describe(isValid.errors!) };
}

function createAjv(): Ajv {
  const Validator = createRequire(import.meta.url)("ajv") as new (options: object) => Ajv;
  // Rules' schemas are written to draft 4 or 7 without saying which, so no meta-schema judges them.
  return new Validator({
    meta: false,
    validateSchema: false,
    schemaId: "auto",
    addUsedSchema: false,
    useDefaults: true,
    // A `$ref` that leads nowhere accepts any value.
    missingRefs: "ignore",
    jsonPointers: true,
    verbose: true,
    logger: false,
  });
}

/** A `$ref` may be written from an item's own top, or from the list's. What the former point to is copied to the top. */
function listSchema(items: object[]): object {
  const definitions: Record<string, unknown> = {};
  const redirect = (owner: number, ref: string): string => ref.replace(/^#\//, `#/definitions/item${owner}-`);
  const moved = items.map(
    (item, index) =>
      JSON.parse(JSON.stringify(item), (key, value: unknown) => {
        const top = key === "$ref" && typeof value === "string" && /^#\/(?!items\/\d)([^/]+)/.exec(value)?.[1];
        if (!top) return value;
        return redirect(top in item ? index : items.findIndex((other) => top in other), value as string);
      }) as object,
  );
  moved.forEach((item, index) => {
    for (const [key, value] of Object.entries(item)) definitions[`item${index}-${key}`] = value;
  });
  return { type: "array", items: moved, maxItems: items.length, definitions };
}

function describe(errors: ErrorObject[]): Mistake {
  const rank = ({ dataPath, keyword }: ErrorObject): number =>
    dataPath.split("/").length * 2 + (keyword === "additionalProperties" ? 1 : 0);
  const { dataPath, keyword, params, parentSchema, data, message } = errors.reduce((a, b) =>
    rank(b) > rank(a) ? b : a,
  );
  const path = dataPath
    .split("/")
    .slice(1)
    .map((part) => (/^\d+$/.test(part) ? Number(part) : part));

  if ("additionalProperty" in params) {
    const { properties = {} } = parentSchema as { properties?: object };
    const key = params.additionalProperty;
    return { path, problem: `Unknown key "${key}".${spellingHint(key, Object.keys(properties))}` };
  }
  if ("allowedValues" in params) return { path, problem: describeChoice(data, params.allowedValues) };
  return { path, problem: `It ${message ?? `fails "${keyword}"`}.` };
}
