/** The two parsers, each loaded on first use. They are dependencies of `polyglint`, outside its bundle. */
import type { Range } from "@polyglint/core";
import type * as FromMarkdown from "mdast-util-from-markdown";
import type * as GfmTree from "mdast-util-gfm";
import type * as GfmSyntax from "micromark-extension-gfm";
import { createRequire } from "node:module";
import type * as Satteri from "satteri";

/** A node as a parser gives it. */
export interface RawNode {
  type: string;
  value?: string;
  children?: RawNode[];
  position?: { start: { offset?: number | undefined }; end: { offset?: number | undefined } } | undefined;
  range?: Range;
}

export type Parser = (text: string) => RawNode;

let native: Parser | null | undefined;
let portable: Parser | undefined;

/** Satteri, or `null` where its binary is missing. It overflows the native stack on a text that nests too deeply. */
export function nativeParser(): Parser | null {
  if (native !== undefined) return native;
  try {
    const { markdownToMdast } = createRequire(import.meta.url)("satteri") as typeof Satteri;
    return (native = (text) => markdownToMdast(text, { features: { frontmatter: false } }));
  } catch {
    return (native = null);
  }
}

/** It gives the same tree in pure JavaScript, and takes many times as long. */
export function portableParser(): Parser {
  if (portable) return portable;
  const require = createRequire(import.meta.url);
  const { fromMarkdown } = require("mdast-util-from-markdown") as typeof FromMarkdown;
  const { gfmFromMarkdown } = require("mdast-util-gfm") as typeof GfmTree;
  const { gfm } = require("micromark-extension-gfm") as typeof GfmSyntax;
  // The one transform finds more bare URLs, as after an open `[`. It is left out, as its nodes have no positions.
  const mdastExtensions = gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] }));
  const options = { extensions: [gfm()], mdastExtensions };
  return (portable = (text) => fromMarkdown(text, options));
}
