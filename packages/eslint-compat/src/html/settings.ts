/** The settings that eslint-plugin-html documents. */
import { ConfigError } from "@polyglint/core";

export interface PageSettings {
  htmlExtensions: string[];
  xmlExtensions: string[];
  tagNames: string[];
  /** Whether a tag with this `type` attribute holds JavaScript. */
  takesType(type: string | undefined): boolean;
  /** What each line of a script starts with. Without it, the script's first line of code decides. */
  indent: { text: string; isRelativeToTag: boolean } | undefined;
}

const HTML_EXTENSIONS = ".erb .handlebars .hbs .htm .html .mustache .nunjucks .php .tag .twig .we".split(" ");
const XML_EXTENSIONS = [".xhtml", ".xml"];
const JAVASCRIPT_TYPE = /^(?:(?:application|text)\/(?:x-)?(?:javascript|babel|ecmascript-6)|module)$/i;

export function pageSettingsOf(settings: Readonly<Record<string, unknown>>): PageSettings {
  const read = (key: string): unknown =>
    settings[`html/${key}`] ?? (settings.html as Record<string, unknown> | undefined)?.[key];
  const list = (key: string): string[] | undefined => (read(key) ? [read(key)].flat().map(String) : undefined);
  const [html, xml] = [list("html-extensions"), list("xml-extensions")];
  const types = list("javascript-mime-types")?.map(toPattern) ?? [JAVASCRIPT_TYPE];
  return {
    htmlExtensions: html ?? HTML_EXTENSIONS.filter((extension) => !xml?.includes(extension)),
    xmlExtensions: xml ?? XML_EXTENSIONS.filter((extension) => !html?.includes(extension)),
    tagNames: list("javascript-tag-names")?.map((name) => name.toLowerCase()) ?? ["script"],
    takesType: (type) =>
      type
        ? types.some((each) => (typeof each === "string" ? each === type : type.search(each) !== -1))
        : !read("ignore-tags-without-type"),
    indent: indentOf(read("indent")),
  };
}

function toPattern(type: string): string | RegExp {
  const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(type) ?? [];
  return source === undefined ? type : new RegExp(source, flags);
}

function indentOf(setting: unknown): PageSettings["indent"] {
  if (setting === undefined) return undefined;
  const [, plus, size] = /^(\+)?(tab|\d+)$/.exec(String(setting)) ?? [];
  if (size === undefined) {
    const origin = { source: "The config", key: 'settings["html/indent"]' };
    throw new ConfigError(origin, 'Expected a number of spaces or "tab", with or without a "+" before it.');
  }
  return { text: size === "tab" ? "\t" : " ".repeat(Number(size)), isRelativeToTag: plus !== undefined };
}
