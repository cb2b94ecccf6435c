/** The three ways to lay out `a ? b : c`. */
import type { Node, NodeOfType } from "../../../ast/index.js";
import type { Continuation, File, Shape } from "./shape.js";
import type { TokenTable } from "./token-table.js";

type Conditional = NodeOfType<"ConditionalExpression">;

function branching(punctuatorBy: number): Shape<Conditional> {
  const branch: Continuation = {
    joint: { from: "start", by: 1 },
    part: { from: "start", by: 1, punctuatorBy },
    extent: "first",
  };
  return { parts: { consequent: branch, alternate: { ...branch, adjoins: "consequent" } } };
}

const TREE = branching(1) as Shape;
/** The brackets of a branch line up with the text after `? `. */
const OFFSET_TREE = branching(2) as Shape;
/** One of several rows such as `a ? b :`, which all stand level. */
const TABLE_ROW: Shape = {};

export function conditionalShape(node: Conditional, { style, tokens }: File): Shape {
  const isRow = style.flatTernaryExpressions && tokens.shareLine(tokens.last(node.test), tokens.first(node.consequent));
  if (isRow && !isInHeading(node, tokens)) return TABLE_ROW;
  return style.offsetTernaryExpressions ? OFFSET_TREE : TREE;
}

/** Whether a node starts on the first line of a statement around it. The rows of a table come below that line. */
function isInHeading(node: Node, tokens: TokenTable): boolean {
  const { parent } = node;
  if (!parent || tokens.line(tokens.first(parent)) < tokens.line(tokens.first(node))) return false;
  return parent.type.endsWith("Statement") || parent.type.endsWith("Declaration") || isInHeading(parent, tokens);
}
