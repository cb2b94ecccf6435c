/** Markup with a slip in it is plain text to a parser. The rules about such slips start from the marks that are left. */
import { isTextBlock, type MarkdownNode, type MarkdownSource, type Text, type TextBlock } from "../syntax/ast.js";

/** A bracket, or a run of `*`, `_`, `~` or `#`, that has no backslash before it and still is only text. */
export interface Mark {
  text: string;
  start: number;
  end: number;
  node: Text;
}

/** Two brackets that match. */
export interface Pair {
  open: Mark;
  close: Mark;
  /** The pair that ends where this one starts. */
  before: Pair | undefined;
  /** The pair that starts where this one ends. */
  after: Pair | undefined;
  /** Whether it holds another pair of the same kind. */
  isOuter: boolean;
}

const MARK_OR_ESCAPE = /\\[^]|[[\]()]|\*+|_+|~+|#+/g;
const ANY_MARK = /[[\]()*_~#]/;

/** The marks of each block that has some, in order. */
export function strayMarksOf(sourceCode: MarkdownSource): ReadonlyMap<TextBlock, readonly Mark[]> {
  return sourceCode.memo(findMarks);
}

function findMarks(sourceCode: MarkdownSource): Map<TextBlock, Mark[]> {
  const { text } = sourceCode;
  const blocks = new Map<TextBlock, Mark[]>();
  for (const node of sourceCode.getNodesOfType("text")) {
    if (!ANY_MARK.test(node.value) || isUrl(node, text)) continue;
    const block = blockOf(node);
    let marks = blocks.get(block);
    if (!marks) blocks.set(block, (marks = []));

    const source = text.slice(node.range[0], node.range[1]);
    for (let match = MARK_OR_ESCAPE.exec(source); match; match = MARK_OR_ESCAPE.exec(source)) {
      const start = node.range[0] + match.index;
      if (match[0][0] !== "\\") marks.push({ text: match[0], start, end: start + match[0].length, node });
    }
  }
  return blocks;
}

function isUrl({ parent }: Text, text: string): boolean {
  return parent.type === "link" && text[parent.range[0]] !== "[";
}

/** The block around a piece of text. */
function blockOf(inline: MarkdownNode): TextBlock {
  let node = inline;
  while (!isTextBlock(node)) node = node.parent!;
  return node;
}

export function isInLink(inline: MarkdownNode): boolean {
  for (let node = inline; !isTextBlock(node); node = node.parent!)
    if (node.type === "link" || node.type === "linkReference") return true;
  return false;
}

/** The pairs of square brackets in a document, in the order in which they close. Round ones are only their neighbours. */
export function squarePairsOf(sourceCode: MarkdownSource): readonly Pair[] {
  return sourceCode.memo(findSquarePairs);
}

function findSquarePairs(sourceCode: MarkdownSource): Pair[] {
  return [...strayMarksOf(sourceCode).values()]
    .filter((marks) => marks.some(({ text }) => text === "]"))
    .flatMap(pairsAmong)
    .filter(({ open }) => open.text === "[");
}

function pairsAmong(marks: readonly Mark[]): Pair[] {
  const round: Mark[] = [];
  const square: Mark[] = [];
  const byEnd = new Map<number, Pair>();
  const lastOpened = new Map<Mark[], Mark>();
  for (const mark of marks) {
    const stack = "()".includes(mark.text) ? round : "[]".includes(mark.text) ? square : undefined;
    if (!stack) continue;
    if (mark.text === "(" || mark.text === "[") {
      stack.push(mark);
      lastOpened.set(stack, mark);
      continue;
    }
    const open = stack.pop();
    if (!open) continue;
    const before = byEnd.get(open.start);
    const pair = { open, close: mark, before, after: undefined, isOuter: lastOpened.get(stack) !== open };
    if (before) before.after = pair;
    byEnd.set(mark.end, pair);
  }
  return [...byEnd.values()];
}

/** What stands between a pair of brackets, without the `>` and the indentation at the start of its lines. */
export function contentOf({ open, close }: Pair, text: string): string {
  return text.slice(open.end, close.start).replace(/(?:\r\n?|\n)[ \t>]*/g, "\n");
}
