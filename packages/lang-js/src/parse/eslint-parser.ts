import {
  isStackOverflow,
  type ParseContext,
  ParseError,
  type ParseResult,
  type Range,
  type VisitorKeys,
} from "@polyglint/core";
import type { EslintParser, JsOptions } from "../options.js";
import type { JsSyntax } from "../syntax.js";
import type { Dialect } from "./dialect.js";
import { offsetOf } from "./error-offset.js";
import { visitorKeys } from "./visitor-keys.js";

type Result = ParseResult<JsSyntax>;

/** How a parser describes a tree that is no ESTree. */
interface SupportOptions extends Pick<Result, "nodeIdentifier" | "rootNode" | "metadata"> {
  codePathAnalysis?: Result["codePathAnalyzer"];
}

interface EslintParseResult extends Pick<Result, "services" | "codePathAnalyzer"> {
  ast: Result["ast"] & { tokens?: JsSyntax["token"][]; comments?: JsSyntax["comment"][] };
  visitorKeys?: VisitorKeys | null;
  scopeManager?: Result["scopeManager"] | null;
  parserSupportOptions?: SupportOptions | null;
}

const NO_KEYS: VisitorKeys = {};
const mergedKeys = new WeakMap<VisitorKeys, VisitorKeys>();

export function parseWithEslintParser(
  parser: EslintParser,
  text: string,
  { filePath, options, project }: ParseContext<JsOptions>,
  dialect: Dialect,
): Result {
  const sourceType = dialect.sourceType ?? "module";
  const { project: tsconfig, projectService, programs } = options.parserOptions;
  // Types come from files that the parser reads by itself, and so does its verdict on whether it takes this one.
  if (tsconfig || projectService || programs) project.markUncacheable("types");
  const parserOptions = {
    ecmaVersion: options.ecmaVersion,
    sourceType,
    // In CI, typescript-eslint would take a second parse of a file for a fix pass, and type it without its imports.
    ...(!!tsconfig && { disallowAutomaticSingleRunInference: true }),
    ...options.parserOptions,
    // In a file of another kind, such as a Vue component, the parser knows best whether there is JSX.
    ecmaFeatures: {
      ...(/\.[cm]?[jt]sx?$/i.test(filePath) && { jsx: dialect.jsx }),
      ...options.parserOptions.ecmaFeatures,
    },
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

  const { ast, services, scopeManager, codePathAnalyzer, parserSupportOptions } = result;
  if (services && "program" in services && services.program) project.markUncacheable("types");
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
    ...(parserSupportOptions && describeTree(parserSupportOptions, result)),
  };
}

function describeTree(support: SupportOptions, result: EslintParseResult): Partial<Result> {
  const { nodeIdentifier, rootNode, metadata, codePathAnalysis = result.codePathAnalyzer } = support;
  const isEstree = result.ast.type === "Program";
  return {
    nodeIdentifier: typeof nodeIdentifier === "function" ? typeReader(nodeIdentifier, result.ast) : nodeIdentifier,
    rootNode,
    metadata,
    codePathAnalyzer: codePathAnalysis,
    ...(!isEstree && { visitorKeys: result.visitorKeys ?? NO_KEYS, getRange: rangeOf }),
  };
}

/** The function gives a node's type, or the key that holds it. The root shows which. */
function typeReader(identify: (node: never) => string, root: object): (node: object) => string {
  const read = (node: object): string => (node as Record<string, string>)[identify(node as never)]!;
  return typeof read(root) === "string" ? read : (node) => identify(node as never);
}

type Edge = number | { offset: number };

/** Other trees keep their offsets in `start` and `end`, on the node or in its `loc`. */
function rangeOf(node: object): Range {
  const {
    range,
    loc,
    start = loc?.start,
    end = loc?.end,
  } = node as { range?: Range; loc?: { start: Edge; end: Edge }; start?: Edge; end?: Edge };
  const offsetAt = (edge: Edge | undefined): number => (typeof edge === "object" ? edge.offset : edge) ?? 0;
  return range ?? [offsetAt(start), offsetAt(end)];
}

function withDefaultKeys(keys: VisitorKeys | null | undefined): VisitorKeys {
  if (!keys) return visitorKeys;
  let merged = mergedKeys.get(keys);
  if (!merged) mergedKeys.set(keys, (merged = { ...visitorKeys, ...keys }));
  return merged;
}
