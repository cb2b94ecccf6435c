import { type DefineRule, ruleFactory } from "@polyglint/core";
import type { MarkdownSyntax } from "./syntax/ast.js";

export const defineRule: DefineRule<MarkdownSyntax> = ruleFactory(["markdown"]);
