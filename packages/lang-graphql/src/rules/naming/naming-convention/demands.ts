import { quoteAll } from "../../wording.js";
import { hasCase, isLetterCase, toCase, type LetterCase } from "../letter-case.js";
import type { Convention } from "./convention.js";

/** One thing that is asked of a name, and that the name does not do. */
export interface Demand {
  /** It completes "The name must …". */
  wording: string;
  /** Names that would meet the demand. */
  remedies: string[];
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

/** The first demand of a convention that a name does not meet. Case comes last, because any remedy may change it. */
export function unmetDemand(name: string, convention: Convention): Demand | undefined {
  const { prefix, suffix, forbiddenPatterns = [], requiredPattern } = convention;
  const atEdge =
    lacking(name, START, prefix ? [prefix] : undefined) ??
    lacking(name, START, convention.requiredPrefixes) ??
    lacking(name, END, suffix ? [suffix] : undefined) ??
    lacking(name, END, convention.requiredSuffixes) ??
    banned(name, START, convention.forbiddenPrefixes) ??
    banned(name, END, convention.forbiddenSuffixes);
  if (atEdge) return atEdge;

  const pattern = forbiddenPatterns.find((pattern) => name.search(pattern) !== -1);
  if (pattern) return without(name, pattern, `not match \`${pattern}\``);
  const match = requiredPattern && new RegExp(requiredPattern).exec(name);
  if (match === null) return { wording: `match \`${requiredPattern}\``, remedies: [] };

  const part = styledParts(name, convention.style, match).find(({ text, style }) => !hasCase(text, style));
  if (!part) return undefined;
  const { text, style, isGroup } = part;
  return {
    wording: isGroup ? `have \`${text}\` in ${style}` : `be in ${style}`,
    remedies: [name.replace(text, toCase(text, style))],
  };
}

function lacking(name: string, edge: Edge, words: readonly string[] | undefined): Demand | undefined {
  if (!words?.length || words.some((word) => edge.has(name, word))) return undefined;
  return { wording: `${edge.verb} with ${quoteAll(words, "or")}`, remedies: words.map((word) => edge.add(name, word)) };
}

function banned(name: string, edge: Edge, words: readonly string[] | undefined): Demand | undefined {
  const word = words?.find((word) => word !== "" && edge.has(name, word));
  return word ? { wording: `not ${edge.verb} with \`${word}\``, remedies: [edge.drop(name, word)] } : undefined;
}

/** The demand that no part of the name matches a pattern. */
export function without(name: string, pattern: RegExp, wording: string): Demand {
  return { wording, remedies: [name.replace(pattern, "")] };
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
