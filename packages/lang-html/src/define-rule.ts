import { type DefineRule, ruleFactory } from "@polyglint/core";
import type { HtmlSyntax } from "./ast.js";

export const defineRule: DefineRule<HtmlSyntax> = ruleFactory<HtmlSyntax>([
  "html",
  "html/vue",
  "html/svelte",
  "html/astro",
]);
