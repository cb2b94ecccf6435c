import type { AST } from "@eslint-community/regexpp";

const MEANINGFUL_ANYWHERE = "\\]0123456789bcdDfnpPrsStuvwWx";
const MEANINGFUL_OUTSIDE_CLASS = "^$.*+?()[{}|/Bk";
const MEANINGFUL_IN_SET = "()[{}|/-q";
/** With the `v` flag, a class may not have two of these in a row. */
const RESERVED_IN_PAIRS = "!#$%&*+,.:;<=>?@^`~";

type CharacterClass = AST.CharacterClass | AST.ExpressionCharacterClass;

/** Whether a character of a pattern has a backslash that it could do without. */
export function isNeedlesslyEscaped(pattern: string, character: AST.Character): boolean {
  const { raw, start, end } = character;
  const escaped = raw.slice(1);
  if (raw[0] !== "\\" || escaped !== String.fromCodePoint(character.value) || MEANINGFUL_ANYWHERE.includes(escaped))
    return false;

  const owner = classAround(character);
  if (!owner) return !MEANINGFUL_OUTSIDE_CLASS.includes(escaped);
  const isFirst = start === owner.start + 1;
  if (escaped === "^" && isFirst) return false;
  if (owner.type === "CharacterClass" && !owner.unicodeSets) return escaped !== "-" || isFirst || end === owner.end - 1;

  const followsNegation = owner.negate && start === owner.start + 2;
  const isInPair = pattern[end] === escaped || (pattern[start - 1] === escaped && !followsNegation);
  return !MEANINGFUL_IN_SET.includes(escaped) && !(isInPair && RESERVED_IN_PAIRS.includes(escaped));
}

function classAround(character: AST.Character): CharacterClass | undefined {
  for (let node: AST.Node | null = character.parent; node; node = node.parent) {
    if (node.type === "CharacterClass" || node.type === "ExpressionCharacterClass") return node;
  }
  return undefined;
}
