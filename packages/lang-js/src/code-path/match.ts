import type { CodePathBuilder, Construct, Place } from "@polyglint/core";
import type { Match, MatchCase, Node } from "../ast/index.js";

/** Flow's `match` runs the body of the first case that fits, and throws if none does. No case falls through. */
export function match(node: Match, flow: CodePathBuilder): Construct<Node> {
  const exits: Place[] = [];
  /** The places at which the case before can turn out not to fit. */
  let misses: Place[] = [];

  const tryCase = ({ guard, body }: MatchCase): Construct<Node> => ({
    child(child) {
      if (child !== guard && child !== body) return;
      misses.push(flow.here);
      flow.follow([flow.here]);
    },
    leave: () => void exits.push(flow.here),
  });

  return {
    child(child) {
      if (child.type !== "MatchExpressionCase" && child.type !== "MatchStatementCase") return undefined;
      if (misses.length > 0) flow.follow(misses);
      misses = [];
      return tryCase(child);
    },
    leave() {
      if (node.cases.length > 0) flow.follow(exits);
    },
  };
}
