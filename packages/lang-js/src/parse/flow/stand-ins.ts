/**
 * Hermes lacks some JavaScript: `await` at the top level, `import … assert` and `accessor`. Where it stops at such a
 * word, another of the same length stands in for it, and the tree is corrected afterwards.
 */
import { ParseError } from "@polyglint/core";
import { type RawNode, type RawTree, walk } from "../raw-tree.js";
import { skipTrivia } from "../trivia.js";
import { type HermesMode, parseWithHermes } from "./hermes.js";

interface StandIn {
  /** It matches from the start of the word, in a text that has `§` at the place of the error. */
  pattern: RegExp;
  word: string;
  replacement: string;
  /** Corrects the node if it is the one that has the word at `offset`, and tells whether it was. */
  restore(node: RawNode, offset: number, text: string): boolean;
}

const FOR_AWAIT: StandIn = {
  pattern: /(?<=\bfor\s+)§await\b/,
  word: "await",
  replacement: "     ",
  restore(node, offset, text) {
    if (node.type !== "ForOfStatement" || skipTrivia(text, node.range[0] + "for".length) !== offset) return false;
    return (node.await = true);
  },
};

const AWAIT: StandIn = {
  pattern: /\bawait\s+§|§await\b/,
  word: "await",
  replacement: "void ",
  restore(node, offset) {
    if (node.type !== "UnaryExpression" || node.range[0] !== offset) return false;
    Object.assign(node, { type: "AwaitExpression", operator: undefined, prefix: undefined });
    return true;
  },
};

const ASSERT: StandIn = {
  pattern: /§assert\s*\{/,
  word: "assert",
  replacement: "with  ",
  restore: (node, offset, text) => Boolean(node.source) && skipTrivia(text, node.source.range[1]) === offset,
};

const ACCESSOR: StandIn = {
  pattern: /\baccessor[ \t]+§/,
  word: "accessor",
  replacement: "        ",
  restore(node, offset, text) {
    if (node.type !== "PropertyDefinition") return false;
    const keyStart = skipTrivia(text, offset + "accessor".length);
    if (node.range[0] > keyStart || node.key.range[0] < keyStart) return false;
    Object.assign(node, { type: "AccessorProperty", range: [Math.min(node.range[0], offset), node.range[1]] });
    return true;
  },
};

/** Each stand-in costs one more parse of the text. */
const MAX_STAND_INS = 200;
const CONTEXT = 100;

export function parseWithStandIns(text: string, mode: HermesMode & { allowsAwait: boolean }): RawTree {
  const candidates = mode.allowsAwait ? [FOR_AWAIT, AWAIT, ASSERT, ACCESSOR] : [ASSERT, ACCESSOR];
  const used = new Map<number, StandIn>();
  let source = text;
  const replace = (offset: number, standIn: StandIn): void => {
    used.set(offset, standIn);
    source = source.slice(0, offset) + standIn.replacement + source.slice(offset + standIn.word.length);
  };

  for (;;) {
    let tree: RawTree;
    try {
      tree = parseWithHermes(source, mode);
    } catch (error) {
      const found = error instanceof ParseError && used.size < MAX_STAND_INS && find(source, error, candidates);
      if (!found) throw error;
      replace(...found);
      continue;
    }
    const misread = mode.allowsAwait && mode.isStrict ? awaitsReadAsNames(tree.program, source) : [];
    if (misread.length === 0) return restore(tree, used, text);
    for (const offset of misread) replace(offset, AWAIT);
  }
}

function find(source: string, { offset }: ParseError, candidates: StandIn[]): [number, StandIn] | undefined {
  const start = Math.max(offset - CONTEXT, 0);
  const [before, after] = [source.slice(start, offset), source.slice(offset, offset + CONTEXT)];
  const marked = `${before.replaceAll("§", "_")}§${after.replaceAll("§", "_")}`;
  for (const standIn of candidates) {
    const index = marked.search(standIn.pattern);
    if (index !== -1) return [start + index, standIn];
  }
  return undefined;
}

/** Hermes reads `await (a)` as a call, and `await [a]` as a member. */
function awaitsReadAsNames(program: RawNode, source: string): number[] {
  const offsets: number[] = [];
  if (!/\bawait\s*[([`]/.test(source)) return offsets;
  walk(program, (node) => {
    const head: RawNode | undefined = node.callee ?? node.object ?? node.tag;
    if (head?.type === "Identifier" && source.slice(...head.range) === "await") offsets.push(head.range[0]);
    return !isFunction(node);
  });
  return offsets;
}

function restore(tree: RawTree, used: Map<number, StandIn>, text: string): RawTree {
  for (const [offset, standIn] of used) {
    let isRestored = false;
    walk(tree.program, (node) => {
      isRestored ||= standIn.restore(node, offset, text);
      const holdsWord = node.range[0] <= offset && offset < node.range[1];
      return !isRestored && holdsWord && !(standIn.word === "await" && isFunction(node));
    });
    if (!isRestored) throw new ParseError(`\`${standIn.word}\` is not allowed here`, offset);
  }
  return tree;
}

function isFunction({ type }: RawNode): boolean {
  return /^(?:(?:Arrow)?FunctionExpression|(?:Function|Component|Hook)Declaration)$/.test(type);
}
