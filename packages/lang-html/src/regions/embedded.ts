import type { ParseContext, Range, Region, SourceCode } from "@polyglint/core";
import { htmlEventAttributes } from "html-event-attributes";
import type { Attribute, Element, HtmlSyntax } from "../ast.js";
import type { HtmlOptions } from "../options.js";
import { attributeOf, isUnknown, keywordOf } from "../tree/attributes.js";
import { escapeForAttribute, escapeForCdata, escapeForRawText, escapeForText } from "./escapes.js";
import { type Host, regionText } from "./region-text.js";
import { styleAttributeRegion, styleExtensionOf } from "./styles.js";
import { loadsScripts, surroundingsOf } from "./surroundings.js";

export type Kind = Pick<Region, "extension" | "language" | "options" | "group">;

const CLASSIC_SCRIPT: Kind = { extension: ".js", language: "js", options: { sourceType: "script" }, group: "page" };
const MODULE: Kind = { extension: ".js", language: "js", options: { sourceType: "module" }, group: "page" };
const JSON_DATA: Kind = { extension: ".json", language: "json" };
const EVENT_HANDLER: Kind = {
  ...CLASSIC_SCRIPT,
  options: {
    sourceType: "script",
    parserOptions: { ecmaFeatures: { globalReturn: true } },
    globals: { event: "readonly" },
  },
};

/** https://mimesniff.spec.whatwg.org/#javascript-mime-type */
const JAVASCRIPT_TYPE =
  /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|(?:j|live)script))$/;
const JSON_TYPE = /^(?:importmap|speculationrules|application\/(?:ld\+)?json(?:\s*;.*)?)$/;
/** How XHTML is written so that it also works as HTML. */
const COMMENTED_CDATA = /\/[/*]\s*<!\[CDATA\[/;
const EVENT_ATTRIBUTES = new Set(htmlEventAttributes);
/** Handlers that other standards than HTML's define. */
const OTHER_EVENT_ATTRIBUTE =
  /^on(?:(?:pointer|touch|animation|transition|selection)[a-z]+|focus(?:in|out)|selectstart)$/;

/** The scripts, event handlers and styles of a document, in source order. */
export function embeddedRegions(
  sourceCode: SourceCode<HtmlSyntax>,
  { options, embedding, wantsRegions }: ParseContext<HtmlOptions>,
): Region[] {
  const regions: Region[] = [];
  let wantsCss: boolean | undefined;
  for (const element of sourceCode.getNodesOfType("Element")) {
    for (const attribute of element.attributes) {
      if (isEventHandler(attribute)) regions.push(handlerRegion(sourceCode, attribute));
      else if (attribute.name === "style" && (wantsCss ??= wantsRegions?.(".css") ?? false))
        regions.push(...styleAttributeRegion(sourceCode, attribute));
    }
    const extension = styleExtensionOf(element);
    const kind = extension && wantsRegions?.(extension) ? { extension } : kindOfScript(element);
    const region = kind && contentRegion(sourceCode, element, kind);
    if (region) regions.push(region);
  }
  if (regions.every(({ group }) => group === undefined)) return regions;

  // A piece of markup in other code goes into a page that is unknown here.
  const isPiece = embedding !== undefined && !sourceCode.ast.isPage;
  const hasUnseenPeers = options.externalGlobals && (isPiece || loadsScripts(sourceCode));
  const { script, handler } = surroundingsOf(sourceCode);
  for (const region of regions) {
    if (region.group === undefined) continue;
    region.surroundings = region.options === EVENT_HANDLER.options ? handler : script;
    if (hasUnseenPeers) region.hasUnseenPeers = true;
  }
  return regions;
}

function isEventHandler({ name, value }: Attribute): boolean {
  if (!name.startsWith("on") || value.trim() === "") return false;
  return EVENT_ATTRIBUTES.has(name) || OTHER_EVENT_ATTRIBUTE.test(name);
}

function handlerRegion(sourceCode: SourceCode<HtmlSyntax>, attribute: Attribute): Region {
  const builder = regionText(sourceCode, attribute.valueRange!, { decodesReferences: true });
  return builder.build({ ...EVENT_HANDLER, escape: escapeForAttribute(attribute) });
}

export function kindOfScript(element: Element): Kind | undefined {
  if (element.name !== "script" || attributeOf(element, "type")?.hasDynamicValue) return;
  const type = keywordOf(element, "type")?.trim() ?? "";
  if (/^(?:tsx?|typescript|coffee)$/.test(keywordOf(element, "lang") ?? "")) return;
  // A browser runs nothing that is written in a script with `src`.
  if (attributeOf(element, "src") && !isUnknown(element, "src")) return;
  if (type === "module") return MODULE;
  return JAVASCRIPT_TYPE.test(type) ? CLASSIC_SCRIPT : JSON_TYPE.test(type) ? JSON_DATA : undefined;
}

export function contentRegion(sourceCode: Host, element: Element, kind: Kind): Region | undefined {
  const [content, ...others] = element.children;
  if (content?.type !== "Text" || others.length > 0 || content.value.trim() === "") return undefined;
  // A name is no JSON value, but digits are one, and they are at home in a string too.
  const standIn = kind === JSON_DATA ? (length: number) => "1".padEnd(length) : undefined;
  const build = (range: Range, escape: Region["escape"], decodesReferences = false): Region =>
    regionText(sourceCode, range, { decodesReferences, standIn }).build({ ...kind, escape });

  const isXml = sourceCode.parserServices.holes.traits.isXml && !COMMENTED_CDATA.test(content.value);
  if (element.namespace === "html" && !isXml) return build(content.range, escapeForRawText(element.name));
  // In SVG and XHTML these elements hold ordinary text, which is often one CDATA section.
  const opening = content.value.indexOf("<![CDATA[");
  if (opening === -1) return build(content.range, escapeForText, true);
  const closing = content.value.indexOf("]]>", opening);
  if (closing === -1 || content.value.includes("<![CDATA[", closing)) return undefined;
  return build([content.range[0] + opening + "<![CDATA[".length, content.range[0] + closing], escapeForCdata);
}
