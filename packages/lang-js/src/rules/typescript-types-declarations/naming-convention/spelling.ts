/** Whether a name is spelled as a convention asks. */
import type { Convention, Format, Underscores } from "./options.js";

/** A character without case, such as `$` or a digit, fits every format. */
const FORMATS: Record<Format, RegExp> = {
  camelCase: /^(?!\p{Lu})[^_]*$/u,
  strictCamelCase: /^(?!\p{Lu}|.*\p{Lu}{2})[^_]*$/u,
  PascalCase: /^(?!\p{Ll})[^_]*$/u,
  StrictPascalCase: /^(?!\p{Ll}|.*\p{Lu}{2})[^_]*$/u,
  snake_case: /^(?!_|.*__|.*_$)\P{Lu}*$/u,
  UPPER_CASE: /^(?!_|.*__|.*_$)\P{Ll}*$/u,
};

/** What a policy cuts off an end of a name. The first that is there goes, and one of them has to be there. */
const UNDERSCORES: Record<Underscores, string[]> = {
  forbid: [""],
  allow: ["_", ""],
  allowDouble: ["__", ""],
  allowSingleOrDouble: ["__", "_", ""],
  require: ["_"],
  requireDouble: ["__"],
};

const ENDS = {
  start: {
    has: (name: string, affix: string) => name.startsWith(affix),
    cut: (name: string, length: number) => name.slice(length),
  },
  end: {
    has: (name: string, affix: string) => name.endsWith(affix),
    cut: (name: string, length: number) => name.slice(0, name.length - length),
  },
};

const oneOf = (words: readonly string[]): string => words.map((word) => `\`${word}\``).join(" or ");

/** The first demand that a name fails, as the words after "must". A name that needs quotes has no format. */
export function unmetDemand(name: string, needsQuotes: boolean, convention: Convention): string | undefined {
  const { leadingUnderscore, trailingUnderscore, prefix, suffix, custom, format } = convention;
  const layers = [
    ["start", leadingUnderscore],
    ["end", trailingUnderscore],
    ["start", prefix],
    ["end", suffix],
  ] as const;
  let rest = name;
  for (const [side, setting] of layers) {
    const { has, cut } = ENDS[side];
    if (setting === "forbid" && has(rest, "_")) return `not ${side} with \`_\``;
    const affixes = typeof setting === "string" ? UNDERSCORES[setting] : setting;
    if (!affixes?.length) continue;
    const affix = affixes.find((each) => has(rest, each));
    if (affix === undefined) return `${side} with ${oneOf(affixes)}`;
    rest = cut(rest, affix.length);
  }
  if (custom && custom.regex.test(rest) !== custom.match)
    return `${custom.match ? "" : "not "}match \`${custom.regex}\``;
  if (!format?.length || (!needsQuotes && format.some((each) => FORMATS[each].test(rest)))) return undefined;
  return `be in ${oneOf(format)}${rest === name ? "" : ` in its part \`${rest}\``}`;
}
