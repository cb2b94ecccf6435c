import { RegionBuilder, type Range, type SourceCode } from "@polyglint/core";
import { decodeHTMLAttribute } from "entities/decode";
import type { HtmlSyntax } from "../ast.js";
import { codeBetween, holesInScript } from "./optional-code.js";

/** A character reference, with the `=` that would keep one without a semicolon from being decoded. */
const REFERENCE = /&#?[a-z\d]+[;=]?/gi;

/** What is needed of a page or a component to make a region of it. */
export type Host = Pick<SourceCode<HtmlSyntax>, "text" | "parserServices">;

export interface RegionTextOptions {
  decodesReferences: boolean;
  /** Makes what stands in for a value. By default it is a name. */
  standIn?: (length: number) => string;
}

/** Lays out a stretch of the host as a region's text. */
export function regionText(
  { text, parserServices }: Host,
  range: Range,
  { decodesReferences, standIn }: RegionTextOptions,
): RegionBuilder {
  const builder = new RegionBuilder(text);
  let at = range[0];

  function addUpTo(end: number): void {
    if (decodesReferences) copyDecoded(builder, text, [at, end]);
    else if (end > at) builder.copy([at, end]);
  }

  for (const { kind, range: hole } of holesInScript(parserServices.holes, range, text)) {
    addUpTo(hole[0]);
    const length = hole[1] - hole[0];
    builder.hole(hole, kind === "value" ? standIn?.(length) : " ".repeat(length));
    at = hole[1];
  }
  addUpTo(range[1]);
  return builder;
}

/** Adds a stretch of the host with its character references decoded. */
export function copyDecoded(builder: RegionBuilder, text: string, [start, end]: Range): void {
  const source = text.slice(start, end);
  let at = start;
  for (const { index, 0: written } of source.includes("&") ? source.matchAll(REFERENCE) : []) {
    const decoded = decodeHTMLAttribute(written);
    if (decoded === written) continue;
    const length = written.endsWith("=") ? written.length - 1 : written.length;
    if (start + index > at) builder.copy([at, start + index]);
    at = start + index + length;
    builder.escape([start + index, at], length < written.length ? decoded.slice(0, -1) : decoded);
  }
  if (end > at) builder.copy([at, end]);
}

/** The code in a template's branches that the regions of scripts leave out. */
export function codeLeftOut(sourceCode: SourceCode<HtmlSyntax>): string[] {
  const { text, parserServices } = sourceCode;
  const { holes } = parserServices;
  if (holes.all.length === 0) return [];
  const scripts = sourceCode.getNodesOfType("Element").filter(({ name }) => name === "script");
  return scripts
    .flatMap(({ children: [content] }) => (content ? holesInScript(holes, content.range, text) : []))
    .map(({ range }) => codeBetween(holes.within(range), text));
}
