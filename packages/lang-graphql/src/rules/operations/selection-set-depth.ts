import { patternOption } from "@polyglint/core";
import { Kind, type ASTNode, type OperationDefinitionNode, type SelectionSetNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { headOf } from "../../syntax/nodes.js";
import { describe } from "../wording.js";

interface Level {
  set: SelectionSetNode;
  depth: number;
  /** The last node of the linted text on the way here. */
  via: ASTNode;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit how deeply selections are nested, including those in fragments",
      why: "Deep operations are costly for the server. Root fields have depth 0.",
      bad: [{ code: "{ viewer { friends { name } } }", options: [{ maxDepth: 1 }] }],
      good: [{ code: "{ viewer { name } }", options: [{ maxDepth: 1 }] }],
    },
    messages: { tooDeep: "The {{selection}} is nested too deeply in the {{operation}}. The limit is {{maxDepth}}." },
    schema: z.tuple([
      z.strictObject({
        maxDepth: z
          .number()
          .check(
            z.describe(
              "The greatest depth that is allowed. In `{ user { name } }`, `user` has depth 0 and `name` has depth 1.",
            ),
          ),
        ignore: z
          .array(patternOption(""))
          .check(z.describe("Patterns for the names of fields whose selections may have any depth.")),
      }),
    ]),
    defaultOptions: [{ maxDepth: 7, ignore: [] }],
  },
  create(context) {
    const [{ maxDepth, ignore }] = context.options;
    const { siblings } = context.sourceCode.parserServices;
    const isIgnored = (name: string): boolean => name.startsWith("__") || ignore.some((pattern) => pattern.test(name));

    function check(definition: OperationDefinitionNode): void {
      const places = new Map<ASTNode, ASTNode>();
      // A fragment is walked once for each depth. In a cycle, it is not walked deeper than the limit.
      const walked = new Set<string>();
      const pending: Level[] = [{ set: definition.selectionSet, depth: 0, via: definition }];
      for (const { set, depth, via } of pending) {
        for (const node of set.selections) {
          const place = siblings.isLocal(node) ? node : via;
          if (depth > maxDepth) {
            places.set(node, place);
          } else if (node.kind === Kind.FIELD) {
            if (node.selectionSet && !isIgnored(node.name.value))
              pending.push({ set: node.selectionSet, depth: depth + 1, via: place });
          } else if (node.kind === Kind.INLINE_FRAGMENT) {
            pending.push({ set: node.selectionSet, depth, via: place });
          } else if (!walked.has(`${depth} ${node.name.value}`)) {
            walked.add(`${depth} ${node.name.value}`);
            const fragment = siblings.getFragment(node.name.value);
            if (fragment) pending.push({ set: fragment.selectionSet, depth, via: place });
          }
        }
      }
      for (const [node, place] of places) {
        const data = { selection: describe(node), operation: describe(definition), maxDepth };
        context.report({ range: headOf(place), messageId: "tooDeep", data });
      }
    }

    return { OperationDefinition: check };
  },
});
