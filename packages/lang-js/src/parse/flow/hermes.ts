import { ParseError } from "@polyglint/core";
import { createRequire } from "node:module";
import { childKeysByLooking, type RawComment, type RawNode, type RawTree } from "../raw-tree.js";

interface Hermes {
  parse(text: string, options: object): RawNode;
}

interface HermesError extends SyntaxError {
  loc: { line: number; column: number };
}

export interface HermesMode {
  isStrict: boolean;
  allowsReturn: boolean;
}

const STRICT_PROLOGUE = '"use strict";';
const TOO_DEEP = "The code is nested too deeply: the limit for newer Flow syntax is about 500 levels";

let hermes: Hermes | undefined;

/** The tree in Hermes's own shape. */
export function parseWithHermes(text: string, { isStrict, allowsReturn }: HermesMode): RawTree {
  const prologue = isStrict ? STRICT_PROLOGUE : "";
  const source = prologue + text.replace(/^#!/, "//");
  hermes ??= createRequire(import.meta.url)("hermes-parser") as Hermes;
  let root: RawNode;
  try {
    root = hermes.parse(source, {
      flow: "all",
      allowReturnOutsideFunction: allowsReturn,
      enableExperimentalFlowRecordSyntax: false,
    });
  } catch (error) {
    if (error instanceof SyntaxError && "loc" in error) throw toParseError(error as HermesError, source, prologue);
    unload();
    throw error;
  }

  const shift = ({ range }: Pick<RawNode, "range">): RawNode["range"] => [
    range[0] - prologue.length,
    range[1] - prologue.length,
  ];
  const program: RawNode = { type: "Program", range: [0, text.length], body: root.body.slice(isStrict ? 1 : 0) };
  for (const node of descendantsOf(program)) node.range = shift(node);
  const comments: RawComment[] = root.comments;
  return { program, comments: comments.map(({ type, value, range }) => ({ type, value, range: shift({ range }) })) };
}

/** Each node below the root once, parents before their children. Hermes has children that our visitor keys lack. */
export function descendantsOf(root: RawNode): Set<RawNode> {
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (const key of childKeysByLooking(node)) {
      const value: RawNode | (RawNode | null)[] = node[key];
      for (const child of Array.isArray(value) ? value : [value]) if (child) nodes.add(child);
    }
  }
  nodes.delete(root);
  return nodes;
}

/** An exception in WebAssembly, such as a full stack, leaves its memory in disorder. The next file gets a new copy. */
function unload(): void {
  const { cache } = createRequire(import.meta.url);
  for (const file of Object.keys(cache))
    if (/[\\/]hermes-parser[\\/]dist[\\/]/.test(file)) Reflect.deleteProperty(cache, file);
  hermes = undefined;
}

/** Hermes counts lines by `\n` alone, and the column of an error in UTF-8 bytes. */
function toParseError({ message, loc }: HermesError, source: string, prologue: string): ParseError {
  let lineStart = 0;
  for (let line = 1; line < loc.line; line++) lineStart = source.indexOf("\n", lineStart) + 1;
  const bytes = new TextEncoder().encode(source.slice(lineStart, lineStart + loc.column));
  const column = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, loc.column)).length;
  const reason = message.split("\n")[0]!.replace(/ \(\d+:\d+\)$/, "");
  return new ParseError(
    reason.startsWith("Too many nested") ? TOO_DEEP : reason.charAt(0).toUpperCase() + reason.slice(1),
    Math.max(lineStart + column - prologue.length, 0),
  );
}
