/** More backticks than any run of them in the text. */
function delimiter(text: string, least: number): string {
  return "`".repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

export function code(text: string): string {
  const ticks = delimiter(text, 1);
  return ticks.length > 1 ? `${ticks} ${text} ${ticks}` : ticks + text + ticks;
}

export function codeBlock(text: string, language: string): string {
  const fence = delimiter(text, 3);
  return `${fence}${language}\n${text.replace(/\n$/, "")}\n${fence}`;
}

/** Puts the tags that a sentence names in code font, because a renderer would swallow them. */
export function prose(text: string): string {
  return text.replace(/`[^`]*`|<[a-z/!][^<>`]*>/gi, (match) => (match.startsWith("<") ? code(match) : match));
}

/** A value as one would write it in a config. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${keyName(key)}: ${literal(item)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

export function keyName(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}
