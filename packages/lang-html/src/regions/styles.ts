import type { Region } from "@polyglint/core";
import type { Attribute, Element } from "../ast.js";
import { attributeOf, keywordOf } from "../tree/attributes.js";
import { escapeForAttribute } from "./escapes.js";
import { type Host, regionText } from "./region-text.js";

const DECLARATIONS = { extension: ".css", options: { cssContext: "declarations" } };
/** By the `lang` that build tools read. */
const EXTENSIONS = new Map([
  ["", ".css"],
  ["css", ".css"],
  ["scss", ".scss"],
  ["sass", ".sass"],
  ["less", ".less"],
  ["styl", ".styl"],
  ["stylus", ".styl"],
  ["pcss", ".pcss"],
  ["postcss", ".pcss"],
]);

/** The extension that the content of a `<style>` would have as a file. There is none if its language is unknown. */
export function styleExtensionOf(element: Element): string | undefined {
  if (element.name !== "style") return undefined;
  if (["type", "lang"].some((name) => attributeOf(element, name)?.hasDynamicValue)) return undefined;
  const extension = EXTENSIONS.get(keywordOf(element, "lang") ?? "");
  const type = keywordOf(element, "type")?.trim() ?? "";
  return extension !== ".css" || type === "" || type === "text/css" ? extension : undefined;
}

/** The declarations in a `style` attribute, unless it is blank. */
export function styleAttributeRegion(sourceCode: Host, attribute: Attribute): Region[] {
  if (attribute.value.trim() === "") return [];
  const builder = regionText(sourceCode, attribute.valueRange!, { decodesReferences: true });
  return [builder.build({ ...DECLARATIONS, escape: escapeForAttribute(attribute) })];
}
