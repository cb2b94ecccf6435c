/** The labels of links and footnotes: which are defined, which are used, and which a rule's options allow. */
import * as z from "zod/mini";
import type { Definition, FootnoteDefinition, MarkdownSource } from "../syntax/ast.js";

export type AnyDefinition = Definition | FootnoteDefinition;

/** CommonMark compares labels by Unicode's case folding, with any white space as one space. */
export function normalizeLabel(label: string): string {
  return label
    .replace(/[ \t\r\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();
}

/** A footnote's key starts with `^`, as its label does in the text. */
export function keyOf({ type, identifier }: { type: string; identifier: string }): string {
  return (type.startsWith("footnote") ? "^" : "") + normalizeLabel(identifier);
}

/** A label as it is written in the text, for a message. */
export function labelOf({ type, label }: AnyDefinition): string {
  return `[${type === "footnoteDefinition" ? "^" : ""}${label.trim().replace(/\s+/g, " ")}]`;
}

export function definedKeysOf(sourceCode: MarkdownSource): ReadonlySet<string> {
  return sourceCode.memo(findDefinedKeys);
}

function findDefinedKeys(sourceCode: MarkdownSource): Set<string> {
  const types = ["definition", "footnoteDefinition"] as const;
  return new Set(types.flatMap((type) => sourceCode.getNodesOfType(type).map(keyOf)));
}

export function usedKeysOf(sourceCode: MarkdownSource): ReadonlySet<string> {
  return sourceCode.memo(findUsedKeys);
}

function findUsedKeys(sourceCode: MarkdownSource): Set<string> {
  const types = ["linkReference", "imageReference", "footnoteReference"] as const;
  return new Set(types.flatMap((type) => sourceCode.getNodesOfType(type).map(keyOf)));
}

export const definitionOptions = z.tuple([
  z.strictObject({
    allowDefinitions: z.array(z.string()).check(z.describe("The labels of links that are not checked.")),
    allowFootnoteDefinitions: z.array(z.string()).check(z.describe("The labels of footnotes that are not checked.")),
    checkFootnoteDefinitions: z.boolean().check(z.describe("Whether to check footnotes too.")),
  }),
]);

type DefinitionOptions = z.output<typeof definitionOptions>;

/** `[//]: # (text)` is a common way to write a comment. */
export const DEFINITION_DEFAULTS: DefinitionOptions = [
  { allowDefinitions: ["//"], allowFootnoteDefinitions: [], checkFootnoteDefinitions: true },
];

/** The definitions that the options leave to be checked: those of links, then those of footnotes. */
export function definitionsToCheck(sourceCode: MarkdownSource, [options]: DefinitionOptions): AnyDefinition[] {
  const links = sourceCode.getNodesOfType("definition");
  const footnotes = options.checkFootnoteDefinitions ? sourceCode.getNodesOfType("footnoteDefinition") : [];
  const allowed = new Set([
    ...options.allowDefinitions.map(normalizeLabel),
    ...options.allowFootnoteDefinitions.map((label) => `^${normalizeLabel(label)}`),
  ]);
  return [...links, ...footnotes].filter((node) => !allowed.has(keyOf(node)));
}

export function isEmptyUrl(url: string): boolean {
  return url === "" || url === "#";
}
