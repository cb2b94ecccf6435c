import { ParseError, type ParseResult, type VisitorKeys } from "@polyglint/core";
import type { EslintParser, JsOptions } from "../options.js";
import type { JsSyntax } from "../syntax.js";
import type { Dialect } from "./dialect.js";
import { offsetOf } from "./error-offset.js";
import { isStackOverflow } from "./nesting.js";
import { visitorKeys } from "./visitor-keys.js";

type Result = ParseResult<JsSyntax>;

interface EslintParseResult extends Pick<Result, "services" | "codePathAnalyzer"> {
  ast: Result["ast"] & { tokens?: JsSyntax["token"][]; comments?: JsSyntax["comment"][] };
  visitorKeys?: VisitorKeys | null;
  scopeManager?: Result["scopeManager"] | null;
}

const mergedKeys = new WeakMap<VisitorKeys, VisitorKeys>();

export function parseWithEslintParser(
  parser: EslintParser,
  text: string,
  filePath: string,
  options: JsOptions,
  dialect: Dialect,
): Result {
  const sourceType = dialect.sourceType ?? "module";
  const parserOptions = {
    ecmaVersion: options.ecmaVersion,
    sourceType,
    ...options.parserOptions,
    ecmaFeatures: { jsx: dialect.jsx, ...options.parserOptions.ecmaFeatures },
    filePath,
    loc: true,
    range: true,
    raw: true,
    tokens: true,
    comment: true,
    eslintVisitorKeys: true,
    eslintScopeManager: true,
  };
  // Not every parser knows a shebang.
  const source = text.replace(/^#!/, "//");

  let result;
  try {
    result = (
      "parseForESLint" in parser
        ? parser.parseForESLint(source, parserOptions)
        : { ast: parser.parse(source, parserOptions) }
    ) as EslintParseResult;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    throw new ParseError(error instanceof Error ? error.message : String(error), offsetOf(Object(error), text));
  }
  if (!result?.ast) throw new TypeError("The parser in `languageOptions.parser` returned no tree.");

  const { ast, services, scopeManager, codePathAnalyzer } = result;
  const comments = ast.comments ?? [];
  if (source !== text && comments[0]?.range[0] === 0) Object.assign(comments[0], { type: "Shebang" });
  if (ast.type === "Program") ast.sourceType ??= sourceType;
  return {
    ast,
    comments,
    tokens: () => ast.tokens ?? [],
    visitorKeys: withDefaultKeys(result.visitorKeys),
    services,
    scopeManager: scopeManager ?? "default",
    codePathAnalyzer,
  };
}

function withDefaultKeys(keys: VisitorKeys | null | undefined): VisitorKeys {
  if (!keys) return visitorKeys;
  let merged = mergedKeys.get(keys);
  if (!merged) mergedKeys.set(keys, (merged = { ...visitorKeys, ...keys }));
  return merged;
}
