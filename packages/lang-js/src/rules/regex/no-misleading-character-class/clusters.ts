import type { AST } from "@eslint-community/regexpp";

/** Members of a class that a reader sees as one character. The offsets are in the pattern. */
export interface Cluster {
  kind: "halves" | "escapedHalves" | "mark" | "skinTone" | "flag" | "joined";
  start: number;
  end: number;
}

type Test = (character: AST.Character) => boolean;

const between =
  (low: number, high: number): Test =>
  ({ value }) =>
    low <= value && value <= high;
const isHighSurrogate = between(0xd800, 0xdbff);
const isLowSurrogate = between(0xdc00, 0xdfff);
const isSkinTone = between(0x1f3fb, 0x1f3ff);
const isFlagLetter = between(0x1f1e6, 0x1f1ff);
const isJoiner: Test = ({ value }) => value === 0x200d;
const isMark: Test = ({ value }) => /\p{M}/u.test(String.fromCodePoint(value));

/** A character that is `isExempt` joins no cluster, except as the base of a mark, which is drawn on it all the same. */
export function* findClusters(node: AST.CharacterClass, isExempt: Test): Generator<Cluster> {
  const characters = node.elements.flatMap((element) => {
    if (element.type === "CharacterClassRange") return [element.min, element.max];
    return element.type === "Character" ? [element] : [];
  });
  let joined: Cluster | undefined;
  for (const [index, character] of characters.entries()) {
    const before = characters[index - 1];
    if (before?.end !== character.start || isExempt(character)) continue;
    const kind = kindOfPair(before, character);
    if (kind && (kind === "mark" || !isExempt(before))) yield { kind, start: before.start, end: character.end };

    const after = characters[index + 1];
    if (!isJoiner(character) || after?.start !== character.end) continue;
    if ([before, after].some((part) => isJoiner(part) || isExempt(part))) continue;
    if (joined && joined.end !== before.end) yield joined;
    joined = { kind: "joined", start: joined?.end === before.end ? joined.start : before.start, end: after.end };
  }
  if (joined) yield joined;
}

function kindOfPair(first: AST.Character, second: AST.Character): Cluster["kind"] | undefined {
  if (isHighSurrogate(first) && isLowSurrogate(second)) {
    return first.raw.startsWith("\\u{") || second.raw.startsWith("\\u{") ? "escapedHalves" : "halves";
  }
  if (isMark(second) && !isMark(first)) return "mark";
  if (isSkinTone(second) && !isSkinTone(first)) return "skinTone";
  return isFlagLetter(first) && isFlagLetter(second) ? "flag" : undefined;
}
