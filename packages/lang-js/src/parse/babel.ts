import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import { ParseError } from "@polyglint/core";
import { toEstree } from "./babel-to-estree.js";
import { type Dialect, goalOf } from "./dialect.js";
import { offsetOf } from "./error-offset.js";
import { checkRoomFor } from "./memory.js";
import type { RawComment, RawNode, RawTree } from "./raw-tree.js";
import { skipTrivia } from "./trivia.js";
import { assignsToInstantiation, BABEL_SYNTAX_ERROR } from "./typescript/reported-faults.js";
import { checkBabelTree } from "./typescript/silent-faults.js";

type Plugin = string | [string, ...unknown[]];

/** What Oxc reads without being asked. */
const PROPOSALS: Plugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

/** Babel throws a `TypeError` at `namespace import a = b`, which tells no place. This is the likeliest one. */
const NAMELESS_NAMESPACE = /\b(?:namespace|module)[ \t]+(?:import|export|try|do|(?![\w$.]+\s*\{)[a-z]+)\b/;

/** An `@` that starts neither a string nor a tag in a comment. */
const MAY_BE_DECORATOR = /(?<!["']|(?:\*|\/\/) {1,8})@/;

let babel: typeof Babel | undefined;

export function hasFlowPragma(text: string): boolean {
  return /@(?:no)?flow\b/.test(text.slice(0, skipTrivia(text, /^(?:#!.*)?/.exec(text)![0].length)));
}

export function parseWithBabel(text: string, dialect: Dialect, plugins: Plugin[] = []): RawTree {
  checkRoomFor(text, "babel");
  let furthest: ParseError | undefined;
  for (const options of attempts(text, dialect, plugins)) {
    const result = run(text, options, dialect);
    if (!(result instanceof ParseError)) {
      if (dialect.typescript) checkBabelTree(result.program, text, dialect);
      return result;
    }
    if (!furthest || result.offset > furthest.offset) furthest = result;
  }
  throw furthest;
}

/** Babel has no one setting for syntaxes that exclude each other. The likeliest comes first. */
function* attempts(text: string, dialect: Dialect, chosen: Plugin[]): Generator<Babel.ParserOptions> {
  const names = new Set(chosen.map((plugin) => (typeof plugin === "string" ? plugin : plugin[0])));
  const goal = goalOf(dialect);

  // A text that only parses as Flow is read as if it had the pragma (`all`), so `f<T>(a)` is a call there.
  let types = hasFlowPragma(text) ? [["flow"]] : [[], ["flow"]];
  if (names.has("flow") || names.has("typescript")) types = [[]];
  else if (dialect.typescript) types = [["typescript"]];

  let decorators = MAY_BE_DECORATOR.test(text) ? [["decorators"], ["decorators-legacy"]] : [["decorators"]];
  if (names.has("decorators") || names.has("decorators-legacy")) decorators = [[]];

  for (const typePlugins of types) {
    for (const decoratorPlugins of decorators) {
      const plugins: Plugin[] = [["estree", { classFeatures: true }], ...chosen, ...PROPOSALS, ...decoratorPlugins];
      if (dialect.typescript) plugins.push(["optionalChainingAssign", { version: "2023-07" }]);
      if (dialect.jsx) plugins.push("jsx");
      plugins.push(...typePlugins.map((name): Plugin => [name, { dts: dialect.ambient, all: true }]));
      yield {
        sourceType: goal,
        plugins: plugins as Babel.ParserPlugin[],
        strictMode: dialect.impliedStrict && !dialect.typescript ? true : undefined,
        allowReturnOutsideFunction: goal === "unambiguous" ? true : undefined,
        allowUndeclaredExports: dialect.typescript,
        errorRecovery: dialect.typescript,
        attachComment: false,
        createImportExpressions: true,
        ranges: true,
      };
    }
  }
}

function run(text: string, options: Babel.ParserOptions, dialect: Dialect): RawTree | ParseError {
  babel ??= createRequire(import.meta.url)("@babel/parser") as typeof Babel;
  let file;
  try {
    file = babel.parse(text, options);
  } catch (error) {
    if (error instanceof SyntaxError && "pos" in error) return toParseError(error as Babel.ParseError, text);
    const nameless = error instanceof TypeError && dialect.typescript ? text.search(NAMELESS_NAMESPACE) : -1;
    if (nameless !== -1) return new ParseError("Expected the name of the namespace", nameless);
    throw error;
  }
  const error = file.errors
    ?.filter((each) => !assignsToInstantiation(each, text))
    .find(({ reasonCode, message }) => BABEL_SYNTAX_ERROR.test(`${reasonCode} ${message}`));
  if (error) return toParseError(error, text);
  return {
    program: toEstree(file.program as unknown as RawNode, text, dialect.typescript),
    comments: (file.comments ?? []).map(toComment),
  };
}

function toComment({ type, value, start, end }: NonNullable<Babel.ParseResult["comments"]>[number]): RawComment {
  return { type: type === "CommentBlock" ? "Block" : "Line", value, range: [start!, end!] };
}

function toParseError({ message, loc, reasonCode }: Babel.ParseError, text: string): ParseError {
  const reason = message.replace(/\.? \(\d+:\d+\)$/, "");
  // The index is NaN for a few faults in TypeScript.
  const offset = offsetOf({ index: loc.index, lineNumber: loc.line, column: loc.column + 1 }, text);
  const needsPlugin = reasonCode === "MissingPlugin" || reasonCode === "MissingOneOfPlugins";
  return new ParseError(
    needsPlugin ? `${reason}. Add it to \`languageOptions.parserOptions.plugins\`` : reason,
    offset,
  );
}
