import { isAsciiWordPart, SPACE } from "../tokens.js";

/** How a word bears on nesting. Any other word is an operand. */
export interface Word {
  name: string;
  /** What it adds a level to. */
  nests?: "operators" | "statements";
  /** What can follow it: a word that may also be a name or a type leaves that open. */
  next: "operand" | "either";
  /** At the start of a line it continues the statement before it. */
  continues?: true;
}

const GROUPS: [string, Omit<Word, "name">][] = [
  ["do for if with", { nests: "statements", next: "operand" }],
  ["else while", { nests: "statements", next: "operand", continues: true }],
  ["case delete new return throw typeof", { nests: "operators", next: "operand" }],
  ["extends in instanceof", { nests: "operators", next: "operand", continues: true }],
  ["await infer keyof of readonly void yield", { nests: "operators", next: "either" }],
  ["as is satisfies", { nests: "operators", next: "either", continues: true }],
  ["catch finally implements", { next: "either", continues: true }],
  ["default", { next: "operand" }],
  ["abstract asserts class const enum function import let unique var", { next: "either" }],
];

/** By length and first letter, so that most names are ruled out without being cut from the text. */
const CANDIDATES: Word[][] = [];
for (const [words, word] of GROUPS) {
  for (const name of words.split(" "))
    (CANDIDATES[slotOf(name.length, name.charCodeAt(0))] ??= []).push({ name, ...word });
}

export function wordAt(text: string, start: number, end: number): Word | undefined {
  const code = text.charCodeAt(start);
  const candidates = end - start <= 10 && code >= 97 && code <= 122 && CANDIDATES[slotOf(end - start, code)];
  if (candidates) for (const word of candidates) if (text.startsWith(word.name, start)) return word;
  return undefined;
}

function slotOf(length: number, firstCode: number): number {
  return length * 26 + firstCode - 97;
}

export function wordEnd(text: string, start: number): number {
  let end = start + 1;
  for (let code; isAsciiWordPart((code = text.charCodeAt(end))) || (code > 127 && !SPACE.test(text[end]!));) end++;
  return end;
}
