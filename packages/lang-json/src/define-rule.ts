import { type DefineRule, ruleFactory } from "@polyglint/core";
import type { JsonSyntax } from "./syntax/ast.js";

export const defineRule: DefineRule<JsonSyntax> = ruleFactory(["json", "jsonc", "json/json5"]);
