import { type Comment, type Identifier, materializeGlobals, type SourceCode } from "@polyglint/lang-js";
import { disableDirectivesIn, inlineConfigComments } from "./directives.js";
import { addLocation, addLocations, defineLazily, type Located } from "./locations.js";
import { jsDocCommentOf } from "./jsdoc.js";

/** The methods that may give tokens. */
const TOKEN_METHODS = [
  "getTokenByRangeStart",
  "getFirstToken",
  "getFirstTokens",
  "getLastToken",
  "getLastTokens",
  "getTokenBefore",
  "getTokensBefore",
  "getTokenAfter",
  "getTokensAfter",
  "getFirstTokenBetween",
  "getFirstTokensBetween",
  "getLastTokenBetween",
  "getLastTokensBetween",
  "getTokens",
  "getTokensBetween",
] as const;

const SCOPE_METHODS = ["getScope", "getDeclaredVariables", "markVariableAsUsed"] as const;

const PLAIN_METHODS = [
  "getText",
  "getLines",
  "getRange",
  "getLoc",
  "getLineFromIndex",
  "getLocFromIndex",
  "getIndexFromLoc",
  "getNodeType",
  "getNodesOfType",
  "getChildren",
  "getAncestors",
  "getNodeByRangeIndex",
  "getAllComments",
  "getCommentsBefore",
  "getCommentsAfter",
  "getCommentsInside",
  "commentsExistBetween",
  "isSpaceBetween",
] as const;

type Method = (typeof TOKEN_METHODS | typeof SCOPE_METHODS | typeof PLAIN_METHODS)[number];

export type EslintSourceCode = Pick<SourceCode, Method | "ast" | "parserServices">;

/**
 * Core's source code with what ESLint's has besides. No method reads `this`: plugins derive their own objects from
 * it, by prototype or by proxy, and core's private fields would not survive that.
 */
export function eslintSourceCode(core: SourceCode): EslintSourceCode {
  const { ast, text, hasBOM, visitorKeys, parserServices, lineMap, tree } = core;
  const tokens = once(() => addLocations(core.tokens, lineMap));
  const scopeManager = once(() => {
    materializeGlobals(core.scopeManager);
    return core.scopeManager;
  });

  const comments = addLocations(core.getAllComments(), lineMap);
  for (const node of tree.nodes) addLocation(node as Located, lineMap);
  if (!("comments" in ast)) Object.assign(ast, { comments });
  if (!("tokens" in ast)) defineLazily(ast, "tokens", tokens);

  const methods = {
    ...delegate(core, PLAIN_METHODS),
    ...delegate(core, TOKEN_METHODS, tokens),
    ...delegate(core, SCOPE_METHODS, scopeManager),
  };
  const sourceCode = {
    ...methods,
    isESTree: ast.type === "Program",
    ast,
    text,
    hasBOM,
    visitorKeys,
    parserServices,
    get scopeManager() {
      return scopeManager();
    },
    get lines() {
      return core.lines;
    },
    get lineStartIndices() {
      return core.lineStartIndices;
    },
    get lineEnd() {
      return core.lineEnd;
    },
    get tokens() {
      return tokens();
    },
    get tokensAndComments() {
      tokens();
      return core.tokensAndComments;
    },
    isGlobalReference(node: Identifier): boolean {
      const variable = core.scopeManager.globalScope.set.get(node.name);
      return variable?.defs.length === 0 && globalReferences().has(node);
    },
    getInlineConfigNodes: (): Comment[] => inlineConfigComments(comments),
    getDisableDirectives: () => disableDirectivesIn(comments),
    getJSDocComment: (node: Parameters<typeof jsDocCommentOf>[0]) => jsDocCommentOf(node, core),
    getTokenOrCommentBefore: (node: object, skip?: number) =>
      methods.getTokenBefore(node, { includeComments: true, skip }),
    getTokenOrCommentAfter: (node: object, skip?: number) =>
      methods.getTokenAfter(node, { includeComments: true, skip }),
    isSpaceBetweenTokens(first: object, second: object): boolean {
      const between = methods.getTokensBetween(first, second);
      return (
        core.isSpaceBetween(first, second) || between.some(({ type, value }) => type === "JSXText" && /\s/.test(value))
      );
    },
    *traverse(): Iterable<object> {
      for (const [index, target] of tree.nodes.entries()) {
        yield { type: "visit", kind: 1, target, phase: (tree.steps[index]! % 2) + 1, args: [target] };
      }
    },
  };
  const globalReferences = once(() => {
    const references = core.scopeManager.globalScope.variables.flatMap((variable) => variable.references);
    return new Set<object>(references.map(({ identifier }) => identifier));
  });
  return sourceCode;
}

function delegate<M extends Method>(
  core: SourceCode,
  names: readonly M[],
  prepare?: () => unknown,
): Pick<SourceCode, M> {
  const entries = names.map((name) => {
    const method = (core[name] as (...args: unknown[]) => unknown).bind(core);
    const prepared = (...args: unknown[]): unknown => {
      prepare?.();
      return method(...args);
    };
    return [name, prepare ? prepared : method];
  });
  return Object.fromEntries(entries) as Pick<SourceCode, M>;
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
