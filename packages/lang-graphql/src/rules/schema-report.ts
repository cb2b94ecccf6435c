import type { GraphQLRuleContext } from "../define-rule.js";

/** Reports a problem that rests on the schema. If that schema was detected, the problem is only a warning. */
export function reportAgainstSchema<MessageId extends string>(
  context: GraphQLRuleContext<MessageId>,
  problem: Parameters<GraphQLRuleContext<MessageId>["report"]>[0],
): void {
  const services = context.sourceCode.parserServices;
  services.hasGuessedProblem ||= services.isDetected && services.schema !== undefined;
  context.report(problem);
}
