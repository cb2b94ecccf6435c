import { isStackOverflow, type ParseContext, ParseError, type ParseResult } from "@polyglint/core";
import type { JsOptions } from "../options.js";
import type { JsSyntax } from "../syntax.js";
import { hasFlowPragma, parseWithBabel } from "./babel.js";
import { findDeepNesting } from "./depth/index.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { parseWithEslintParser } from "./eslint-parser.js";
import { finishTree } from "./finish-tree.js";
import { tooDeep } from "./nesting.js";
import { loadOxc, parseWithOxc } from "./oxc.js";
import type { RawTree } from "./raw-tree.js";
import { tokenize } from "./tokens.js";
import { visitorKeys } from "./visitor-keys.js";

export function parse(text: string, context: ParseContext<JsOptions>): ParseResult<JsSyntax> {
  const { filePath, options } = context;
  const dialect = dialectOf(filePath, options);
  const deepAt = findDeepNesting(text, dialect);
  let tree: RawTree;
  try {
    if (typeof options.parser !== "string") {
      return parseWithEslintParser(options.parser, text, context, dialect);
    }
    // Where Oxc would end the process, Babel only throws. So it takes deep files whichever parser was chosen.
    tree =
      deepAt === -1
        ? parseAsChosen(text, dialect, options)
        : parseWithBabel(text, dialect, options.parserOptions.plugins);
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep(Math.max(deepAt, 0), error) : error;
  }

  finishTree(tree, text, dialect);
  return {
    ast: tree.program as JsSyntax["root"],
    comments: tree.comments,
    visitorKeys,
    tokens: () => tokenize(tree, text, dialect.typescript) as JsSyntax["token"][],
  };
}

function parseAsChosen(text: string, dialect: Dialect, { parser, parserOptions: { plugins } }: JsOptions): RawTree {
  if (parser === "oxc") return parseWithOxc(text, dialect);
  if (parser === "auto" && !plugins?.length && !isFlow(text, dialect) && !(loadOxc() instanceof Error)) {
    try {
      return parseWithOxc(text, dialect);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return parseWithBabel(text, dialect, plugins);
}

/** Oxc must not even try: `f<T>(x)` is valid without Flow too, and means something else. */
function isFlow(text: string, { typescript }: Dialect): boolean {
  return !typescript && hasFlowPragma(text);
}
