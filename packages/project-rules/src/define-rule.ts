import { type DefineRule, ruleFactory } from "@polyglint/core";
import type { JsSyntax } from "@polyglint/lang-js";
import * as z from "zod/mini";

export const defineRule: DefineRule<JsSyntax> = ruleFactory<JsSyntax>();

/** An option with its text for the rule reference. */
export function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  return schema.check(z.meta({ description }));
}
