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

/** For each heading its custom id (`# Title {#id}`) or else GitHub's slug, and each `id` and `name` in HTML. */
export function anchorsOf(sourceCode: MarkdownSource): readonly Anchor[] {
  return sourceCode.memo(findAnchors);
}

function findAnchors(sourceCode: MarkdownSource): Anchor[] {
  const slugger = new Slugger();
  const anchors = headingsOf(sourceCode).map(({ text, range }) => ({
    name: customIdOf(text) ?? slugger.slug(text),
    range,
  }));
  for (const { start } of elementsOf(sourceCode)) {
    for (const name of [attributeOf(start, "id"), attributeOf(start, "name")])
      if (name) anchors.push({ name, range: start.range });
  }
  return anchors;
}

/** A heading may end in a list of attributes, as in Pandoc and kramdown: `Title {#id .class}`. */
function splitHeading(text: string): { title: string; attributes: string[] } {
  const [, title = text, list] = /^([^]*)\{([^{}]*)\}$/.exec(text.trimEnd()) ?? [];
  return { title, attributes: list?.split(/\s/) ?? [] };
}

/** Only a list that has nothing but an id is common to the renderers that know such lists. */
function customIdOf(heading: string): string | undefined {
  const [first, ...others] = splitHeading(heading).attributes;
  return others.length === 0 && first?.startsWith("#") ? first.slice(1) || undefined : undefined;
}

/** The fragments that lead somewhere in any document. */
const BUILT_IN_TARGETS: ((name: string) => boolean)[] = [
  // https://html.spec.whatwg.org/#find-a-potential-indicated-element
  (name) => ["", "top"].includes(name.toLowerCase()),
  // A search for text: https://wicg.github.io/scroll-to-text-fragment/
  (name) => name.includes(":~:"),
  // GitHub selects one position in the source, or the text between two: `L6C2-L9`.
  (name) => {
    const positions = name.split("-");
    return positions.length <= 2 && positions.every((position) => /^L\d+(?:C\d+)?$/.test(position));
  },
];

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
    if (known.has(keyOf(name)) || BUILT_IN_TARGETS.some((matches) => matches(name))) return true;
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
    ...headingsOf(sourceCode).map((heading) => splitHeading(heading.text).title),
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
