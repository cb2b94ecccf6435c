import { defineRule } from "../../define-rule.js";
import { type Node, parentOf } from "../../syntax/nodes.js";

export default defineRule({
  meta: {
    type: "problem",
    languages: ["scss"],
    docs: {
      description: "Disallow code after `@return` or `@error`",
      why: "It never runs.",
      bad: ["@function one() { @return 1; @debug done; }"],
      good: ["@function sign($n) { @if $n < 0 { @return -1; } @return 1; }"],
      recommended: true,
    },
    messages: { unreachable: "This code never runs." },
  },
  create(context) {
    /** For each open code path, how many reachable segments the traversal is in. */
    const reachable: number[] = [];
    /** The unreachable nodes, and the blocks whose rest is unreachable. */
    const covered = new Set<Node | undefined>();
    const move = (by: number): void => void reachable.push(reachable.pop()! + by);

    function check(node: Node): void {
      if (reachable.at(-1) !== 0 || node.type === "comment") return;
      if (!covered.has(parentOf(node))) context.report({ node, messageId: "unreachable" });
      covered.add(node).add(parentOf(node));
    }

    return {
      onCodePathStart(_, node) {
        // A definition is a statement of the path around it.
        check(node);
        reachable.push(0);
      },
      onCodePathEnd: () => void reachable.pop(),
      onCodePathSegmentStart: () => move(1),
      onCodePathSegmentEnd: () => move(-1),
      "*": check,
    };
  },
});
