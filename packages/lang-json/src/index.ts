export { defineRule } from "./define-rule.js";
export { json, json5, jsonc } from "./language.js";
export type {
  ArrayNode,
  BooleanNode,
  DocumentNode,
  JsonComment,
  JsonNode,
  JsonSyntax,
  JsonToken,
  NullNode,
  NumberNode,
  ObjectNode,
  PropertyNode,
  StringNode,
  ValueNode,
} from "./syntax/ast.js";
