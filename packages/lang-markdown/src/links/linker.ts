import { type Link, type Linker, type Links, type Range, urlLink } from "@polyglint/core";
import { anchorsOf, fragmentTest } from "../analysis/anchors.js";
import { elementsOf } from "../analysis/elements.js";
import { keyOf, usedKeysOf } from "../analysis/labels.js";
import { touchesSiteSyntax } from "../analysis/site-syntax.js";
import type { MarkdownSource, MarkdownSyntax } from "../syntax/ast.js";
import { attributeOf } from "../syntax/html.js";

export const markdownLinker: Linker<MarkdownSyntax> = {
  read(_, context): Links | undefined {
    const sourceCode = context.parse();
    if (!sourceCode) return undefined;
    const offers = anchorsOf(sourceCode);
    const exists = fragmentTest(sourceCode, { ignoreCase: true, siteSyntax: true });
    const lookUp = (name: string): string[] => (exists(name) ? [name] : offers.map((offer) => offer.name));
    return { links: linksOf(sourceCode), offers, nameKind: "anchor", lookUp };
  },
};

function linksOf(sourceCode: MarkdownSource): Link[] {
  // A definition that no link uses sends no reader astray.
  const definitions = sourceCode.getNodesOfType("definition").filter((node) => usedKeysOf(sourceCode).has(keyOf(node)));
  const inHtml = elementsOf(sourceCode).flatMap(({ start }) =>
    ["href", "src"].map((name) => ({ url: attributeOf(start, name) ?? "", range: start.range })),
  );
  return [...sourceCode.getNodesOfType("link"), ...sourceCode.getNodesOfType("image"), ...definitions, ...inHtml]
    .filter(({ url, range }) => url !== "" && !touchesSiteSyntax(sourceCode, range))
    .map(({ url, range }) => urlLink(url, rangeOf(url, range, sourceCode.text)));
}

/** The URL itself, or the whole link if that spells it with escapes. */
function rangeOf(url: string, [start, end]: Range, text: string): Range {
  const at = text.slice(start, end).lastIndexOf(url);
  return at === -1 ? [start, end] : [start + at, start + at + url.length];
}
