import type { Range, SuggestionDescriptor } from "@polyglint/core";
import { isUnionType, Kind } from "graphql";
import type { GraphQLInterfaceType, GraphQLObjectType } from "graphql";
import type { ExecutableDefinitionNode, FieldNode, FragmentDefinitionNode, SelectionSetNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { headOf } from "../../../syntax/nodes.js";
import { withSchema } from "../../examples.js";
import { nameOf } from "../../repeats.js";
import { describe, quoteAll } from "../../wording.js";
import { coverageOf, possibleTypesOf } from "./coverage.js";

/** Selecting any one of the fields fills the gap. */
interface Gap {
  type: string;
  fields: string[];
  /** Whether the type is a member of a union, whose fields can be selected only in a fragment. */
  isMember: boolean;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require selecting certain fields, such as `id`, wherever the type has them",
      why: "A client's cache identifies objects by these fields. For a union or an interface, each type that is selected from needs them.",
      bad: [withSchema("{ viewer { name } }")],
      good: [withSchema("{ viewer { id, name } }")],
    },
    messages: {
      missing: "Add {{fields}} to this selection of `{{type}}`.",
      missingInFragment: "The {{fragment}} must select {{fields}} of `{{type}}` in `{{field}}`.",
      add: "Select `{{name}}`.",
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        fieldName: z.union([z.string(), z.array(z.string())]).check(z.describe("The field or fields to require.")),
        requireAllFields: z
          .boolean()
          .check(
            z.describe("Whether to require all of those fields that the type has. If `false`, one of them is enough."),
          ),
      }),
    ]),
    defaultOptions: [{ fieldName: "id", requireAllFields: false }],
  },
  create(context) {
    const { scopeManager, parserServices: services } = context.sourceCode;
    const schema = services.requireSchema();
    if (!schema) return {};
    const [{ fieldName, requireAllFields }] = context.options;
    const wanted = [fieldName].flat();

    /** The type must get one field of each group. */
    function groupsFor(type: GraphQLObjectType | GraphQLInterfaceType): string[][] {
      const available = wanted.filter((name) => type.getFields()[name]);
      return requireAllFields || available.length === 0 ? available.map((name) => [name]) : [available];
    }

    function gapsIn(set: SelectionSetNode): Gap[] {
      const { parentType } = services.getTypeInfo(set);
      if (!parentType || (!isUnionType(parentType) && groupsFor(parentType).length === 0)) return [];
      const coverage = coverageOf(set, parentType, wanted, services);
      if (!coverage) return [];
      const { byField, withData, named } = coverage;
      const lacks = (type: GraphQLObjectType, fields: string[]): boolean =>
        !fields.map((name) => byField.get(name)).some((types) => types === "all" || types?.has(type));

      if (isUnionType(parentType)) {
        return [...named].flatMap((type) =>
          groupsFor(type)
            .filter((fields) => lacks(type, fields))
            .map((fields) => ({ type: type.name, fields, isMember: true })),
        );
      }
      // An implementation that gets no data needs no identifier.
      const types = withData === "all" ? possibleTypesOf(parentType, schema!) : [...withData];
      return groupsFor(parentType)
        .filter((fields) => !fields.some((name) => byField.has(name)) || types.some((type) => lacks(type, fields)))
        .map((fields) => ({ type: parentType.name, fields, isMember: false }));
    }

    function checkOwn({ selectionSet: set }: FieldNode | FragmentDefinitionNode): void {
      if (!set) return;
      for (const { type, fields, isMember } of gapsIn(set)) {
        const suggest = fields.map((name): SuggestionDescriptor<"add"> => ({
          messageId: "add",
          data: { name },
          fix: (fixer) =>
            fixer.insertTextBefore(set.selections[0]!, isMember ? `... on ${type} { ${name} } ` : `${name} `),
        }));
        const range: Range = [set.loc!.start, set.loc!.start + 1];
        context.report({ range, messageId: "missing", data: { type, fields: quoteAll(fields, "or") }, suggest });
      }
    }

    /** The fragments of other files may not be linted, so what they lack is reported where they are spread. */
    function checkForeignFragments(definition: ExecutableDefinitionNode): void {
      for (const { scope, via } of services.siblings.reachOf(scopeManager.acquire(definition)).fragments) {
        if (services.siblings.isLocal(scope.block)) continue;
        for (const field of fieldsWithSelections(scope.block.selectionSet)) {
          for (const { type, fields } of gapsIn(field.selectionSet!)) {
            const data = {
              fragment: describe(scope.block),
              type,
              fields: quoteAll(fields, "or"),
              field: nameOf(field),
            };
            context.report({ range: headOf(via), messageId: "missingInFragment", data });
          }
        }
      }
    }

    return {
      Field: checkOwn,
      OperationDefinition: checkForeignFragments,
      FragmentDefinition(node) {
        checkOwn(node);
        // What a fragment's spreads lack is reported once, for the operation that uses them.
        if (scopeManager.documentScope.set.get(nameOf(node))?.references.length === 0) checkForeignFragments(node);
      },
    };
  },
});

function* fieldsWithSelections(start: SelectionSetNode): Generator<FieldNode> {
  const sets = [start];
  for (const { selections } of sets) {
    for (const node of selections) {
      if (node.kind === Kind.FRAGMENT_SPREAD || !node.selectionSet) continue;
      sets.push(node.selectionSet);
      if (node.kind === Kind.FIELD) yield node;
    }
  }
}
