/** Finds where scalars end. The library decodes those that have escapes or several lines. */
import { CST } from "yaml";
import type { ScalarNode, ValueParent } from "../ast.js";
import { scalarNode } from "../nodes.js";
import { endWithoutSpace } from "../tokens.js";
import { type Cursor, UNCOMMON } from "./cursor.js";

const PLAIN_START = /[^-?:,[\]{}#&*!|>'"%@` \r\n]|[-:][^,[\]{} \r\n]/y;
/** The bound keeps the regex engine's own stack small. */
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*){0,9999}"|'[^']*(?:''[^']*){0,9999}'(?!')/y;
const NEEDS_DECODING = /[\\\n]|''/;
const INDENT_OF_LATER_LINE = /\n *(?=[^ \r\n])/g;
const BLOCK_HEADER = /[|>][+-]?(?= *\r?\n)/y;

/** A plain or quoted scalar on one line, or undefined if none starts here. */
export function lineScalar(
  cursor: Cursor,
  parent: ValueParent,
  isInFlow: boolean,
  tag?: string,
): ScalarNode | undefined {
  const start = (PLAIN_START.lastIndex = cursor.at);
  if (!PLAIN_START.test(cursor.text)) return quotedScalar(cursor, parent, Infinity, tag);
  cursor.at = cursor.plainEnd(isInFlow);
  return scalarNode([start, cursor.at], parent, "plain", cursor.text.slice(start, cursor.at), tag);
}

/** Whether a key on one line starts here. */
export function isAtKey(cursor: Cursor): boolean {
  const start = (PLAIN_START.lastIndex = cursor.at);
  const end = PLAIN_START.test(cursor.text) ? cursor.plainEnd(false) : start + cursor.take(QUOTED).length;
  cursor.at = start;
  return end > start && cursor.isMarkAt(end, ":");
}

/** Any scalar in a block collection whose column is `indent`. It leaves the cursor at the next content. */
export function scalarInBlock(cursor: Cursor, parent: ValueParent, indent: number, tag?: string): ScalarNode {
  const { char } = cursor;
  if (char === "|" || char === ">") return blockScalar(cursor, parent, indent, tag);
  const isQuoted = char === '"' || char === "'";
  const node = isQuoted ? quotedScalar(cursor, parent, indent, tag) : lineScalar(cursor, parent, false, tag);
  if (!node) throw UNCOMMON;
  const commentCount = cursor.comments.length;
  cursor.nextLine();
  if (isQuoted || cursor.indent <= indent) return node;

  // A plain scalar goes on over the lines that are indented more, up to a comment.
  const { range } = node;
  while (cursor.indent > indent && cursor.comments.length === commentCount) {
    const end = cursor.plainEnd(false);
    if (end === cursor.at) throw UNCOMMON;
    range[1] = cursor.at = end;
    cursor.nextLine();
  }
  const source = cursor.text.slice(...range);
  return scalarNode(range, parent, "plain", decode({ type: "scalar", offset: 0, indent, source }), tag);
}

function quotedScalar(cursor: Cursor, parent: ValueParent, indent: number, tag?: string): ScalarNode | undefined {
  const start = cursor.at;
  const source = cursor.take(QUOTED);
  if (source === "") return undefined;
  const style = source.startsWith('"') ? "double" : "single";
  let text = source.slice(1, -1);
  if (NEEDS_DECODING.test(text)) {
    if (source.match(INDENT_OF_LATER_LINE)?.some((lineStart) => lineStart.length - 1 <= indent)) throw UNCOMMON;
    text = decode({ type: `${style}-quoted-scalar`, offset: 0, indent, source });
  }
  return scalarNode([start, cursor.at], parent, style, text, tag);
}

function blockScalar(cursor: Cursor, parent: ValueParent, indent: number, tag?: string): ScalarNode {
  const { text, at: start } = cursor;
  const header = cursor.take(BLOCK_HEADER);
  if (header === "") throw UNCOMMON;
  const bodyStart = text.indexOf("\n", start) + 1;

  // The first line with text sets the indentation, and the first that has less ends the scalar.
  let bodyIndent: number | undefined;
  let end = text.length;
  INDENT_OF_LATER_LINE.lastIndex = start;
  for (let line; (line = INDENT_OF_LATER_LINE.exec(text));) {
    bodyIndent ??= line[0].length - 1;
    if (bodyIndent <= indent) throw UNCOMMON;
    if (line[0].length - 1 >= bodyIndent) continue;
    end = line.index + 1;
    break;
  }
  if (bodyIndent === undefined) throw UNCOMMON;

  const props: CST.Token[] = [{ type: "block-scalar-header", offset: 0, indent, source: header }];
  const value = decode({ type: "block-scalar", offset: 0, indent, props, source: text.slice(bodyStart, end) });
  cursor.lineStart = cursor.at = end;
  cursor.nextLine();
  const style = header.startsWith("|") ? "literal" : "folded";
  return scalarNode([start, endWithoutSpace(text, start, end)], parent, style, value, tag);
}

function decode(token: CST.FlowScalar | CST.BlockScalar): string {
  return CST.resolveAsScalar(token, true, () => {
    throw UNCOMMON;
  }).value;
}
