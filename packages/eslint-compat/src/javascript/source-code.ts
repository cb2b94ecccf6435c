import type { Source } from "@polyglint/core/engine";
import type { Identifier, JsSyntax, Node, SourceCode } from "@polyglint/lang-js";
import { materializeGlobals } from "@polyglint/lang-js/engine";
import { disableDirectivesIn, inlineConfigComments } from "./directives.js";
import { jsDocCommentOf } from "./jsdoc.js";
import { addLocation, addLocations, defineLazily, type Located } from "./locations.js";

const GIVES_TOKENS = /token/i;
const GIVES_SCOPES = /scope|variable/i;

/**
 * Core's source code with what ESLint's has besides. Tokens get their `loc`, and the global scope all its variables,
 * when a rule first asks for any.
 */
export function eslintSourceCode(core: SourceCode): SourceCode {
  const { ast, lineMap, tree } = core as Source<JsSyntax>;
  const tokens = once(() => addLocations(core.tokens, lineMap));
  const scopes = once(() => materializeGlobals(core.scopeManager));

  const comments = addLocations(core.getAllComments(), lineMap);
  for (const node of tree.nodes) addLocation(node as Located, lineMap);
  if (!("comments" in ast)) Object.assign(ast, { comments });
  if (!("tokens" in ast)) defineLazily(ast, "tokens", tokens);

  const globalReferences = once(() => {
    const predefined = core.scopeManager.globalScope.variables.filter(({ defs }) => defs.length === 0);
    return new Set(predefined.flatMap(({ references }) => references.map(({ identifier }): object => identifier)));
  });

  const facade = detach(core, (name) =>
    GIVES_TOKENS.test(name) ? tokens : GIVES_SCOPES.test(name) ? scopes : undefined,
  );
  return Object.assign(facade, {
    isESTree: ast.type === "Program",
    isGlobalReference: (node: Identifier) => globalReferences().has(node),
    getInlineConfigNodes: () => inlineConfigComments(comments),
    getDisableDirectives: () => disableDirectivesIn(comments),
    getJSDocComment: (node: Node) => jsDocCommentOf(node, core),
    getTokenOrCommentBefore: (node: object, skip?: number) =>
      facade.getTokenBefore(node, { includeComments: true, skip }),
    getTokenOrCommentAfter: (node: object, skip?: number) =>
      facade.getTokenAfter(node, { includeComments: true, skip }),
    isSpaceBetweenTokens: (first: object, second: object) =>
      core.isSpaceBetween(first, second) ||
      core.getTokensBetween(first, second).some(({ type, value }) => type === "JSXText" && /\s/.test(value)),
    traverse: () =>
      tree.nodes.map((target, index) => ({
        type: "visit",
        kind: 1,
        target,
        phase: (tree.steps[index]! % 2) + 1,
        args: [target],
      })),
  });
}

/**
 * A copy whose methods and getters do not read `this`. Plugins derive their own objects from the source code, by
 * prototype or by proxy, and private fields do not survive that.
 */
function detach<T extends object>(original: T, preparationFor: (name: string) => (() => unknown) | undefined): T {
  const copy: Record<string, unknown> = Object.fromEntries(Object.entries(original));
  for (let owner = Object.getPrototypeOf(original); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (name === "constructor" || Object.hasOwn(copy, name)) continue;
      const prepare = preparationFor(name);
      const member = (...args: unknown[]): unknown => {
        prepare?.();
        return (get ?? value).apply(original, args);
      };
      if (get) Object.defineProperty(copy, name, { get: member, enumerable: true, configurable: true });
      else copy[name] = member;
    }
  }
  return copy as T;
}

function once<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => (result ??= [compute()])[0];
}
