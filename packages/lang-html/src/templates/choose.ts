/** Decides in which dialects a text is written. */
import type { ParseContext, Project } from "@polyglint/core";
import path from "node:path";
import type { DialectName, HtmlOptions } from "../options.js";
import { findHoles, type Holes, joinHoles, type Traits } from "../syntax/holes.js";
import type { Dialect } from "./dialect.js";
import { DIALECTS, EXTENSION_PAGE, FRONT_MATTER, HTM, PAGE_SHELL, VUE_FRAGMENT, VUE_PAGE } from "./dialects.js";
import { dialectOfName, isNamedForOtherOutput, isTemplateFile } from "./files.js";
import { hasMarker } from "./markers.js";
import { scanTags } from "./scan.js";

type Context = ParseContext<HtmlOptions>;

/** Most pages have none of these, and are spared every other search. */
const ANY_TAG = /\{[{%#$/]|\{include|<[%?]|[\s:]th[:=]|-th-/;
const ANY_PLACEHOLDER = /%[A-Zls][A-Zav]|<!--[a-z]+-/;
const PAGE = /^\s*<(?:!doctype|html)\b/i;
const STARTS_WITH_FRONT_MATTER = /^(?:---\w*|\+\+\+)[ \t]*\r?\n/;
/** These all use braces, so a file has only one of them. */
const BRACE_DIALECTS: DialectName[] = ["jinja", "go", "handlebars", "smarty"];
const OTHER_DIALECTS: DialectName[] = ["erb", "php", "thymeleaf", "xhtml"];
const TEMPLATE_FOLDER = /(?:^|[\\/])_?(?:includes|layouts|partials|templates|views)[\\/]/;
const IMPORT_OF_HTM = /["'/]htm["'/@.]/;
const VUE_DIRECTIVE = /\sv-(?:if|for|show|model|text|html|cloak|bind|on|slot)[=:.\s>]/;
const COMPONENT_TAG = /<[A-Z][a-z]/;
/** A part of a server's page in which no engine's tags are written. */
const PLAIN_PARTIAL: Dialect = { forms: [], traits: { isOnServer: true } };

const COMMON_TAG =
  /<!doctype html|<\/?(?:html|head|body|div|p|a|span|ul|ol|li|h[1-6]|form|table|tr|td|section|nav|main|header|footer|button|label|select|img|input|meta|script|br)[\s/>]/i;
const OTHER_DOCUMENT = /^\s*(?:#!|(?:import|export|package|using|const|module)\s|<(?:rss|feed|urlset|project)\b)/m;

export function holesOf(text: string, context: Context): Holes {
  const syntax = context.options.templateSyntax;
  const given = context.embedding?.holes;
  if (typeof syntax !== "string") return findHoles(text, syntax, given);
  const dialects = syntax === "auto" ? detectDialects(text, context) : [DIALECTS[syntax]];
  if (!context.embedding && STARTS_WITH_FRONT_MATTER.test(text)) dialects.unshift(FRONT_MATTER);
  const traits: Traits = dialects.reduce((all, dialect) => ({ ...all, ...dialect.traits }), {});
  return joinHoles(scanTags(text, dialects), given, traits);
}

/** Whether a file with a template's extension writes something else than HTML, as most PHP files do. */
export function writesNoHtml(text: string, context: Context): boolean {
  const { filePath, options } = context;
  if (options.templateSyntax !== "auto" || !isTemplateFile(filePath)) return false;
  if (isNamedForOtherOutput(filePath) || !text.includes("<")) return true;
  if (text.includes("<?xml") && !/<(?:html|div|p)[\s>]|\/xhtml\b/.test(text)) return true;
  if (/\.x?html\b|\.blade\./i.test(path.basename(filePath))) return false;
  const written = holesOf(text, context).mask(text, " ");
  const firstTag = written.search(COMMON_TAG);
  return firstTag === -1 || OTHER_DOCUMENT.test(written.slice(0, firstTag));
}

function detectDialects(text: string, { filePath, project, embedding }: Context): Dialect[] {
  if (embedding) {
    const { hostPath } = embedding;
    const usesHtm = (): boolean =>
      hasMarker(project, hostPath, "htm") || IMPORT_OF_HTM.test(project.readFile(hostPath) ?? "");
    return text.includes("/>") && (text.includes("<//>") || usesHtm()) ? [HTM] : [];
  }
  const named = dialectOfName(filePath);
  const dialects = named ? [DIALECTS[named]] : dialectsOfText(text, filePath, project);
  return [...dialectsOfClient(text, filePath, project), ...dialects];
}

/** What takes the markup in the browser, whichever engine has printed it. */
function dialectsOfClient(text: string, filePath: string, project: Project): Dialect[] {
  const isPage = PAGE.test(text);
  const isForVue =
    VUE_DIRECTIVE.test(text) || (!isPage && COMPONENT_TAG.test(text) && hasMarker(project, filePath, "vue"));
  return [
    ...(isForVue ? [isPage ? VUE_PAGE : VUE_FRAGMENT] : []),
    ...(isPage && hasMarker(project, filePath, "extension") ? [EXTENSION_PAGE] : []),
  ];
}

function dialectsOfText(text: string, filePath: string, project: Project): Dialect[] {
  const isPage = PAGE.test(text);
  const signed = ANY_TAG.test(text) ? dialectsBySign(text) : [];
  const [first] = signed;
  // Angular drops a template's scripts, so a file that has one is something else.
  if (!isPage && (first === undefined || first === DIALECTS.handlebars) && !text.includes("<script")) {
    if (DIALECTS.angular.sign!.test(text) || hasMarker(project, filePath, "angular")) return [DIALECTS.angular];
  }
  if (ANY_PLACEHOLDER.test(text)) signed.push(PAGE_SHELL);
  if (first) return signed;

  const isPartial =
    STARTS_WITH_FRONT_MATTER.test(text) ||
    (!(isPage && /<\/(?:body|html)>/i.test(text)) &&
      TEMPLATE_FOLDER.test(path.relative(project.root, filePath)) &&
      hasMarker(project, filePath, "server"));
  return isPartial ? [...signed, PLAIN_PARTIAL] : signed;
}

function dialectsBySign(text: string): Dialect[] {
  const isSigned = (name: DialectName): boolean => DIALECTS[name].sign!.test(text);
  const withBraces = BRACE_DIALECTS.find(isSigned);
  return [...(withBraces ? [withBraces] : []), ...OTHER_DIALECTS.filter(isSigned)].map((name) => DIALECTS[name]);
}
