import { type DefineRule, ruleFactory } from "@polyglint/core";
import type { CssSyntax } from "./syntax/ast.js";

export const defineRule: DefineRule<CssSyntax> = ruleFactory(["css"]);
