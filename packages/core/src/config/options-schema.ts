import { type $ZodType, toJSONSchema } from "zod/v4/core";
import type { Rule } from "../contracts/rule.js";
import { isZodSchema } from "./validate.js";

/** The keywords of drafts 4 to 7 that say what shape a value has. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  not?: JsonSchema;
  items?: JsonSchema | JsonSchema[];
  additionalItems?: JsonSchema | boolean;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  format?: string;
}

/** A rule's whole list of options as users write it, whichever form its schema has. Undefined if it has no schema. */
export function optionsSchemaOf({ meta }: Rule): JsonSchema | undefined {
  const schema = meta?.schema;
  if (!schema) return undefined;
  if (Array.isArray(schema)) return { type: "array", items: schema as JsonSchema[] };
  return isZodSchema(schema) ? jsonSchemaOf(schema) : schema;
}

/** What a zod schema takes. A part that JSON Schema cannot express takes anything. */
export function jsonSchemaOf(schema: $ZodType): JsonSchema {
  return toJSONSchema(schema, { io: "input", target: "draft-7", unrepresentable: "any" }) as JsonSchema;
}

/** What a `$ref` points to. In a list of schemas it may start at the top of an item. */
export function resolveReference(reference: string, root: JsonSchema): JsonSchema | undefined {
  const keys = reference.split("/").slice(1);
  const follow = (top: unknown): unknown => keys.reduce((at, key) => (at as Record<string, unknown>)?.[key], top);
  return [root, root.items].flat().map(follow).find(Boolean) as JsonSchema | undefined;
}
