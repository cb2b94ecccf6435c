import type { AST } from "@eslint-community/regexpp";

/** Members of a class that a reader sees as one character. The offsets are in the pattern. */
export interface Cluster {
  kind: "halves" | "escapedHalves" | "mark" | "skinTone" | "flag" | "joined";
  start: number;
  end: number;
}

type Test = (character: AST.Character) => boolean;

/**
 * As in Unicode's own text segmentation (UAX #29), each character gets a category, and clusters are patterns over those.
 * Here a category is one letter. Any other character is `o`, and a space stands where no cluster can reach across.
 */
const CATEGORIES = Object.entries({
  H: /[\ud800-\udbff]/u,
  L: /[\udc00-\udfff]/u,
  M: /\p{Mark}/u,
  S: /\p{Emoji_Modifier}/u,
  F: /\p{Regional_Indicator}/u,
  J: /\u200d/u,
});

/** `h` and `l` are halves that are written `\u{…}`, and `x` is exempt. A lookahead lets clusters overlap. */
const CLUSTERS: [Cluster["kind"], RegExp][] = [
  ["halves", /HL/g],
  ["escapedHalves", /hL|Hl|hl/g],
  ["mark", /[^M ]M/g],
  ["skinTone", /[^Sx ]S/g],
  ["flag", /(?=(FF))/g],
  ["joined", /[^Jx ](?:J[^Jx ])+/g],
];

/** A character that is `isExempt` joins no cluster, except as the base of a mark, which is drawn on it all the same. */
export function findClusters({ elements }: AST.CharacterClass, isExempt: Test): Cluster[] {
  // The dash of a range takes a place too, as it keeps the two ends apart.
  const parts = elements.flatMap((element): AST.Node[] =>
    element.type === "CharacterClassRange" ? [element.min, element, element.max] : [element],
  );
  const letters = parts.map((part) => (part.type === "Character" ? letterOf(part, isExempt) : " ")).join("");
  return CLUSTERS.flatMap(([kind, pattern]) =>
    Array.from(letters.matchAll(pattern), ({ 0: match, 1: cluster = match, index }) => ({
      kind,
      start: parts[index]!.start,
      end: parts[index + cluster.length - 1]!.end,
    })),
  );
}

function letterOf(character: AST.Character, isExempt: Test): string {
  const text = String.fromCodePoint(character.value);
  const [letter = "o"] = CATEGORIES.find(([, members]) => members.test(text)) ?? [];
  if (isExempt(character)) return letter === "M" ? " " : "x";
  return "HL".includes(letter) && character.raw.startsWith("\\u{") ? letter.toLowerCase() : letter;
}
