import type { Place } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { segmentsReached } from "../../helpers/flow/code-paths.js";
import { groupByOwner } from "../../helpers/flow/owners.js";
import { followPath, mayNeverEnd, ownersWithDeadCode } from "../../helpers/flow/reachability.js";
import { isLoop, type Loop } from "../../helpers/syntax/statements.js";

const LOOPS = ["WhileStatement", "DoWhileStatement", "ForStatement", "ForInStatement", "ForOfStatement"] as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a loop that can never start a second iteration",
      why: "The usual cause is a `break` or `return` that should be conditional. If one iteration is intended, an `if` is clearer.",
      bad: ["for (const item of items) { use(item); break; }"],
      good: ["for (const item of items) { if (use(item)) break; }"],
    },
    schema: z.tuple([
      z.strictObject({
        ignore: z
          .array(z.enum(LOOPS))
          .check(
            z.describe(
              "The kinds of loop to skip: `WhileStatement`, `DoWhileStatement`, `ForStatement`, `ForInStatement` or `ForOfStatement`.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ ignore: [] }],
    messages: { singlePass: "This loop always exits during its first iteration." },
  },
  create(context) {
    const { sourceCode } = context;
    const types = LOOPS.filter((type) => !context.options[0].ignore.includes(type));
    return {
      Program() {
        const allLoops = types.flatMap((type): readonly Loop[] => sourceCode.getNodesOfType(type));
        for (const [owner, loops] of groupByOwner(allLoops)) {
          // A body that can come to its end starts another pass, and the syntax shows that for nearly all.
          const isInDoubt = ownersWithDeadCode(sourceCode).has(owner) || loops.some(({ body }) => mayNeverEnd(body));
          if (!isInDoubt) continue;
          const starts = new Map<Node, Place>();
          followPath(sourceCode, owner, {
            enter: (node, place) => (isLoop(node) || isLoop(node.parent)) && starts.set(node, place),
          });
          for (const loop of loops) {
            const entrance = starts.get(loop) ?? [];
            const isSinglePass = entrance.length > 0 && !isOnCycle(starts.get(loop.body)!, entrance);
            if (isSinglePass) context.report({ node: loop, messageId: "singlePass" });
          }
        }
      },
    };
  },
});

/** Whether a route leads from a loop's body back to it. One through the loop's entrance belongs to an outer loop. */
function isOnCycle(body: Place, entrance: Place): boolean {
  const previous = body.flatMap(({ prevSegments }) => prevSegments);
  const earlier = segmentsReached(previous, "prevSegments", (segment) => entrance.includes(segment));
  return body.some((segment) => earlier.has(segment));
}
