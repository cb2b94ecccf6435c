/** The places in a document that the fragment of a URL can name. */
import type { Range } from "@polyglint/core";
import Slugger from "github-slugger";
import type { MarkdownSource } from "../syntax/ast.js";
import { attributeOf } from "../syntax/html.js";
import { elementsOf } from "./elements.js";
import { headingsOf } from "./headings.js";

export interface Anchor {
  /** Without the `#`, and not percent-encoded. */
  name: string;
  /** Of the heading or the tag. */
  range: Range;
}

const CUSTOM_ID = /\{#([^\s{}]+)\}\s*$/;

/** For each heading its custom id (`# Title {#id}`) or else GitHub's slug, and each `id` and `name` in HTML. */
export function anchorsOf(sourceCode: MarkdownSource): readonly Anchor[] {
  return sourceCode.memo(findAnchors);
}

function findAnchors(sourceCode: MarkdownSource): Anchor[] {
  const slugger = new Slugger();
  const anchors = headingsOf(sourceCode).map(({ text, range }) => ({
    name: CUSTOM_ID.exec(text)?.[1] ?? slugger.slug(text),
    range,
  }));
  for (const { start } of elementsOf(sourceCode)) {
    for (const name of [attributeOf(start, "id"), attributeOf(start, "name")])
      if (name) anchors.push({ name, range: start.range });
  }
  return anchors;
}

/** The top of the page, GitHub's lines and columns (`L6C2-L9`), and a search for text. */
const NEEDS_NO_ANCHOR = /^(?:|[Tt][Oo][Pp]|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?|.*:~:.*)$/;

export interface Matching {
  ignoreCase: boolean;
  /** Also accepts the anchors that site generators other than GitHub may make. */
  siteSyntax: boolean;
}

/** Makes the test of whether a URL's fragment, without its `#`, leads to a place in the document. */
export function fragmentTest(
  sourceCode: MarkdownSource,
  { ignoreCase, siteSyntax }: Matching,
): (fragment: string) => boolean {
  const keyOf = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  const known = new Set(anchorsOf(sourceCode).map(({ name }) => keyOf(name)));
  return (fragment) => {
    // GitHub puts this prefix before each anchor, and finds it with and without.
    const name = decodeFragment(fragment).replace(/^user-content-/, "");
    if (known.has(keyOf(name)) || NEEDS_NO_ANCHOR.test(name)) return true;
    return siteSyntax && mayBeOnSite(name, sourceCode);
  };
}

export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Inclusions, components, templates in headings and MkDocs' tabs, for which a generator may make any anchor. */
const INCLUSION =
  /\{%-?\s*(?:include|render|for)|\{\{[<%#]|\{!|--8<--|<!--\s*@include|^::: ?\w+\.\w|^!?\[\[|^<[A-Z][a-z]+[A-Z\s/>]|^#{1,6} .*\{\{|^=== "/m;
/** Headings in indented containers and terms in definition lists, ids in attribute lists, and ids in any tag. */
const POSSIBLE_ANCHOR =
  /^[ \t]+#{1,6} (.+)|^(.+)(?=[\r\n]{1,4}: )|\{[^{}\r\n]*?#([^\s{}]+)|\b(?:id|name)=["']?([^\s"'>}]+)/gm;
/** A footnote, a route of a page's script, or a name with a plugin's prefix, such as `setting:color`. */
const OTHER_FRAGMENT = /^(?:fn(?:ref)?[\d-]|[/!?]|[+\w]+:\w)/;

function mayBeOnSite(name: string, sourceCode: MarkdownSource): boolean {
  const outlines = sourceCode.memo(findOutlines);
  if (outlines === "any" || OTHER_FRAGMENT.test(name)) return true;
  // MkDocs numbers a repeated heading with `_1`, which gives the same outline as GitHub's `-1`.
  return outlines.has(outlineOf(name));
}

function findOutlines(sourceCode: MarkdownSource): Set<string> | "any" {
  const { text } = sourceCode;
  if (INCLUSION.test(text)) return "any";
  const names = [
    ...anchorsOf(sourceCode).map(({ name }) => name),
    ...headingsOf(sourceCode).map((heading) => heading.text.replace(/\{[^{}]*\}\s*$/, "")),
    ...[...text.matchAll(POSSIBLE_ANCHOR)].map((match) => match.slice(1).join("")),
  ];
  // kramdown and Pandoc drop the number at the start of a heading.
  return new Set(names.map(outlineOf).flatMap((outline) => [outline, outline.replace(/^\d+/, "")]));
}

/** Generators differ in what they do with spaces, punctuation and accents. They agree on the letters and digits. */
function outlineOf(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
