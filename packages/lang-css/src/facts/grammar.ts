/** What the specifications allow, by css-tree's grammars and its matcher. */
import { Lexer, type Match } from "@eslint/css-tree/lexer";
import { withoutVendorPrefix } from "../syntax/names.js";
import { readGrammars } from "./data.generated.js";

const grammars = readGrammars();
export const properties = new Map(Object.entries(grammars.properties));
export const atRules = new Map(Object.entries(grammars.atrules));
const types = new Map(Object.entries(grammars.types));

export const CSS_WIDE_KEYWORDS = new Set(["initial", "inherit", "unset", "revert", "revert-layer", "revert-rule"]);

/** Style sheets repeat their values, and matching one costs more than all else that is done with it. */
const verdicts = new Map<string, number | undefined>();
const MOST_VERDICTS = 50_000;
let lexer: Lexer | undefined;

/** The name under which the grammars have a property. One with a prefix has the grammar of the plain one. */
export function standardNameOf(property: string): string | undefined {
  if (properties.has(property)) return property;
  const plain = withoutVendorPrefix(property);
  return properties.has(plain) ? plain : undefined;
}

/** The offset from which a value does not fit the property's grammar: infinite if it stops too early, undefined if it fits. */
export function mismatchInProperty(property: string, value: string): number | undefined {
  return mismatchOf(`${property}:${value}`, (matcher) => matcher.matchProperty(property, value));
}

export function mismatchInPrelude(atRule: string, prelude: string): number | undefined {
  return mismatchOf(`@${atRule} ${prelude}`, (matcher) => matcher.matchAtrulePrelude(atRule, prelude));
}

export function mismatchInDescriptor(atRule: string, descriptor: string, value: string): number | undefined {
  const key = `@${atRule}{${descriptor}:${value}`;
  return mismatchOf(key, (matcher) => matcher.matchAtruleDescriptor(atRule, descriptor, value));
}

function mismatchOf(key: string, match: (matcher: Lexer) => Match): number | undefined {
  if (verdicts.has(key)) return verdicts.get(key);
  if (verdicts.size === MOST_VERDICTS) verdicts.clear();
  lexer ??= new Lexer({ ...grammars, generic: true, cssWideKeywords: [...CSS_WIDE_KEYWORDS] }, {}, {});
  const { error } = quietly(() => match(lexer!));
  let offset: number | undefined;
  if (error?.rawMessage === "Mismatch") offset = error.mismatchLength ? error.mismatchOffset : Infinity;
  verdicts.set(key, offset);
  return offset;
}

/** The matcher gives up on a very long value, which then counts as valid, and it says so on the console. */
function quietly(match: () => Match): Match {
  const { warn } = console;
  console.warn = () => {};
  try {
    return match();
  } finally {
    console.warn = warn;
  }
}

let functions: Set<string> | undefined;

/** The names of all functions in the grammars, in small letters. */
export function standardFunctions(): ReadonlySet<string> {
  if (functions) return functions;
  const all = [...types.values(), ...properties.values()].join(" ").toLowerCase();
  return (functions = new Set(all.match(/(?<![\w-])[\w-]+(?=\()/g)));
}

const ANY_NAME = /^(?:custom-ident|ident|ident-token|any-value|declaration-value)$/;
const REFERENCE_OR_KEYWORD = /<('?)([\w-]+)[^>]*>|[\w-]+/g;
const vocabularies = new Map<string, ReadonlySet<string> | undefined>();

/** The keywords that a property's value may have outside functions. Undefined if it takes names of the author's own. */
export function keywordsOf(property: string): ReadonlySet<string> | undefined {
  if (!vocabularies.has(property)) vocabularies.set(property, collectKeywords(property));
  return vocabularies.get(property);
}

function collectKeywords(property: string): ReadonlySet<string> | undefined {
  const keywords = new Set<string>();
  const reached = new Set([properties.get(property)]);
  for (const grammar of reached) {
    for (const [text, quote, name] of withoutCalls(grammar ?? "").matchAll(REFERENCE_OR_KEYWORD)) {
      if (name === undefined) keywords.add(text.toLowerCase());
      else if (ANY_NAME.test(name)) return undefined;
      else reached.add((quote ? properties : types).get(name));
    }
  }
  return keywords;
}

function withoutCalls(grammar: string): string {
  const shorter = grammar.replace(/<[\w-]+\(\)>|[\w-]*\([^()]*\)/g, " ");
  return shorter === grammar ? grammar : withoutCalls(shorter);
}
