import { RegExpParser, RegExpSyntaxError, validateRegExpLiteral, type AST } from "@eslint-community/regexpp";
import { isPatternTooDeep, tooDeep } from "../../parse/nesting.js";

type EcmaVersion = NonNullable<RegExpParser.Options["ecmaVersion"]>;

/** The last edition whose patterns regexpp tells apart. */
const LATEST: EcmaVersion = 2025;

/** A pattern's tree, or what is wrong with it. Of the flags, only `u` and `v` matter. */
export function parsePattern(pattern: string, flags: string, ecmaVersion: number = LATEST): AST.Pattern | SyntaxError {
  if (isPatternTooDeep(pattern)) return tooDeep(0);
  const parser = new RegExpParser({ ecmaVersion: Math.min(ecmaVersion, LATEST) as EcmaVersion });
  try {
    return parser.parsePattern(pattern, 0, pattern.length, modeOf(flags));
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return error;
    throw error;
  }
}

function modeOf(flags: string): { unicode: boolean; unicodeSets: boolean } {
  return { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
}

/** Whether an edition of the language, given by its year, has the flag and allows the pattern with it. */
export function isValidWithFlag(pattern: string, flag: "u" | "v", ecmaVersion: number): boolean {
  return (
    ecmaVersion >= (flag === "u" ? 2015 : 2024) && !(parsePattern(pattern, flag, ecmaVersion) instanceof SyntaxError)
  );
}

/** Whether an edition of the language allows a literal, its flags included. */
export function isValidLiteral(literal: string, ecmaVersion: number): boolean {
  if (isPatternTooDeep(literal)) return false;
  try {
    validateRegExpLiteral(literal, { ecmaVersion: Math.min(Math.max(ecmaVersion, 5), LATEST) as EcmaVersion });
    return true;
  } catch (error) {
    if (error instanceof RegExpSyntaxError) return false;
    throw error;
  }
}
