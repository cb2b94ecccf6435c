import type { Fix, Range, SourceCode } from "@polyglint/core";
import { endOf, type JsonComment, type JsonSyntax, type PropertyNode } from "../../../syntax/ast.js";

type Source = SourceCode<JsonSyntax>;

interface Piece {
  range: Range;
  endsInLineComment: boolean;
}

/** What moves with a property. The comma between the two pieces stays where it is. */
interface Entry {
  /** The comments above the property, the property, and the comments between it and its comma. */
  head: Piece;
  /** The comments that end its last line. It may be empty. */
  tail: Piece;
}

/** A directive that covers a stretch of the file, or that holds a key in its place. */
const PINNING_DIRECTIVE = /^\s*(?:eslint|polyglint)-(?:(?:disable|enable)(?!-)|disable.*sort-keys)/;

/** Rewrites neighbouring properties in a new order, each with its comments. Commas and white space keep their places. */
export function reorder(source: Source, properties: PropertyNode[], sorted: PropertyNode[]): Fix | null {
  const entries = new Map(properties.map((property, index) => [property, entryOf(source, property, index === 0)]));
  const slots = [...entries.values()];
  const range: Range = [slots[0]!.head.range[0], slots.at(-1)!.tail.range[1]];
  if (source.getCommentsInside({ range }).some((comment) => PINNING_DIRECTIVE.test(comment.value))) return null;

  let text = "";
  let isInComment = false;
  let position = range[0];

  function endCommentBefore(offset: number): void {
    if (isInComment && !/[\r\n]/.test(source.text.charAt(offset))) text += source.lineEnd;
  }

  function append([start, end]: Range, endsInLineComment: boolean): void {
    if (start === end) return;
    endCommentBefore(start);
    text += source.text.slice(start, end);
    isInComment = endsInLineComment;
  }

  slots.forEach((slot, index) => {
    const entry = entries.get(sorted[index]!)!;
    for (const part of ["head", "tail"] as const) {
      append([position, slot[part].range[0]], false);
      append(entry[part].range, entry[part].endsInLineComment);
      position = slot[part].range[1];
    }
  });
  endCommentBefore(position);
  return { range, text };
}

function entryOf(source: Source, property: PropertyNode, isFirst: boolean): Entry {
  const start = leadingComments(source, property, isFirst)[0]?.range[0] ?? property.offset;
  const end = endOf(property);
  const afterValue = onLineOf(source, end, source.getCommentsAfter(property));
  const comma = source.getTokenAfter(property)!;
  if (comma.value !== ",") return { head: pieceOf(start, end, []), tail: pieceOf(end, end, afterValue) };
  const commaEnd = comma.range[1];
  return {
    head: pieceOf(start, end, afterValue),
    tail: pieceOf(commaEnd, commaEnd, lineEndingComments(source, comma)),
  };
}

function pieceOf(start: number, end: number, following: JsonComment[]): Piece {
  const last = following.at(-1);
  return { range: [start, last?.range[1] ?? end], endsInLineComment: last?.type === "Line" };
}

/** Above the first property, comments that a blank line sets apart are a heading, and stay. */
function leadingComments(source: Source, property: PropertyNode, isFirst: boolean): JsonComment[] {
  const taken = lineEndingComments(source, source.getTokenBefore(property)!).length;
  const comments = source.getCommentsBefore(property).slice(taken);
  if (!isFirst) return comments;
  const lastOfHeading = comments.findLastIndex((comment, index) => {
    const nextStart = comments[index + 1]?.range[0] ?? property.offset;
    return source.getLineFromIndex(nextStart) - source.getLineFromIndex(comment.range[1]) > 1;
  });
  return comments.slice(lastOfHeading + 1);
}

/** The comments after a comma or a brace on its line, unless they lead up to a key on that line. */
function lineEndingComments(source: Source, token: JsonSyntax["token"]): JsonComment[] {
  const comments = onLineOf(source, token.range[1], source.getCommentsAfter(token));
  const last = comments.at(-1);
  if (!last) return comments;
  const next = source.getTokenAfter(token)!;
  const leadsUpToKey = source.getLineFromIndex(last.range[1]) === source.getLineFromIndex(next.range[0]);
  return leadsUpToKey && next.type === "String" ? [] : comments;
}

function onLineOf(source: Source, offset: number, comments: JsonComment[]): JsonComment[] {
  return comments.filter((comment) => source.getLineFromIndex(comment.range[0]) === source.getLineFromIndex(offset));
}
