import { getEnterLeaveForKind, GraphQLError } from "graphql";
import type { ASTVisitFn, EnumValueNode, FieldNode, GraphQLType, ValidationContext, ValidationRule } from "graphql";

type Member = FieldNode | EnumValueNode;

/**
 * To word an error about an unknown member of a type, graphql-js compares its name with all members, and with all
 * implementations. This makes a rule do that once for each type and name, however often the name is used.
 */
export function rememberErrors(
  rule: ValidationRule,
  kind: Member["kind"],
  ownerOf: (context: ValidationContext) => GraphQLType | null | undefined,
): ValidationRule {
  const messages = new WeakMap<GraphQLType, Map<string, string>>();
  return (context) => {
    let latest: GraphQLError | undefined;
    const reportError = context.reportError.bind(context);
    context.reportError = (error) => reportError((latest = error));
    const visitor = rule(context);
    const { enter: check } = getEnterLeaveForKind(visitor, kind);

    const enter: ASTVisitFn<Member> = (node, ...place) => {
      const owner = ownerOf(context);
      const name = "name" in node ? node.name.value : node.value;
      const message = owner && messages.get(owner)?.get(name);
      if (message) return reportError(new GraphQLError(message, { nodes: node }));
      const before = latest;
      check?.(node, ...place);
      if (!owner || !latest || latest === before) return;
      messages.set(owner, (messages.get(owner) ?? new Map<string, string>()).set(name, latest.message));
    };
    return { ...visitor, [kind]: enter };
  };
}
