import type { $ZodType, input, output } from "zod/v4/core";
import type { Syntax } from "../language/contract.js";
import type { Listeners, Rule, RuleContext, RuleMeta } from "./contract.js";

type OptionsOf<Schema> = Schema extends $ZodType ? output<Schema> : unknown[];

export interface RuleDefinition<S extends Syntax, MessageId extends string, Schema> {
  meta: Omit<RuleMeta<MessageId>, "schema" | "defaultOptions"> & {
    schema?: Schema;
    defaultOptions?: NoInfer<Schema extends $ZodType ? input<Schema> : unknown[]>;
  };
  create(context: RuleContext<S, OptionsOf<Schema>, NoInfer<MessageId>>): Listeners<S>;
}

export type DefineRule<S extends Syntax> = <MessageId extends string, Schema extends object | false = false>(
  rule: RuleDefinition<S, MessageId, Schema>,
) => Rule;

/** Makes a language's `defineRule`, which infers message ids, options and each listener's node. It adds types only. */
export function ruleFactory<S extends Syntax = Syntax>(): DefineRule<S> {
  return (rule) => rule as unknown as Rule;
}
