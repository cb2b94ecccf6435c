import type { Range } from "@polyglint/core";
import { decodeHTMLAttribute } from "entities/decode";
import type { Attribute, Element, Tag } from "../ast.js";
import { asciiLowerCase } from "../facts/words.js";
import type { Holes } from "./holes.js";

/** What leads up to the name, the name, the `=` with its spaces, and the value with its quotes. */
const ATTRIBUTE =
  /([\t\n\f\r /]*)([^\t\n\f\r />][^\t\n\f\r />=]*)(?:([\t\n\f\r ]*=[\t\n\f\r ]*)("[^"]*"|'[^']*'|[^\t\n\f\r >]*))?/y;

export interface Source {
  text: string;
  /** The text with its holes filled. */
  masked: string;
  holes: Holes;
}

/** parse5 drops a repeated attribute and gives no range for a name or a value, so a start tag is read once more. */
export function readAttributes({ text, masked, holes }: Source, tag: Tag, parent: Element): void {
  ATTRIBUTE.lastIndex = tag.nameRange[1];
  for (let match; (match = ATTRIBUTE.exec(masked));) {
    const start = match.index + match[1]!.length;
    const nameEnd = start + match[2]!.length;
    const end = ATTRIBUTE.lastIndex;
    const written = match[4];
    const quote = quoteOf(written);
    const margin = quote ? 1 : 0;
    const valueRange: Range | null = written === undefined ? null : [end - written.length + margin, end - margin];
    const value = valueRange ? text.slice(valueRange[0], valueRange[1]) : "";
    parent.attributes.push({
      type: "Attribute",
      range: [start, end],
      parent,
      name: asciiLowerCase(text.slice(start, nameEnd)),
      nameRange: [start, nameEnd],
      value: value.includes("&") ? decodeHTMLAttribute(value) : value,
      valueRange,
      quote,
      hasDynamicName: holes.overlap(start, nameEnd),
      hasDynamicValue: holes.overlap(nameEnd, end),
    });
  }
}

export function attributeNamesOf({ masked }: Source, { nameRange, range }: Tag): string[] {
  const attributes = masked.slice(nameRange[1], range[1]).matchAll(new RegExp(ATTRIBUTE, "gy"));
  return Array.from(attributes, (match) => asciiLowerCase(match[2]!));
}

function quoteOf(written: string | undefined): Attribute["quote"] {
  const first = written?.[0];
  return first === '"' || first === "'" ? first : null;
}
