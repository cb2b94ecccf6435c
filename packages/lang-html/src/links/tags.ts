import type { Range } from "@polyglint/core";

export interface Value {
  text: string;
  range: Range;
}

export interface Tag {
  /** In lower case, as the names of its attributes are. */
  name: string;
  attributes: Map<string, Value>;
  /** Of an element that holds no markup, such as a script. */
  content?: Range;
}

const RAW_TEXT = /^(?:script|style|textarea|xmp)$/;
const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y;

/** The start tags of a text. Links need no tree, and a search for tags takes a fraction of the time of a parse. */
export function tagsIn(text: string, start: number): Tag[] {
  const tags: Tag[] = [];
  const opening = /<!--[^]*?(?:-->|$)|<([a-z][^\s/>]*)/gi;
  opening.lastIndex = start;
  for (let match; (match = opening.exec(text));) {
    if (match[1] === undefined) continue;
    const tag: Tag = { name: match[1].toLowerCase(), attributes: new Map() };
    const end = text.indexOf(">", readAttributes(text, opening.lastIndex, tag)) + 1 || text.length;
    opening.lastIndex = end;
    if (RAW_TEXT.test(tag.name) && text[end - 2] !== "/") {
      const closing = new RegExp(`</${tag.name}`, "gi");
      closing.lastIndex = end;
      tag.content = [end, (opening.lastIndex = closing.exec(text)?.index ?? text.length)];
    }
    tags.push(tag);
  }
  return tags;
}

/** Gives the offset after the last attribute. */
function readAttributes(text: string, start: number, { attributes }: Tag): number {
  let end = (ATTRIBUTE.lastIndex = start);
  for (let match; (match = ATTRIBUTE.exec(text));) {
    const [, name = "", double, single, bare] = match;
    end = ATTRIBUTE.lastIndex;
    const value = double ?? single ?? bare ?? "";
    const valueEnd = (double ?? single) === undefined ? end : end - 1;
    if (!attributes.has(name.toLowerCase()))
      attributes.set(name.toLowerCase(), { text: value, range: [valueEnd - value.length, valueEnd] });
  }
  return end;
}
