import type { Dialect } from "../dialect.js";
import { DepthScanner } from "./scanner.js";

/** Oxc takes up to 2 KB of native stack for a level, and a worker thread has 4 MB by default. */
const SAFE_DEPTH = 1200;

/** What is known of a text before it is parsed. The counts are whole only where `deepAt` is -1. */
export interface Survey {
  /** The offset at which the text may nest too deeply for Oxc, or -1. */
  deepAt: number;
  tokens: number;
  /** The sum of the depths of all tokens. It bounds the work of a parser that reads each level twice. */
  depthSum: number;
}

const HARMLESS: Survey = { deepAt: -1, tokens: 0, depthSum: 0 };

/**
 * The scan errs on the high side, and gives up where a wrong guess would make it take code for a string or the
 * reverse. That costs only time: Babel then parses the file, and the tree tells the true depth. It throws for a text
 * that is plainly past the limit of nesting, which spares that parse.
 */
export function surveyText(text: string, dialect: Pick<Dialect, "jsx" | "typescript">, safeDepth = SAFE_DEPTH): Survey {
  if (text.length <= safeDepth) return HARMLESS;
  const scanner = new DepthScanner(text, dialect.jsx, dialect.typescript);
  return { deepAt: scanner.scan(safeDepth), tokens: scanner.tokens, depthSum: scanner.depthSum };
}
