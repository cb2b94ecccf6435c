import { printableLines } from "./terminal.js";

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

/** XML 1.0 has no way to write most control characters, so they are spelled out. */
export function escapeXml(text: string): string {
  return printableLines(text).replace(/[<>&"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `content` is markup: a list gets a line for each item. */
export function element(
  name: string,
  attributes: Record<string, string | number>,
  content?: string | string[],
): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  const start = `<${name}${pairs.join("")}`;
  if (!content?.length) return `${start}/>`;
  return `${start}>${typeof content === "string" ? content : `\n${content.join("\n")}\n`}</${name}>`;
}
