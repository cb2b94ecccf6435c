/**
 * Lays a file out by four principles. A later one overrides an earlier one, and a child overrides its parent.
 *
 * 1. The tokens of a node stand level with its first token.
 * 2. The items of a list are indented from its opener (`lists.ts`).
 * 3. A part that continues a node is indented from an earlier token of that node (`continuations.ts`).
 * 4. Any other brackets indent what they hold (`brackets.ts`).
 *
 * The rows of a table are exempt from the third, once an earlier line has opened their statement.
 * `shapes.ts` says which lists and continuations each type of node has.
 */
import type { Node } from "../../../ast/index.js";
import { placeBrackets } from "./brackets.js";
import { placeContinuations } from "./continuations.js";
import { placeList } from "./lists.js";
import { childrenOf, leadingChildOf, outlineOf, resolve, type Layout, type Outline, type Span } from "./outline.js";
import { OWN_LINE } from "./plan.js";
import type { Shape } from "./shape.js";
import { shapeOf } from "./shapes.js";
import { NONE } from "./token-table.js";
import { isMember } from "./typescript.js";

const STATEMENT = /(?:Statement|Declaration)$/;

/** The lines of an `ignored` node may stand anywhere. The nodes in it are still checked, relative to those lines. */
export function layOut(ignored: ReadonlySet<Node>, layout: Layout): void {
  const { sourceCode, tokens, plan } = layout;
  const ignoredStarts = new Set([...ignored].map((node) => tokens.first(node)));
  const pending: Span[] = childrenOf(sourceCode.ast, layout).reverse();
  /** The last token of the outermost node so far whose lines may stand anywhere. */
  let freeUntil = NONE;
  /** The line that opens the latest statement of several lines. */
  let headline = NONE;
  if (ignored.has(sourceCode.ast)) plan.hangAll(tokens.first(sourceCode.ast), tokens.last(sourceCode.ast), OWN_LINE, 0);

  for (let span; (span = pending.pop());) {
    const { node, first, last } = span;
    const isIgnored = ignored.size > 0 && ignored.has(node);
    const startsIgnored = ignored.size > 0 && ignoredStarts.has(first);
    const shape = isIgnored ? undefined : shapeOf(node, layout);
    if (!shape) {
      plan.hangAll(!isIgnored && isMember(node, tokens) ? first + 1 : first, last, OWN_LINE, 0);
      freeUntil = Math.max(freeUntil, last);
    } else if (!startsIgnored && !tokens.isComment(first)) {
      plan.hangAll(first + 1, last, first, 0);
    }

    const isLevel = first === last || tokens.line(first) === tokens.endLine(last);
    if (isLevel && !startsIgnored && !reachesOut(node, shape)) {
      // Most nodes lie within one line, so their tokens are level. A child may still free the token that opens the line.
      const leading = tokens.leader(first) === first && first < last ? leadingChildOf(node, layout) : undefined;
      if (leading) pending.push(leading);
      continue;
    }
    const children = childrenOf(node, layout);
    if (!isLevel && STATEMENT.test(node.type)) headline = tokens.line(first);
    if (shape) {
      const isInTable = tokens.line(first) !== headline && shape.isRow?.(layout.style, node, layout);
      const margin = first <= freeUntil ? OWN_LINE : NONE;
      applyShape(isInTable ? { ...shape, parts: {} } : shape, outlineOf(span, children, tokens), margin, layout);
    }
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
  }
}

/** Whether a node has a say on tokens outside of it. The decorators of a parameter or an exported class lie before it. */
function reachesOut(node: Node, shape: Shape | undefined): boolean {
  if (shape?.trailingComments !== undefined || shape?.list?.under === "parent") return true;
  const isExport = node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
  const declared = (isExport && node.declaration) || node;
  return "decorators" in declared && Boolean(declared.decorators?.length);
}

function applyShape(shape: Shape, outline: Outline, margin: number, layout: Layout): void {
  const listOpener = shape.list ? placeList(shape.list, outline, layout) : NONE;
  placeContinuations(shape, outline, layout);
  for (const open of outline.openers) {
    const depth = layout.tokens.is(open, "[") ? resolve(shape.computedKey ?? 1, outline.node, layout) : 1;
    if (open !== listOpener) placeBrackets(open, depth ?? 1, margin, outline, layout);
  }
}
