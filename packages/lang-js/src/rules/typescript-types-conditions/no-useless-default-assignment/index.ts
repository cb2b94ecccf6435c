import type { Fix, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { AssignmentPattern } from "../../../ast/index.js";
import { insertion, removal } from "../../../helpers/fixes/edits.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { alternativesOf, mayHold } from "../../../types/questions/alternatives.js";
import { NULL_CHECKS, withNullChecks } from "../null-checks.js";
import { incomingTypesOf } from "./incoming.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a default value that is never used or changes nothing",
      why: "A default only replaces `undefined`. On a value that is always there, it suggests a case that cannot happen.",
      bad: [
        "function area({ width = 1 }: { width: number }) {\n  return width ** 2;\n}",
        "function greet(name: string | undefined = undefined) {}",
      ],
      good: ["function area({ width = 1 }: { width?: number }) {\n  return width ** 2;\n}"],
    },
    schema: z.tuple([z.strictObject(NULL_CHECKS.option)]),
    defaultOptions: [NULL_CHECKS.default],
    hasSuggestions: true,
    messages: {
      unused: "This default is never used, because the value cannot be `undefined`.",
      undefined: "A default of `undefined` changes nothing.",
      remove: "Remove the default.",
      makeOptional: "Mark the parameter with `?` instead.",
      ...NULL_CHECKS.message,
    },
  },
  create(context, types) {
    return withNullChecks(context, types, {
      AssignmentPattern(node) {
        if (isIdentifierNamed(node.right, "undefined"))
          return context.report({ node: node.right, messageId: "undefined", suggest: replacementsFor(node) });
        const incoming = incomingTypesOf(types, node);
        const values = incoming.flatMap((type) => (type ? alternativesOf(types, type) : []));
        if (incoming.includes(undefined) || values.length === 0 || mayHold(values, "undefined")) return;
        const suggest = [{ messageId: "remove", fix: () => removeDefault(node) } as const];
        context.report({ node: node.right, messageId: "unused", suggest });
      },
    });
  },
});

const removeDefault = ({ left, range }: AssignmentPattern): Fix => removal([left.range[1], range[1]]);

/** `= undefined` lets callers leave a parameter out. A `?` does that too, but no required parameter may follow it. */
function replacementsFor(node: AssignmentPattern): SuggestionDescriptor<"remove" | "makeOptional">[] {
  const { left } = node;
  const owner = node.parent.type === "TSParameterProperty" ? node.parent.parent : node.parent;
  const remove = { messageId: "remove", fix: () => removeDefault(node) } as const;
  if (!isFunction(owner) || left.type !== "Identifier" || !left.typeAnnotation) return [remove];
  const isFollowedByRequired = owner.params
    .filter(({ range }) => range[0] >= node.range[1])
    .map((each) => (each.type === "TSParameterProperty" ? each.parameter : each))
    .some(
      (each) =>
        each.type !== "AssignmentPattern" && each.type !== "RestElement" && !("optional" in each && each.optional),
    );
  if (isFollowedByRequired) return [remove];
  return [
    { messageId: "makeOptional", fix: () => [insertion(left.range[0] + left.name.length, "?"), removeDefault(node)] },
  ];
}
