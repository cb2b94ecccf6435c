import { type Link, type LinkContext, type Linker, type Links, type Offer, resolveUrl, urlLink } from "@polyglint/core";
import { type Tag, tagsIn, type Value } from "./tags.js";

const URL_ATTRIBUTES = ["href", "src", "poster", "xlink:href"];
const WHOLE_PAGE = /<!doctype|<html[\s>]/i;
/** The tags of a template engine, front matter, or an inclusion by the server. */
const TEMPLATE = /\{[{%]|<[%?](?!xml)|^---\r?\n|<!--#|\sth:[a-z]+=|@@include/;
/** The top of the page, a route of its script, a search for text, or parameters. */
const NO_ANCHOR = /^(?:top$|[/!?])|:~:|[=/]/i;
const SCRIPT_TYPE = /^(?:|module|text\/(?:javascript|typescript|babel))$/;

export const pageLinker: Linker = {
  loadsModules: true,
  readsTextOnly: true,
  read: readPage,
  // A bundler takes the `/` of a script's path for the folder of the page.
  resolve: ({ kind, specifier }, from, project) =>
    resolveUrl({ specifier: kind === "reference" ? specifier.replace(/^\/(?!\/)/, "") : specifier }, from, project),
};

export const componentLinker: Linker = { loadsModules: true, readsTextOnly: true, read: readComponent };

function readPage(text: string, context: LinkContext): Links {
  const tags = tagsIn(text, 0);
  // The URLs of a part or a template start wherever the finished page is served.
  const isStatic = WHOLE_PAGE.test(text) && !TEMPLATE.test(text) && !tags.some(({ name }) => name === "base");
  const links = tags.flatMap((tag) => [
    ...(isStatic ? urlsOf(tag) : []),
    ...loadedBy(tag),
    ...embeddedIn(tag, context),
  ]);
  const offers = tags.flatMap(({ name, attributes }): Offer[] =>
    [attributes.get("id"), name === "a" ? attributes.get("name") : undefined].flatMap((value) =>
      value ? { name: value.text, range: value.range } : [],
    ),
  );
  // A script may add ids, or read the fragment itself.
  const isOpen = !isStatic || tags.some(({ name }) => name === "script");
  return { links: isStatic ? links : links.filter(({ kind }) => kind !== "url"), offers, nameKind: "anchor", isOpen };
}

function urlsOf({ name, attributes }: Tag): Link[] {
  const values = [...URL_ATTRIBUTES, ...(name === "object" ? ["data"] : [])].flatMap(
    (each) => attributes.get(each) ?? [],
  );
  const candidates = ["srcset", "imagesrcset"].flatMap((each) => candidatesOf(attributes.get(each)));
  // A custom element gives its attributes a meaning of its own. A character reference is not decoded here.
  const plain = name.includes("-") ? [] : [...values, ...candidates].filter(({ text }) => !/^[^?]*&|\[\[/.test(text));
  return plain.map(({ text, range }) => {
    const start = range[0] + text.search(/\S|$/);
    const link = urlLink(text.trim(), [start, start + text.trim().length]);
    return { ...link, names: link.names.filter((each) => !NO_ANCHOR.test(each.name)) };
  });
}

/** The URLs of `a.png 1x, b.png 2x`. A URL may have a comma inside, but not at its end. */
function candidatesOf(value: Value | undefined): Value[] {
  if (!value) return [];
  return Array.from(value.text.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,+|[^,]*)/g), ({ 1: text = "", index }) => ({
    text,
    range: [value.range[0] + index, value.range[0] + index + text.length],
  }));
}

/** A script that a page loads is an entry point, so all of it is in use. */
function loadedBy({ name, attributes }: Tag): Link[] {
  const source = name === "script" ? attributes.get("src") : undefined;
  if (!source) return [];
  return [
    { kind: "reference", specifier: source.text, range: source.range, names: [{ name: "*", range: source.range }] },
  ];
}

function embeddedIn({ name, attributes, content }: Tag, context: LinkContext): readonly Link[] {
  const textOf = (attribute: string): string => attributes.get(attribute)?.text ?? "";
  const style = attributes.get("style");
  if (!content) return (style?.text.includes("url(") && context.linksIn(style.range, ".css")?.links) || [];
  const isScript = name === "script" && SCRIPT_TYPE.test(textOf("type"));
  const isStyle = name === "style" && /^(?:|css|postcss)$/.test(textOf("lang"));
  const extension = isScript ? `.${/^[jt]sx?$/.exec(textOf("lang"))?.[0] ?? "js"}` : isStyle && ".css";
  return (extension && context.linksIn(content, extension)?.links) || [];
}

function readComponent(text: string, context: LinkContext): Links {
  const frontMatter = context.filePath.endsWith(".astro") ? /^\s*---([^]*?)^---/dm.exec(text)?.indices?.[1] : undefined;
  const tags = tagsIn(text, frontMatter?.[1] ?? 0);
  const links = [
    ...((frontMatter && context.linksIn(frontMatter, ".ts")?.links) ?? []),
    ...tags.flatMap((tag) => [
      // Only Vue makes imports of relative URLs. In the others, they start at the route that shows the component.
      ...(context.filePath.endsWith(".vue") && /^(?:img|source|video|script|style)$/.test(tag.name) ? urlsOf(tag) : []),
      ...loadedBy(tag),
      ...embeddedIn(tag, context),
    ]),
  ];
  const kept = links.filter(({ kind, specifier }) => kind !== "url" || specifier.startsWith("."));
  return { links: kept.map((link) => withMarkupUses(link, text)), offers: [], nameKind: "export", isOpen: true };
}

/** The markup may use any member of an imported namespace. */
function withMarkupUses(link: Link, text: string): Link {
  const { range, names } = link;
  const isNamespace = /\*\s*as\s+[\w$]+\s+from\s*$/.test(text.slice(Math.max(range[0] - 100, 0), range[0]));
  return isNamespace ? { ...link, names: [...names, { name: "*", range }] } : link;
}
