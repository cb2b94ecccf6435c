import type { Listeners, Rule, RuleDefinition } from "@polyglint/core";
import { defineRule } from "../define-rule.js";
import type { JsSyntax } from "../syntax.js";
import { type Types, typesOf } from "./types.js";

type Definition<MessageId extends string, Schema> = RuleDefinition<JsSyntax, MessageId, Schema>;

export interface TypedRuleDefinition<MessageId extends string, Schema> {
  meta: Definition<MessageId, Schema>["meta"];
  create(context: Parameters<Definition<MessageId, Schema>["create"]>[0], types: Types): Listeners<JsSyntax>;
}

/** Like `defineRule`, for a rule that needs types. The rule does not run on a text that has none. */
export function defineTypedRule<MessageId extends string, Schema extends object | false = false>(
  rule: TypedRuleDefinition<MessageId, Schema>,
): Rule {
  return defineRule<MessageId, Schema>({
    meta: { reads: "files", ...rule.meta, requiresTypes: true },
    create(context) {
      const types = typesOf(context);
      return types ? rule.create(context, types) : {};
    },
  });
}
