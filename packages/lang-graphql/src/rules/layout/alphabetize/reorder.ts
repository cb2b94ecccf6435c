import type { Fix, Range } from "@polyglint/core";
import { TokenKind, type ASTNode } from "graphql";
import { commentsAbove, isPragma } from "../../../syntax/comments.js";

/** A node with the comments above it, and the place of the comment at the end of its line, which may be empty. */
interface Slot {
  body: Range;
  remark: Range;
  endsLine: boolean;
}

function slotOf(text: string, node: ASTNode): Slot {
  const { start, end, endToken } = node.loc!;
  const above = commentsAbove(node);
  // Imports and directives for whole stretches stay where they are.
  const lastFixed = above.findLastIndex(
    (comment) => isPragma(comment) && !/-next-line|prettier-ignore/.test(comment.value),
  );
  const next = endToken.next!;
  const gap = text.slice(end, next.start);
  const lineEnd = gap.search(/[\r\n]/);
  const hasRemark = lineEnd === -1 && next.kind === TokenKind.COMMENT;
  const remarkStart = end + (lineEnd === -1 ? gap : gap.slice(0, lineEnd)).trimEnd().length;
  return {
    body: [above[lastFixed + 1]?.start ?? start, end],
    remark: [remarkStart, hasRemark ? next.end : remarkStart],
    endsLine: hasRemark || lineEnd !== -1 || next.kind === TokenKind.EOF,
  };
}

/** One edit that puts a list in order. Comments move with their nodes; separators stay. */
export function reorder(text: string, nodes: readonly ASTNode[], sorted: readonly ASTNode[]): Fix {
  const slots = new Map(nodes.map((node) => [node, slotOf(text, node)]));
  const first = nodes.findIndex((node, index) => node !== sorted[index]);
  const last = nodes.findLastIndex((node, index) => node !== sorted[index]);
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const start = slots.get(nodes[first]!)!.body[0];
  let end = start;
  let result = "";
  for (let index = first; index <= last; index++) {
    const place = slots.get(nodes[index]!)!;
    const content = slots.get(sorted[index]!)!;
    const remark = text.slice(...content.remark);
    result += text.slice(end, place.body[0]) + text.slice(...content.body) + text.slice(place.body[1], place.remark[0]);
    result += remark !== "" && !place.endsLine ? remark + lineBreak : remark;
    end = place.remark[1];
    // `a{x}b` has no separator, which other neighbours would need.
    if (/\w/.test(text.charAt(end))) result += " ";
  }
  return { range: [start, end], text: result };
}
