/** What the paths and texts of files show about who wrote them, and for whom. */
import type { Detection, Survey } from "@polyglint/core";

const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const STYLED_TEMPLATE = /\b(?:css|styled(?:\.\w+|\(\w+\)))`/;
const PAGE_OR_COMPONENT = /\.(?:html?|vue|svelte|astro)$/;

export function detect(survey: Survey): Detection {
  const hasCss =
    survey.named(/\.css$/i).length > 0 ||
    survey.named(PAGE_OR_COMPONENT).some((file) => /<style[\s>]/i.test(survey.read(file))) ||
    survey.named(CODE_FILE).some((file) => STYLED_TEMPLATE.test(survey.read(file)));
  return { use: hasCss ? "code" : "none" };
}

const FRONT_MATTER = /^---[ \t]*[\r\n]/;
const TAG = /\{\{|\{%(?![\w-]+\s*\{)|\{#\s|<[%?#]|[$#]\{|\[\[|@@\w|%\(\w+\)s|\{\$\w/;
const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/g;
/** A tag inside a string spoils the CSS only if the tag holds quotes itself. */
const TAG_WITH_QUOTES = /["'(][\w./]*(?:\{[{%]|<[%?])[^"'\r\n}>]{1,200}["'][^\r\n}>]{1,200}[}>]/;

/** Whether a template engine makes CSS of the text. */
export function isTemplate(text: string): boolean {
  if (FRONT_MATTER.test(text)) return true;
  return TAG.test(text) && (TAG.test(text.replace(COMMENT_OR_STRING, "")) || TAG_WITH_QUOTES.test(text));
}

const MINIFIED_NAME = /[-_]min\.css$/i;
/** Tailwind's output keeps its licence comment. */
const BUILT_BANNER = /\/\*[!\s]+tailwindcss v\d/;
const LONG_LINE = /^.{500,}/gm;
const BYTES_FOR_A_RULE = 500;

/** Whether a minifier or a compiler wrote the file. A long line with few rules, such as a data URL, is no sign of that. */
export function isBuilt(text: string, filePath: string): boolean {
  if (MINIFIED_NAME.test(filePath) || BUILT_BANNER.test(text)) return true;
  let minified = 0;
  for (const [line] of text.matchAll(LONG_LINE)) {
    if (line.split("}").length > line.length / BYTES_FOR_A_RULE + 2) minified += line.length;
  }
  return minified > text.length / 2;
}
