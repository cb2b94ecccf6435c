import type { Region } from "@polyglint/core";
import type { Attribute } from "../ast.js";

type Escape = NonNullable<Region["escape"]>;

/** More than any sequence below is long. */
const REACH = 12;

/**
 * Nothing is decoded in `<script>` and `<style>`, so what would end the element has to be spelt in the region's own
 * language. `<\/script` means the same in the strings, comments and regular expressions of all three languages.
 * `<!--` has no such spelling, and neither has a sequence that the fix only completes: those fixes are dropped.
 */
export function escapeForRawText(name: string): Escape {
  const endTag = new RegExp(`</(?=${name})`, "gi");
  const harmful = new RegExp(name === "script" ? "</script|<!--" : `</${name}`, "gi");
  return (text, { before, after }) => {
    const escaped = text.replace(endTag, "<\\/");
    const lead = before.slice(-REACH);
    const isNew = ({ index, 0: found }: RegExpExecArray): boolean =>
      index + found.length > lead.length && index < lead.length + escaped.length;
    return [...(lead + escaped + after.slice(0, REACH)).matchAll(harmful)].some(isNew) ? undefined : escaped;
  };
}

/** For where references are decoded. An ampersand that cannot start one, as in `a && b`, stays readable. */
function escapeWithReferences(special: RegExp): Escape {
  return (text, { before, after }) => {
    if (/&[#\w]*$/.test(before.slice(-REACH)) && /^[#\w;]/.test(text + after.slice(0, 1))) return undefined;
    const ampersands = /^[#\w]/.test(after) ? /&(?=[#\w]|$)/g : /&(?=[#\w])/g;
    return text.replace(ampersands, "&amp;").replace(special, referenceTo);
  };
}

function referenceTo(character: string): string {
  return character === '"' ? "&quot;" : character === "<" ? "&lt;" : `&#${character.charCodeAt(0)};`;
}

export function escapeForAttribute({ quote }: Attribute): Escape {
  return escapeWithReferences(quote ? new RegExp(quote, "g") : /[\t\n\f\r "'<=>`]/g);
}

export const escapeForText = escapeWithReferences(/</g);

export const escapeForCdata: Escape = (text, { before, after }) =>
  (before.slice(-2) + text + after.slice(0, 2)).includes("]]>") ? undefined : text;
