const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  underline: [4, 24],
  inverse: [7, 27],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
};

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(color: boolean): Paint {
  return (style, text) => (color && text ? `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : text);
}

/**
 * What linted text could use to steer a terminal, or to forge or reorder a line, and the bracket that makes `##[` and
 * `##vso[` a command to a CI runner anywhere in a line.
 */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\[(?<=##(?:vso)?\[)/gu;

const TAB = "    ";

function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** One line, with the unsafe characters spelled out. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => (character === "\n" ? "\\n" : spellOut(character)));
}

/** Tabs become spaces, so that the width does not depend on where a terminal has its tab stops. */
export function printableCode(code: string): string {
  return printable(code.replaceAll("\t", TAB));
}

/** For a format with its own way to write a line break. */
export function printableLines(text: string): string {
  return text.split(/\r?\n/).map(printable).join("\n");
}

/** What `JSON.stringify` leaves of `UNSAFE`. A report has megabytes, and these two are searched several times faster. */
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/g;
const CI_COMMAND = /(##(?:vso)?)\[/g;

/** It parses to the same value, and is safe to print. */
export function printableJson(value: unknown): string {
  const text = JSON.stringify(value).replace(UNSAFE_IN_JSON, spellOut);
  return text.includes("##") ? text.replace(CI_COMMAND, `$1${spellOut("[")}`) : text;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
