export { checkAgainstSchema, SCHEMA_RULE_META } from "./check.js";
export type { SchemaRuleContext, Subject } from "./check.js";
export type { SchemaFormat } from "./load.js";
export { UnknownValue } from "./model.js";
export type { Fault, Key, Place } from "./outcome.js";
