import { getEnterLeaveForKind, getNamedType, GraphQLError, isAbstractType, isEnumType, isUnionType } from "graphql";
import { Kind } from "graphql";
import type { ASTVisitFn, EnumValueNode, FieldNode, GraphQLCompositeType, GraphQLEnumType } from "graphql";
import type { GraphQLSchema, ValidationContext, ValidationRule } from "graphql";

type Member = FieldNode | EnumValueNode;
type Owner = GraphQLCompositeType | GraphQLEnumType;

/** How many names the unknown ones of a file are compared with, in all. */
const MOST_COMPARISONS = 200_000;

/**
 * To word an error about an unknown member of a type, graphql-js compares its name with all members, and looks in all
 * implementations. This makes a rule do that once for each type and name, and only up to a limit for each file.
 */
export function withBoundedGuesses(rule: ValidationRule, kind: Member["kind"]): ValidationRule {
  const messages = new WeakMap<Owner, Map<string, string>>();
  return (context) => {
    let latest: GraphQLError | undefined;
    const reportError = context.reportError.bind(context);
    context.reportError = (error) => reportError((latest = error));
    const visitor = rule(context);
    const { enter: check } = getEnterLeaveForKind(visitor, kind);
    // A file pays for a guess that another file made too, so that its result does not depend on the order of files.
    const paid = new Set<string>();
    let spent = 0;

    const enter: ASTVisitFn<Member> = (node, ...place) => {
      const owner = ownerLacking(node, context);
      if (!owner) return void check?.(node, ...place);
      const name = node.kind === Kind.FIELD ? node.name.value : node.value;
      const report = (message: string): void => reportError(new GraphQLError(message, { nodes: node }));

      const key = `${owner.name}.${name}`;
      if (!paid.has(key)) {
        const noun = node.kind === Kind.FIELD ? "field" : "value";
        if (spent >= MOST_COMPARISONS) return report(`The type \`${owner.name}\` has no ${noun} named \`${name}\`.`);
        spent += sizeOf(owner, context.getSchema());
        paid.add(key);
      }
      const message = messages.get(owner)?.get(name);
      if (message) return report(message);
      check?.(node, ...place);
      messages.set(owner, (messages.get(owner) ?? new Map<string, string>()).set(name, latest!.message));
    };
    return { ...visitor, [kind]: enter };
  };
}

/** The type that should have this member, if it does not. */
function ownerLacking(node: Member, context: ValidationContext): Owner | undefined {
  if (node.kind === Kind.FIELD) return context.getFieldDef() ? undefined : (context.getParentType() ?? undefined);
  const type = getNamedType(context.getInputType());
  return isEnumType(type) && !type.getValue(node.value) ? type : undefined;
}

function sizeOf(owner: Owner, schema: GraphQLSchema): number {
  if (isEnumType(owner)) return owner.getValues().length;
  const fields = isUnionType(owner) ? 0 : Object.keys(owner.getFields()).length;
  return fields + (isAbstractType(owner) ? schema.getPossibleTypes(owner).length : 0);
}
