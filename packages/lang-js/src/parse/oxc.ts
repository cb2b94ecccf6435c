import { createRequire } from "node:module";
import { isStackOverflow, ParseError } from "@polyglint/core";
import type * as Oxc from "oxc-parser";
import { type Dialect, goalOf } from "./dialect.js";
import type { RawNode, RawTree } from "./raw-tree.js";

/** TypeScript's own parser leaves all other faults to the type checker, so such a file is still linted. */
const TYPESCRIPT_SYNTAX_ERROR =
  /^(?:Expected|Unexpected (?!new\.target|import\.meta)|Unterminated|Invalid|Cannot assign)/;
const HUGE_LINE = 20_000;
const STRICT_PROLOGUE = '"use strict";';

let loaded: typeof Oxc | Error | undefined;
let rawTransfer = false;
/** Setting up raw transfer takes as long as parsing about this much without it. */
let plainBudget = 10_000;

/** The error is the reason why Oxc cannot run here: usually there is no binary for this platform. */
export function loadOxc(): typeof Oxc | Error {
  if (loaded) return loaded;
  try {
    const oxc: typeof Oxc = createRequire(import.meta.url)("oxc-parser");
    rawTransfer = oxc.rawTransferSupported();
    return (loaded = oxc);
  } catch (cause) {
    return (loaded = new Error('oxc-parser cannot be loaded here. Set `languageOptions.parser` to "auto".', { cause }));
  }
}

/** The text must have passed `findDeepNesting`: deep nesting overflows Oxc's native stack, which ends the process. */
export function parseWithOxc(text: string, dialect: Dialect): RawTree {
  const goal = goalOf(dialect);
  let result = run(text, dialect, goal);
  let error = firstError(result, dialect);
  if (error && goal === "unambiguous" && result.program.sourceType !== "module") {
    // Only CommonJS allows `return` at the top level.
    result = run(text, dialect, "commonjs");
    const remaining = firstError(result, dialect);
    if (!remaining || remaining.offset > error.offset) error = remaining;
  }
  if (error) throw error;
  if (dialect.impliedStrict && !dialect.typescript && result.program.sourceType !== "module")
    checkStrict(text, dialect);

  return { program: result.program as unknown as RawNode, comments: result.comments as unknown as RawTree["comments"] };
}

/** Oxc has no option for strict mode in a script. */
function checkStrict(text: string, dialect: Dialect): void {
  const error = firstError(run(STRICT_PROLOGUE + text.replace(/^#!/, "//"), dialect, "commonjs"), dialect);
  if (error) throw new ParseError(error.message, error.offset - STRICT_PROLOGUE.length);
}

function run(text: string, dialect: Dialect, sourceType: Oxc.ParserOptions["sourceType"]): Oxc.ParseResult {
  const oxc = loadOxc();
  if (oxc instanceof Error) throw oxc;
  const options: Oxc.ParserOptions = {
    lang: langOf(dialect),
    sourceType,
    range: true,
    preserveParens: false,
    showSemanticErrors: !dialect.typescript && !hasHugeLine(text),
  };
  if (rawTransfer && repaysRawTransfer(text)) {
    try {
      return oxc.parseSync("", text, { ...options, rawTransfer });
    } catch (error) {
      // It reserves gigabytes of address space, which `ulimit -v` can forbid. A full stack is this file's fault alone.
      if (!isStackOverflow(error)) rawTransfer = false;
    }
  }
  const result = oxc.parseSync("", text, options);
  for (const comment of result.comments) Object.assign(comment, { range: [comment.start, comment.end] });
  return result;
}

/** Not for the one small file of a short run. The two modes differ only on lone surrogates. */
function repaysRawTransfer(text: string): boolean {
  plainBudget -= text.length;
  return plainBudget < 0 || /\p{Surrogate}/u.test(text);
}

/**
 * Oxc copies the whole line into each error. In a minified bundle that can take gigabytes, so there it does not look
 * for early errors, which come by the thousand.
 */
function hasHugeLine(text: string): boolean {
  for (let start = 0; start + HUGE_LINE < text.length;) {
    const lineBreak = text.lastIndexOf("\n", start + HUGE_LINE);
    if (lineBreak < start) return true;
    start = lineBreak + 1;
  }
  return false;
}

function langOf({ typescript, jsx, ambient }: Dialect): Oxc.ParserOptions["lang"] {
  if (!typescript) return "jsx";
  if (ambient) return "dts";
  return jsx ? "tsx" : "ts";
}

function firstError(result: Oxc.ParseResult, { typescript }: Dialect): ParseError | undefined {
  let first: ParseError | undefined;
  for (const { message, labels } of result.errors) {
    const recovered = result.program.body.length > 0;
    if (typescript && recovered && !TYPESCRIPT_SYNTAX_ERROR.test(message)) continue;
    // Where there are several labels, the earlier ones give context: the first declaration, the opening bracket.
    const offset = Math.max(0, ...labels.map((label) => label.start));
    if (!first || offset < first.offset) first = new ParseError(message, offset);
  }
  return first;
}
