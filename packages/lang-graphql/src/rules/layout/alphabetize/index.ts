import { Kind, type ASTNode, type NameNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { parentOf, headOf, hasHole, nameNodeOf } from "../../../syntax/nodes.js";
import { nameOf } from "../../repeats.js";
import { describe } from "../../wording.js";
import { listsIn, type OwnersByKey } from "./lists.js";
import { reorder } from "./reorder.js";

const optionsSchema = z.strictObject({
  fields: z
    .array(z.enum(["ObjectTypeDefinition", "InterfaceTypeDefinition", "InputObjectTypeDefinition"]))
    .check(
      z.describe(
        "The definitions whose fields must be sorted: `ObjectTypeDefinition` is `type`, `InterfaceTypeDefinition` is `interface`, and `InputObjectTypeDefinition` is `input`.",
      ),
    ),
  values: z.boolean().check(z.describe("Whether the values of an enum must be sorted.")),
  selections: z
    .array(z.enum(["OperationDefinition", "FragmentDefinition"]))
    .check(
      z.describe(
        "Where selections must be sorted: in operations (`OperationDefinition`), in fragments (`FragmentDefinition`), or in both.",
      ),
    ),
  variables: z.boolean().check(z.describe("Whether the variables of an operation must be sorted.")),
  arguments: z
    .array(z.enum(["FieldDefinition", "Field", "DirectiveDefinition", "Directive"]))
    .check(
      z.describe(
        "Where arguments must be sorted: where they are defined (`FieldDefinition`, `DirectiveDefinition`), or where they are passed (`Field`, `Directive`).",
      ),
    ),
  definitions: z.boolean().check(z.describe("Whether the top-level definitions of a document must be sorted.")),
  groups: z
    .array(z.string())
    .check(z.refine((groups) => groups.includes("*"), 'One of the groups must be "*", for all other names.'))
    .check(
      z.describe(
        'An order that comes before the alphabet, such as `["id", "*"]`. An entry is a name, `...` for fragment spreads, `{` for fields with selections, or `*` for all others.',
      ),
    ),
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description:
        "Require fields, values, arguments, variables, selections or definitions to be in alphabetical order",
      why: "A sorted list is quick to search, and additions to it rarely cause merge conflicts.",
      bad: [{ code: "type User { name: String, age: Int }", options: [{ fields: ["ObjectTypeDefinition"] }] }],
      good: [{ code: "type User { age: Int, name: String }", options: [{ fields: ["ObjectTypeDefinition"] }] }],
    },
    messages: { order: "Move the {{later}} before the {{earlier}}." },
    fixable: "code",
    schema: z.tuple([optionsSchema]),
    defaultOptions: [
      { fields: [], values: false, selections: [], variables: false, arguments: [], definitions: false, groups: ["*"] },
    ],
  },
  create(context) {
    const [options] = context.options;
    const compare = comparatorFor(options.groups);
    const ownersByKey: OwnersByKey = {
      fields: options.fields,
      arguments: options.arguments,
      selections: options.selections,
      values: options.values ? [Kind.ENUM_TYPE_DEFINITION] : [],
      variableDefinitions: options.variables ? [Kind.OPERATION_DEFINITION] : [],
      definitions: options.definitions ? [Kind.DOCUMENT] : [],
    };

    function check(nodes: readonly ASTNode[]): void {
      let mayMove = nodes.length > 1 && !runsInOrder(parentOf(nodes[0]!)!);
      for (let index = 1; index < nodes.length; index++) {
        const [earlier, later] = [nodes[index - 1]!, nodes[index]!];
        if (compare(earlier, later) <= 0 || hasHole(sortKeyOf(earlier) ?? earlier)) continue;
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

    return { "Document:exit": (ast) => listsIn(ast, ownersByKey).forEach(check) };
  },
});

const collator = new Intl.Collator("en");

function sortKeyOf(node: ASTNode): NameNode | undefined {
  return ("alias" in node && node.alias) || nameNodeOf(node);
}

/** Orders by group, then by name. What has no name, such as an inline fragment, comes last. */
function comparatorFor(groups: readonly string[]): (a: ASTNode, b: ASTNode) => number {
  const rankOf = (node: ASTNode, name: string): number => {
    const shape = node.kind === Kind.FRAGMENT_SPREAD ? "..." : "selectionSet" in node && node.selectionSet ? "{" : "*";
    return groups.indexOf([name, shape].find((group) => groups.includes(group)) ?? "*");
  };
  return (a, b) => {
    const [nameA, nameB] = [sortKeyOf(a)?.value, sortKeyOf(b)?.value];
    if (nameA === undefined || nameB === undefined) return Number(nameA === undefined) - Number(nameB === undefined);
    return rankOf(a, nameA) - rankOf(b, nameB) || collator.compare(nameA, nameB);
  };
}

/** The root fields of a mutation run one after the other, so moving them changes what it does. */
function runsInOrder(holder: ASTNode): boolean {
  if (holder.kind !== Kind.SELECTION_SET) return false;
  let owner = parentOf(holder)!;
  while (owner.kind === Kind.INLINE_FRAGMENT) owner = parentOf(parentOf(owner)!)!;
  if (owner.kind === Kind.FRAGMENT_DEFINITION) return nameOf(owner.typeCondition).includes("Mutation");
  return owner.kind === Kind.OPERATION_DEFINITION && owner.operation === "mutation";
}
