import { isStackOverflow, type ParseContext, ParseError, type ParseResult } from "@polyglint/core";
import type { JsOptions } from "../options.js";
import type { JsSyntax } from "../syntax.js";
import { hasFlowPragma, parseWithBabel } from "./babel.js";
import { type Survey, surveyText } from "./depth/index.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { parseWithEslintParser } from "./eslint-parser.js";
import { finishTree } from "./finish-tree.js";
import { isNearNewerSyntax, parseNewerFlow } from "./flow/index.js";
import { checkRoomFor } from "./memory.js";
import { checkInferDepth, tooDeep } from "./nesting.js";
import { loadOxc, parseWithOxc } from "./oxc/index.js";
import { riskOf } from "./oxc/risk.js";
import type { RawTree } from "./raw-tree.js";
import { tokenize } from "./tokens.js";
import { visitorKeys } from "./visitor-keys.js";

export function parse(text: string, context: ParseContext<JsOptions>): ParseResult<JsSyntax> {
  const { filePath, options } = context;
  const dialect = dialectOf(filePath, options);
  checkRoomFor(text, "oxc");
  if (dialect.typescript) checkInferDepth(text);
  const survey = surveyText(text, dialect);
  let tree: RawTree;
  try {
    if (typeof options.parser !== "string") {
      return parseWithEslintParser(options.parser, text, context, dialect);
    }
    tree = parseWithOwnParser(text, dialect, options, survey);
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep(Math.max(survey.deepAt, 0), error) : error;
  }

  finishTree(tree, text, dialect);
  return {
    ast: tree.program as JsSyntax["root"],
    comments: tree.comments,
    visitorKeys,
    tokens: () => tokenize(tree, text, dialect.typescript) as JsSyntax["token"][],
  };
}

function parseWithOwnParser(text: string, dialect: Dialect, options: JsOptions, survey: Survey): RawTree {
  const first = tryOxc(text, dialect, options, survey);
  if (first && !(first instanceof ParseError)) return first;
  try {
    return parseWithBabel(text, dialect, options.parserOptions.plugins);
  } catch (error) {
    if (!(error instanceof ParseError) || options.parser !== "auto" || dialect.typescript) throw error;
    // Where Babel gets further than Oxc, it has most likely read a type annotation.
    const hasReadFlow = first !== undefined && error.offset > first.offset;
    if (!hasFlowPragma(text) && !hasReadFlow && !isNearNewerSyntax(text, error)) throw error;
    return parseNewerFlow(text, dialect, error);
  }
}

/** There is no tree where it is Babel's turn. */
function tryOxc(
  text: string,
  dialect: Dialect,
  { parser, parserOptions }: JsOptions,
  survey: Survey,
): RawTree | ParseError | undefined {
  if (parser === "babel") return undefined;
  if (parser === "auto" && (parserOptions.plugins?.length || isFlow(text, dialect) || loadOxc() instanceof Error))
    return undefined;
  const risk = riskOf(text, survey);
  // Where Oxc would end the process, Babel only throws. So it takes such a text whichever parser was chosen.
  if (risk === "high") return undefined;
  try {
    return parseWithOxc(text, dialect, risk === "doubtful");
  } catch (error) {
    if (parser === "oxc" || !(error instanceof ParseError)) throw error;
    return error;
  }
}

/** Oxc must not even try: `f<T>(x)` is valid without Flow too, and means something else. */
function isFlow(text: string, { typescript }: Dialect): boolean {
  return !typescript && hasFlowPragma(text);
}
