import type { Attribute, Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { ARIA_PROPERTIES } from "../../facts/aria.js";
import { isComponent } from "../../facts/elements.js";
import { setOf, wordsOf } from "../../facts/words.js";
import { isUnknown, mayHave, staticValueOf } from "../../tree/attributes.js";
import { hasDynamicChild } from "../../tree/elements.js";
import { isInclude } from "../../tree/page.js";

/** By attribute, the elements on which it names one id. */
const SINGLE_REFERENCES = new Map([
  ["for", setOf("label")],
  ["form", setOf("button fieldset input object output select textarea")],
  ["list", setOf("input")],
  ["popovertarget", setOf("button input")],
  ["commandfor", setOf("button")],
]);
const ID_IN_SCRIPT = /\bid["']?\s*[=:,]\s*\\?["'`]([^"'`\\]+)/g;
/** Such a script gives the links within its page a meaning of its own. */
const READS_HASH = /\blocation\.hash\b|hashchange\b/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow references to an id that does not exist on the page",
      why: "The label, description or link then points at nothing. Partial pages, and pages that include markup from elsewhere, are not checked.",
      bad: [
        '<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body><label for="mail">Mail</label> <input id="email"></body>\n</html>',
        '<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body><a href="#prices">Prices</a></body>\n</html>',
      ],
      good: [
        '<!doctype html>\n<html lang="en">\n<head><title>Shop</title></head>\n<body><label for="email">Mail</label> <input id="email"></body>\n</html>',
        '<a href="#prices">Prices</a>',
      ],
      recommended: true,
    },
    messages: { missing: "`{{attribute}}` refers to `{{id}}`, but no element of this page has that id." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Document(document) {
        if (!document.isPage || sourceCode.getNodesOfType("Comment").some(isInclude)) return;
        const elements = sourceCode.getNodesOfType("Element");
        if (sourceCode.parserServices.holes.all.length > 0 && [document, ...elements].some(hasDynamicChild)) return;
        if (elements.some((element) => isUnknown(element, "id"))) return;

        const ids = new Set(elements.flatMap(idsGivenBy));
        const anchors = new Set(elements.filter(({ name }) => name === "a").map((link) => staticValueOf(link, "name")));
        // With a base URL, "#x" leads to another page.
        const hasBase = elements.some((element) => element.name === "base" && mayHave(element, "href"));
        const checksLinks = !hasBase && !elements.some((element) => READS_HASH.test(scriptOf(element)));

        for (const node of sourceCode.getNodesOfType("Attribute")) {
          if (node.hasDynamicValue) continue;
          const target = checksLinks ? linkTargetOf(node) : undefined;
          const isFound = target === undefined || anchors.has(target) || ids.has(node.value.slice(1));
          for (const id of isFound ? idsNamedBy(node) : [target]) {
            if (!ids.has(id)) context.report({ node, messageId: "missing", data: { attribute: node.name, id } });
          }
        }
      },
    };
  },
});

function scriptOf({ name, children: [content] }: Element): string {
  return name === "script" && content?.type === "Text" ? content.value : "";
}

/** Its own id, and those that its script or client-side template hands out. */
function idsGivenBy(element: Element): string[] {
  const id = staticValueOf(element, "id");
  const script = scriptOf(element);
  const ids = script ? [...script.matchAll(ID_IN_SCRIPT)].map((match) => match[1]!) : [];
  return id === undefined ? ids : [id, ...ids];
}

function idsNamedBy({ name, value, parent }: Attribute): string[] {
  if (SINGLE_REFERENCES.get(name)?.has(parent.name)) return value ? [value] : [];
  const isList =
    name === "itemref" ||
    (name === "for" && parent.name === "output") ||
    (name === "headers" && /^t[dh]$/.test(parent.name)) ||
    ARIA_PROPERTIES.get(name)?.type.startsWith("id");
  return isList ? wordsOf(value) : [];
}

/** The id that a link within the page leads to. The top of the page, routes and text fragments need none. */
function linkTargetOf({ name, value, parent }: Attribute): string | undefined {
  if ((name !== "href" && name !== "xlink:href") || isComponent(parent)) return undefined;
  if (!/^#[^!/=?]+$/.test(value) || value.toLowerCase() === "#top") return undefined;
  try {
    return decodeURIComponent(value.slice(1));
  } catch {
    return value.slice(1);
  }
}
