import type { Listeners } from "@polyglint/core";
import { Kind, type ASTNode, type NameNode, type SelectionSetNode } from "graphql";
import * as z from "zod/mini";
import { defineRule, type GraphQLSyntax } from "../../../define-rule.js";
import { parentOf, headOf, hasHole } from "../../../syntax/nodes.js";
import { nameOf } from "../../repeats.js";
import { describe } from "../../wording.js";
import { reorder } from "./reorder.js";

const optionsSchema = z.strictObject({
  fields: z.array(z.enum(["ObjectTypeDefinition", "InterfaceTypeDefinition", "InputObjectTypeDefinition"])),
  values: z.boolean(),
  selections: z.array(z.enum(["OperationDefinition", "FragmentDefinition"])),
  variables: z.boolean(),
  arguments: z.array(z.enum(["FieldDefinition", "Field", "DirectiveDefinition", "Directive"])),
  definitions: z.boolean(),
  groups: z
    .array(z.string())
    .check(z.refine((groups) => groups.includes("*"), 'One of the groups must be "*", for all other names.')),
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description:
        "Require fields, values, arguments, variables, selections or definitions to be in alphabetical order",
      why: "A sorted list is quick to search, and additions to it rarely conflict.",
      bad: [{ code: "type User { name: String, age: Int }", options: [{ fields: ["ObjectTypeDefinition"] }] }],
      good: [{ code: "type User { age: Int, name: String }", options: [{ fields: ["ObjectTypeDefinition"] }] }],
    },
    messages: { order: "The {{later}} belongs before the {{earlier}}." },
    fixable: "code",
    schema: z.tuple([optionsSchema]),
    defaultOptions: [
      { fields: [], values: false, selections: [], variables: false, arguments: [], definitions: false, groups: ["*"] },
    ],
  },
  create(context) {
    const [options] = context.options;
    const compare = comparatorFor(options.groups);

    function check(nodes: readonly ASTNode[] | undefined, mayMove = true): void {
      if (!nodes) return;
      for (let index = 1; index < nodes.length; index++) {
        const [earlier, later] = [nodes[index - 1]!, nodes[index]!];
        if (compare(earlier, later) <= 0 || hasHole(nameNodeOf(earlier) ?? earlier)) continue;
        context.report({
          range: headOf(later),
          messageId: "order",
          data: { earlier: describe(earlier), later: describe(later) },
          fix: mayMove ? () => reorder(context.sourceCode.text, nodes, nodes.toSorted(compare)) : null,
        });
        // One fix sorts the whole list. A copy in each problem would make the report quadratic.
        mayMove = false;
      }
    }

    const listeners: Listeners<GraphQLSyntax> = {};
    for (const kind of options.fields) {
      listeners[`${kind}, ${kind.replace("Definition", "Extension")}`] = (node: { fields?: ASTNode[] }) =>
        check(node.fields);
    }
    if (options.arguments.length > 0) {
      listeners[options.arguments.join(", ")] = (node: { arguments?: ASTNode[] }) => check(node.arguments);
    }
    if (options.selections.length > 0) {
      const selector = `:matches(${options.selections.join(", ")}) SelectionSet`;
      listeners[selector] = (node: SelectionSetNode) => check(node.selections, !runsInOrder(node));
    }
    if (options.values)
      listeners.EnumTypeDefinition = listeners.EnumTypeExtension = (node: { values?: readonly ASTNode[] }) =>
        check(node.values);
    if (options.variables) listeners.OperationDefinition = (node) => check(node.variableDefinitions);
    if (options.definitions) listeners.Document = (node) => check(node.definitions);
    return listeners;
  },
});

const collator = new Intl.Collator("en");

function nameNodeOf(node: ASTNode): NameNode | undefined {
  if (node.kind === Kind.VARIABLE_DEFINITION) return node.variable.name;
  return ("alias" in node && node.alias) || ("name" in node ? node.name : undefined);
}

/** Orders by group, then by name. What has no name, such as an inline fragment, comes last. */
function comparatorFor(groups: readonly string[]): (a: ASTNode, b: ASTNode) => number {
  const rankOf = (node: ASTNode, name: string): number => {
    const shape = node.kind === Kind.FRAGMENT_SPREAD ? "..." : "selectionSet" in node && node.selectionSet ? "{" : "*";
    return groups.indexOf([name, shape].find((group) => groups.includes(group)) ?? "*");
  };
  return (a, b) => {
    const [nameA, nameB] = [nameNodeOf(a)?.value, nameNodeOf(b)?.value];
    if (nameA === undefined || nameB === undefined) return Number(nameA === undefined) - Number(nameB === undefined);
    return rankOf(a, nameA) - rankOf(b, nameB) || collator.compare(nameA, nameB);
  };
}

/** The root fields of a mutation run one after the other, so moving them changes what it does. */
function runsInOrder(set: SelectionSetNode): boolean {
  let owner = parentOf(set)!;
  while (owner.kind === Kind.INLINE_FRAGMENT) owner = parentOf(parentOf(owner)!)!;
  if (owner.kind === Kind.FRAGMENT_DEFINITION) return nameOf(owner.typeCondition).includes("Mutation");
  return owner.kind === Kind.OPERATION_DEFINITION && owner.operation === "mutation";
}
