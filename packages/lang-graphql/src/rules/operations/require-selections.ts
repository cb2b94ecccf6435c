import type { Range, SuggestionDescriptor } from "@polyglint/core";
import { isObjectType, isUnionType, Kind } from "graphql";
import type { ExecutableDefinitionNode, FieldNode, FragmentDefinitionNode, SelectionSetNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import type { GraphQLServices } from "../../analysis/services.js";
import { headOf, hasHole } from "../../syntax/nodes.js";
import { withSchema } from "../examples.js";
import { nameOf } from "../repeats.js";
import { describe, quoteAll } from "../wording.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require selecting certain fields, such as `id`, wherever the type has them",
      why: "A client's cache recognises an object by them.",
      bad: [withSchema("{ viewer { name } }")],
      good: [withSchema("{ viewer { id, name } }")],
    },
    messages: {
      missing: 'Select {{fields}} of "{{type}}".',
      missingInFragment: 'The {{fragment}} must select {{fields}} of "{{type}}" in "{{field}}".',
      add: 'Select "{{name}}".',
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({ fieldName: z.union([z.string(), z.array(z.string())]), requireAllFields: z.boolean() }),
    ]),
    defaultOptions: [{ fieldName: "id", requireAllFields: false }],
  },
  create(context) {
    const { scopeManager, parserServices: services } = context.sourceCode;
    const schema = services.requireSchema();
    if (!schema) return {};
    const [{ fieldName, requireAllFields }] = context.options;
    const wanted = [fieldName].flat();

    /** Each gap is filled by selecting any one of its fields. */
    function gapsIn(set: SelectionSetNode): { type: string; fields: string[]; isMember: boolean }[] {
      const { parentType } = services.getTypeInfo(set);
      if (!parentType) return [];
      const isMember = isUnionType(parentType);
      if (!isMember && !wanted.some((name) => parentType.getFields()[name])) return [];
      const contents = contentsOf(set, wanted, services);
      if (!contents) return [];

      const types = isMember
        ? [...contents.conditions].map((name) => schema!.getType(name)).filter(isObjectType)
        : [parentType];
      return types.flatMap((type) => {
        const available = wanted.filter((name) => type.getFields()[name]);
        const groups = requireAllFields ? available.map((name) => [name]) : [available];
        return groups
          .filter((fields) => fields.length > 0 && !fields.some((name) => contents.names.has(name)))
          .map((fields) => ({ type: type.name, fields, isMember }));
      });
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

/**
 * The names, aliases and type conditions on one level, fragments included, up to where all that is wanted has been
 * found. Nothing if a part of it is unknown.
 */
function contentsOf(
  start: SelectionSetNode,
  wanted: readonly string[],
  services: GraphQLServices,
): Record<"names" | "conditions", Set<string>> | undefined {
  const contents = { names: new Set<string>(), conditions: new Set<string>() };
  const sets = new Set([start]);
  for (const { selections } of sets) {
    for (const node of selections) {
      if (node.kind === Kind.FIELD) {
        if (hasHole(node.name) || (node.alias && hasHole(node.alias))) return undefined;
        contents.names.add(node.name.value).add((node.alias ?? node.name).value);
        continue;
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : services.getFragment(node.name.value);
      if (!fragment) return undefined;
      if (fragment.typeCondition) contents.conditions.add(nameOf(fragment.typeCondition));
      sets.add(fragment.selectionSet);
    }
    if (wanted.every((name) => contents.names.has(name))) break;
  }
  return contents;
}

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
