import { type Link, type Linker, type Links, type Offer, type Range, urlLink } from "@polyglint/core";

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\.)+`;
/** Comments and strings match too, so that what stands in them does not. */
const PIECE = new RegExp(
  [
    String.raw`\/\*[^]*?(?:\*\/|$)|@namespace[^;]*`,
    String.raw`(?<![\w-])url\(\s*(?<url>${STRING}|[^\s"'()]*(?=\s*\)))`,
    String.raw`(?:@import|\sfrom)\s*(?<imported>${STRING})`,
    STRING,
    String.raw`(?:[.#]|@(?:keyframes|value)\s+)(?<name>(?!\d)${NAME})`,
  ].join("|"),
  "dgi",
);
/** With these, a build adds names that the text does not spell out. */
const MAKES_NAMES = /@(?:import|mixin|include|extend|each|for)\b|:export|@value[^:;]*\sfrom\s|&[\w-]/;

/** A style sheet's links need no tree, so a script that uses a CSS module loads no parser for it. */
export const cssLinker: Linker = { readsTextOnly: true, read: readStyles };

function readStyles(text: string): Links {
  const links: Link[] = [];
  const offers: Offer[] = [];
  for (const { groups, indices } of text.matchAll(PIECE)) {
    const { url, imported, name } = indices?.groups ?? {};
    const range = url ?? imported;
    if (range) links.push(linkAt(text, range));
    if (name) for (const spelling of spellingsOf(groups!.name!)) offers.push({ name: spelling, range: name });
  }
  return { links, offers, nameKind: "class", isOpen: MAKES_NAMES.test(text) };
}

/** A fragment names something in the page that the styles are for, or in an image, so only the file is checked. */
function linkAt(text: string, [start, end]: Range): Link {
  const range: Range = /["']/.test(text[start] ?? "") ? [start + 1, end - 1] : [start, end];
  return { ...urlLink(text.slice(...range), range), names: [] };
}

/** Bundlers can offer `.card-title` as `cardTitle` too. */
function spellingsOf(written: string): Set<string> {
  const name = written.replace(/\\(.)/g, "$1");
  const inCamelCase = (separator: RegExp): string =>
    name.replace(separator, (_, letter: string) => letter.toUpperCase());
  return new Set([name, inCamelCase(/-+(\w)/g), inCamelCase(/(?<!^)[-_]+(\w)/g)]);
}
