import { ParseError } from "@polyglint/core";

/** The depth of the deepest tree that is linted. Scope analysis and some rules recurse once for each level. */
export const MAX_DEPTH = 6000;

/** What `MAX_DEPTH` allows in any form of code: a level of brackets can take several levels of the tree. */
const GUARANTEED = "1,000 levels of brackets, or a chain of 5,000 operators or branches";

/** With a stack overflow as its `cause`, the text is tried again on a thread with a larger stack. */
export function tooDeep(offset: number, cause?: unknown): ParseError {
  return new ParseError(`The code is nested too deeply: the limit is ${GUARANTEED}`, offset, { cause });
}

/** Whether the groups and classes of a regular expression nest past the limit. */
export function isPatternTooDeep(pattern: string): boolean {
  if (pattern.length <= MAX_DEPTH) return false;
  let groups = 0;
  let classes = 0;
  for (const [sign] of pattern.matchAll(/\\.|[()[\]]/gs)) {
    if (sign === "[") classes++;
    else if (sign === "]") classes = 0;
    else if (classes === 0 && sign.length === 1) groups += sign === "(" ? 1 : -1;
    if (groups + classes > MAX_DEPTH) return true;
  }
  return false;
}

/** Parsers read the constraint in `infer A extends B` twice, so time and memory double with each one inside another. */
const MAX_INFER_DEPTH = 12;
const INFER_CONSTRAINT = /\binfer\s+[^\s,;]+\s+extends\b/g;
const INFER_SIGNS = new RegExp(`${INFER_CONSTRAINT.source}|=>|[([{<>}\\]),;?]`, "g");

export function checkInferDepth(text: string): void {
  if (!text.includes("infer") || (text.match(INFER_CONSTRAINT)?.length ?? 0) <= MAX_INFER_DEPTH) return;
  /** For each open constraint, the number of brackets around it. */
  const open: number[] = [];
  let brackets = 0;
  for (const { 0: sign, index } of text.matchAll(INFER_SIGNS)) {
    if (sign === "=>") continue;
    if ("([{<".includes(sign)) brackets++;
    else if (sign.length === 1) {
      while (open.at(-1) === brackets) open.pop();
      if (">}])".includes(sign)) brackets--;
    } else if (open.at(-1) !== brackets && open.push(brackets) > MAX_INFER_DEPTH) {
      throw new ParseError(
        `The type is nested too deeply: the limit is ${MAX_INFER_DEPTH} levels of \`infer … extends\``,
        index,
      );
    }
  }
}
