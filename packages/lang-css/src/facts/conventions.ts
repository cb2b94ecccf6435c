/** What build tools and single browsers add to CSS. Rules accept it under `languageOptions.cssConventions`. */
import { nearestSpelling, type SourceCode } from "@polyglint/core";
import type { Component, CssSyntax } from "../syntax/ast.js";
import { hasVendorPrefix } from "../syntax/names.js";
import { importedUrlOf } from "../syntax/queries.js";
import { standardFunctions } from "./grammar.js";

function setOf(...lists: string[]): ReadonlySet<string> {
  return new Set(lists.flatMap((list) => list.split(" ")));
}

export const TOOL_AT_RULES = setOf(
  // Tailwind and UnoCSS
  "tailwind apply config screen variants responsive theme source utility variant custom-variant reference plugin slot unocss",
  // CSS modules and PostCSS
  "value custom-selector nest mixin define-mixin add-mixin mixin-content include content extend at-root",
  "if else each for while return use forward export",
);

/** Those of Tailwind, Vue, CSS modules, PostCSS and old browsers. */
const TOOL_FUNCTIONS = setOf(
  "theme config screen source prefix spacing v-bind global local",
  "rem em alpha lighten darken tint shade color-mod map resolve inline svg-load",
  "constant expression from to color-stop",
);

/** `composes` is of CSS modules, `label` of Emotion, and the others of Office, Internet Explorer and PDF printers. */
const TOOL_PROPERTY = /^(?:composes|compose-with|label|(?:mso|prince|layout-grid)-.*|scrollbar-.+-color)$|^[^a-z]|\$/;

/** A filter of Internet Explorer, or a placeholder such as `__accent__`. */
const TOOL_KEYWORD = /^(?:progid|__\w+__)$/i;
const TOOL_IMPORT = /^tailwindcss|\.(?:less|s[ac]ss|styl|pcss)$/;

/** Also true for a name with a vendor's prefix, and for a hack such as `*zoom`. */
export function isToolProperty(property: string): boolean {
  return TOOL_PROPERTY.test(property);
}

/** Whether only a build tool or one browser can tell what a part of a value means. */
export function isToolComponent(component: Component): boolean {
  switch (component.type) {
    case "Identifier":
      return hasVendorPrefix(component.value) || TOOL_KEYWORD.test(component.value);
    case "Operator":
      return /^[$@~]/.test(component.value);
    case "Function":
      return isToolFunction(component.name);
    default:
      return false;
  }
}

/** A plugin may bring any function, so an unknown one is a fault only if it is a slip for a known one. */
function isToolFunction(name: string): boolean {
  if (TOOL_FUNCTIONS.has(name) || hasVendorPrefix(name)) return true;
  const standard = standardFunctions();
  return !standard.has(name) && meantBy(name, [...standard]) === undefined;
}

/** Many short names are two edits apart by chance, as `size` and `sign` are. */
const LONG_NAME = 7;

/** The known name that an unknown one is almost surely a slip for. */
export function meantBy(name: string, known: readonly string[]): string | undefined {
  return nearestSpelling(name, name.length >= LONG_NAME ? known : known.filter((each) => hasSameLetters(name, each)));
}

/** In any order. The longer name may have one more, unless the shorter one is very short. */
function hasSameLetters(one: string, other: string): boolean {
  const [shorter, longer] = one.length < other.length ? [one, other] : [other, one];
  const spare = [...shorter].reduce((rest, letter) => rest.replace(letter, ""), longer);
  return spare.length === longer.length - shorter.length && spare.length <= (shorter.length > 3 ? 1 : 0);
}

/** The names that the `@value` rules of a CSS module define or import. They stand for any value. */
export function moduleValuesOf(sourceCode: SourceCode<CssSyntax>): ReadonlySet<string> {
  const names = new Set<string>();
  for (const { name, prelude } of sourceCode.getNodesOfType("Atrule")) {
    if (name !== "value" || !prelude) continue;
    const [declared] = sourceCode.getText(prelude).split(/:|\sfrom\s/);
    for (const word of declared!.match(/[\w-]+/g) ?? []) names.add(word);
  }
  return names;
}

/** Whether the text shows that a build tool rewrites it. */
export function isProcessed(sourceCode: SourceCode<CssSyntax>): boolean {
  return sourceCode
    .getNodesOfType("Atrule")
    .some((rule) => TOOL_AT_RULES.has(rule.name) || TOOL_IMPORT.test(importedUrlOf(rule) ?? ""));
}
