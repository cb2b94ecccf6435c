import { availabilityOf } from "../facts/baseline.js";
import { CSS_WIDE_KEYWORDS, keywordsOf, mismatchInProperty, standardFunctions } from "../facts/grammar.js";
import { isCustomName } from "../syntax/names.js";
import { keywordOf } from "../syntax/queries.js";
import type { Word } from "./expansion.js";

/** The first word that does not fit, or `"end"` if the value stops too early. */
export type Misfit = Word | "end";

const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FRACTION = /\.\d*[1-9]$/;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** Undefined if the words are a value of the property, or may turn out to be one. */
export function misfitOf(property: string, words: readonly Word[]): Misfit | undefined {
  if (words.some(({ role }) => role === "unknown")) return strangerAmong(property, words);

  let text = "";
  for (const word of words) text += `${shapeOf(word)} `;
  let offset = mismatchInProperty(property, text);
  if (offset === undefined) return undefined;
  // Browsers may have a keyword or a function before the grammars do.
  if (words.length === 1 && isShipped(property, keywordOf(words[0]!.component))) return undefined;
  if (words.some(({ component }) => component.type === "Function" && isNewFunction(component.name))) return undefined;
  return words.find((word) => (offset! -= shapeOf(word).length + 1) < -1) ?? "end";
}

/** While a part is unknown, only a keyword that no value of the property has is sure to be wrong. */
function strangerAmong(property: string, words: readonly Word[]): Word | undefined {
  return words.find(({ component, depth }) => {
    const keyword = depth === 0 ? keywordOf(component) : undefined;
    if (keyword === undefined || isCustomName(keyword) || CSS_WIDE_KEYWORDS.has(keyword)) return false;
    return keywordsOf(property)?.has(keyword) === false && !isShipped(property, keyword);
  });
}

function isNewFunction(name: string): boolean {
  return !standardFunctions().has(name) && availabilityOf("function", name) !== undefined;
}

function isShipped(property: string, keyword: string | undefined): boolean {
  return keyword !== undefined && availabilityOf("value", `${property}: ${keyword}`) !== undefined;
}

/** A word's text, without what no grammar looks at, so that more values share a verdict. */
function shapeOf({ component, role }: Word): string {
  switch (component.type) {
    case "Function":
      return role === "close" ? ")" : `${component.name}(`;
    case "Group":
      return role === "close" ? CLOSERS[component.bracket]! : component.bracket;
    case "String":
      return '""';
    case "Url":
      return "url()";
    case "Hash":
      return HEX_COLOR.test(component.value) ? "#000" : component.value;
    case "Dimension":
      // The only bound of a length is zero. Other dimensions may have more.
      return component.unit === "px" || component.unit.endsWith("em")
        ? signOf(component.value) + component.unit
        : component.value;
    case "Percentage":
      return `${signOf(component.value)}%`;
    case "Number":
      return component.value.replace(FRACTION, ".5");
    default:
      return component.value;
  }
}

function signOf(number: string): string {
  return String(Math.sign(parseFloat(number)));
}
