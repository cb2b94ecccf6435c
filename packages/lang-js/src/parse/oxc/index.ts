import { createRequire } from "node:module";
import { isStackOverflow, ParseError } from "@polyglint/core";
import type * as Oxc from "oxc-parser";
import { type Dialect, goalOf } from "../dialect.js";
import type { RawNode, RawTree } from "../raw-tree.js";
import { OXC_SYNTAX_ERROR } from "../typescript/reported-faults.js";
import { checkOxcTree } from "../typescript/silent-faults.js";
import { passesTrial } from "./trial.js";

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

/**
 * Deep nesting or a full arena in Oxc ends the process, so the text must not be of high risk. There is no tree for a
 * doubtful text that fails its trial.
 */
export function parseWithOxc(text: string, dialect: Dialect, isDoubtful: boolean): RawTree | undefined {
  const attempt = (source: string, sourceType: Oxc.ParserOptions["sourceType"]): Oxc.ParseResult | undefined =>
    run(source, { lang: langOf(dialect), sourceType, showSemanticErrors: !dialect.typescript }, isDoubtful);

  const goal = goalOf(dialect);
  let result = attempt(text, goal);
  if (!result) return undefined;
  let error = firstError(result, dialect);
  if (error && goal === "unambiguous" && result.program.sourceType !== "module") {
    // Only CommonJS allows `return` at the top level.
    result = attempt(text, "commonjs");
    if (!result) return undefined;
    const remaining = firstError(result, dialect);
    if (!remaining || remaining.offset > error.offset) error = remaining;
  }
  if (error) throw error;

  if (dialect.impliedStrict && !dialect.typescript && result.program.sourceType !== "module") {
    // Oxc has no option for strict mode in a script.
    const strict = attempt(STRICT_PROLOGUE + text.replace(/^#!/, "//"), "commonjs");
    if (!strict) return undefined;
    error = firstError(strict, dialect);
    if (error) throw new ParseError(error.message, error.offset - STRICT_PROLOGUE.length);
  }
  const program = result.program as unknown as RawNode;
  if (dialect.typescript) checkOxcTree(program, text, dialect);
  return { program, comments: result.comments as unknown as RawTree["comments"] };
}

function run(text: string, chosen: Oxc.ParserOptions, isDoubtful: boolean): Oxc.ParseResult | undefined {
  const oxc = loadOxc();
  if (oxc instanceof Error) throw oxc;
  const options = { ...chosen, range: true, preserveParens: false };
  if (isDoubtful && !passesTrial(text, options, rawTransfer)) return undefined;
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

function langOf({ typescript, jsx, ambient }: Dialect): Oxc.ParserOptions["lang"] {
  if (!typescript) return "jsx";
  if (ambient) return "dts";
  return jsx ? "tsx" : "ts";
}

function firstError(result: Oxc.ParseResult, { typescript }: Dialect): ParseError | undefined {
  let first: ParseError | undefined;
  for (const { message, labels } of result.errors) {
    const recovered = result.program.body.length > 0;
    if (typescript && recovered && !OXC_SYNTAX_ERROR.test(message)) continue;
    // Where there are several labels, the earlier ones give context: the first declaration, the opening bracket.
    const offset = Math.max(0, ...labels.map((label) => label.start));
    if (!first || offset < first.offset) first = new ParseError(message, offset);
  }
  return first;
}
