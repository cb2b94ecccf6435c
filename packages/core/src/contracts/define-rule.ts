import type { $ZodType, input, output } from "zod/v4/core";
import type { Listeners, Rule, RuleContext, RuleMeta } from "./rule.js";
import type { Syntax } from "./syntax.js";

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

/**
 * Makes a language's `defineRule`, which infers message ids, options and each listener's node. Its rules run in
 * `languages`, unless they or their plugin say otherwise.
 */
export function ruleFactory<S extends Syntax = Syntax>(languages?: readonly string[]): DefineRule<S> {
  return (rule) => (languages ? { ...rule, writtenFor: languages } : rule) as unknown as Rule;
}
