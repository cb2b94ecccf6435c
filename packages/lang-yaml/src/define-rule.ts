import { type DefineRule, ruleFactory } from "@polyglint/core";
import type { YamlSyntax } from "./syntax/ast.js";

export const defineRule: DefineRule<YamlSyntax> = ruleFactory(["yaml/yaml"]);
