import type { AST } from "@eslint-community/regexpp";
import type { Regex } from "../../../helpers/regex/regexes.js";
import type { Escape } from "./in-strings.js";

/** The three grammars of a pattern: outside brackets, inside them, and inside them with the `v` flag. */
type Grammar = "pattern" | "class" | "set";

/** The text between an escape and the brackets around it. */
interface Surroundings {
  before: string;
  after: string;
}

interface Reason {
  grammars: Grammar[];
  characters: string;
  holds?: (character: string, around: Surroundings) => boolean;
}

/** Why a backslash may have to stay before a character that it leaves as it is. The names are those of ECMAScript. */
const REASONS: Reason[] = [
  // SyntaxCharacter, and the end of the literal.
  { grammars: ["pattern"], characters: "^$\\.*+?()[]{}|/" },
  // What ClassAtomNoDash excludes.
  { grammars: ["class"], characters: "\\]" },
  { grammars: ["class"], characters: "-", holds: (_, { before, after }) => before !== "" && after !== "" },
  { grammars: ["class", "set"], characters: "^", holds: (_, { before }) => before === "" },
  // ClassSetSyntaxCharacter
  { grammars: ["set"], characters: "()[]{}/-\\|" },
  // ClassSetReservedDoublePunctuator. The `^` that negates a set is no half of one.
  {
    grammars: ["set"],
    characters: "&!#$%*+,.:;<=>?@^`~",
    holds: (character, { before, after }) =>
      after.startsWith(character) || (before !== "^" && before.endsWith(character)),
  },
  // Without the `u` flag, an escape that is cut short or unsupported stands for its letter. The mistake is another one.
  { grammars: ["pattern", "class"], characters: "pPux89" },
  { grammars: ["pattern"], characters: "k" },
];

/** The backslashes that a regular expression literal can do without. */
export function needlessEscapesInPattern(regex: Regex): Escape[] {
  const escapes: Escape[] = [];
  regex.visit({
    onCharacterEnter(node) {
      const character = String.fromCodePoint(node.value);
      if (node.raw !== `\\${character}` || hasReason(regex.pattern, node, character)) return;
      // An operand of `&&` or `--` must stay one character.
      const canDouble = node.parent.type !== "ClassIntersection" && node.parent.type !== "ClassSubtraction";
      escapes.push({ offset: regex.rangeOf(node)![0], character, canDouble });
    },
  });
  return escapes;
}

function hasReason(pattern: string, node: AST.Character, character: string): boolean {
  let holder: AST.Node = node.parent;
  while (holder.parent && !isBracketed(holder) && holder.type !== "Alternative") holder = holder.parent;
  const grammar = !isBracketed(holder)
    ? "pattern"
    : holder.type === "CharacterClass" && !holder.unicodeSets
      ? "class"
      : "set";
  const around = {
    before: pattern.slice(holder.start + 1, node.start),
    after: pattern.slice(node.end, holder.end - 1),
  };
  return REASONS.some(
    ({ grammars, characters, holds }) =>
      grammars.includes(grammar) && characters.includes(character) && (holds?.(character, around) ?? true),
  );
}

function isBracketed({ type }: AST.Node): boolean {
  return type === "CharacterClass" || type === "ExpressionCharacterClass";
}
