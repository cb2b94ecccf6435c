import { quoteAll } from "../../wording.js";
import { hasCase, isLetterCase, toCase, type LetterCase } from "../letter-case.js";
import type { Convention } from "./convention.js";

/** One thing that is asked of a name. */
export interface Demand {
  /** It completes "The name must …". */
  wording: string;
  isMet: boolean;
  /** Names that would meet the demand. */
  remedies: () => string[];
}

/** Where a word may stand in a name. */
interface Edge {
  verb: string;
  has(name: string, word: string): boolean;
  add(name: string, word: string): string;
  drop(name: string, word: string): string;
}

const START: Edge = {
  verb: "start",
  has: (name, word) => name.startsWith(word),
  add: (name, word) => word + name,
  drop: (name, word) => name.slice(word.length),
};

const END: Edge = {
  verb: "end",
  has: (name, word) => name.endsWith(word),
  add: (name, word) => name + word,
  drop: (name, word) => name.slice(0, -word.length),
};

/** All that a convention asks of a name. Case comes last, because meeting any other demand may change the case. */
export function demandsOn(name: string, convention: Convention): Demand[] {
  const needs = (edge: Edge, words: readonly string[] = []): Demand => ({
    wording: `${edge.verb} with ${quoteAll(words, "or")}`,
    isMet: words.length === 0 || words.some((word) => edge.has(name, word)),
    remedies: () => words.map((word) => edge.add(name, word)),
  });
  const bans = (edge: Edge, words: readonly string[] = []): Demand[] =>
    words.map((word) => ({
      wording: `not ${edge.verb} with "${word}"`,
      isMet: word === "" || !edge.has(name, word),
      remedies: () => [edge.drop(name, word)],
    }));
  const { prefix = "", suffix = "", forbiddenPatterns = [], requiredPattern } = convention;
  const match = requiredPattern && new RegExp(requiredPattern).exec(name);

  return [
    needs(START, [prefix]),
    needs(START, convention.requiredPrefixes),
    needs(END, [suffix]),
    needs(END, convention.requiredSuffixes),
    ...bans(START, convention.forbiddenPrefixes),
    ...bans(END, convention.forbiddenSuffixes),
    ...forbiddenPatterns.map((pattern) => without(name, pattern, `not match ${pattern}`)),
    { wording: `match ${requiredPattern}`, isMet: match !== null, remedies: () => [] },
    ...styledParts(name, convention.style, match).map(({ text, style, isGroup }) => ({
      wording: isGroup ? `have "${text}" in ${style}` : `be in ${style}`,
      isMet: hasCase(text, style),
      remedies: () => [name.replace(text, toCase(text, style))],
    })),
  ];
}

/** The demand that no part of the name matches a pattern. */
export function without(name: string, pattern: RegExp, wording: string): Demand {
  return { wording, isMet: name.search(pattern) === -1, remedies: () => [name.replace(pattern, "")] };
}

interface StyledPart {
  text: string;
  style: LetterCase;
  isGroup: boolean;
}

/**
 * A group of `requiredPattern` that is named after a style, as in `/__(?<snake_case>.+)$/`, has that style. The
 * convention's own style is then for what lies outside the match.
 */
function styledParts(name: string, style: LetterCase | undefined, match?: RegExpExecArray | null): StyledPart[] {
  const groups = Object.entries(match?.groups ?? {}).flatMap(([group, text]) =>
    isLetterCase(group) && text ? { text, style: group, isGroup: true } : [],
  );
  const text = match && groups.length > 0 ? name.replace(match[0], "") : name;
  return style && text ? [...groups, { text, style, isGroup: false }] : groups;
}
