import type { Source } from "@polyglint/core/engine";
import type { Identifier, JsSyntax, Node, SourceCode } from "@polyglint/lang-js";
import { materializeGlobals } from "@polyglint/lang-js/engine";
import { disableDirectivesIn, inlineConfigComments } from "./directives.js";
import { jsDocCommentOf } from "./jsdoc.js";
import { addLocations, addNodeLocations, defineLazily } from "./locations.js";

type Method = (a?: unknown, b?: unknown, c?: unknown) => unknown;
type Need = "tokens" | "scopes";

/** A method or a getter of core's source code, with what has to be made ready before a plugin calls it. */
interface Member {
  name: string;
  method: Method;
  isGetter: boolean;
  need: Need | undefined;
}

let members: Member[] | undefined;

/**
 * Core's source code with what ESLint's has besides. Tokens get their `loc`, and the global scope all its variables,
 * when a rule first asks for any.
 */
export function eslintSourceCode(core: SourceCode): SourceCode {
  const { ast, lineMap, tree } = core as Source<JsSyntax>;
  const tokens = once(() => addLocations(core.tokens, lineMap));
  const scopes = once(() => materializeGlobals(core.scopeManager));

  const comments = addLocations(core.getAllComments(), lineMap);
  addNodeLocations(tree, lineMap);
  if (!("comments" in ast)) Object.assign(ast, { comments });
  if (!("tokens" in ast)) defineLazily(ast, "tokens", tokens);

  const globalReferences = once(() => {
    const predefined = core.scopeManager.globalScope.variables.filter(({ defs }) => defs.length === 0);
    return new Set(predefined.flatMap(({ references }) => references.map(({ identifier }): object => identifier)));
  });

  const facade = detach(core, { tokens, scopes });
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
function detach(core: SourceCode, preparations: Record<Need, () => unknown>): SourceCode {
  const copy: Record<string, unknown> = { ...core };
  for (const { name, method, isGetter, need } of (members ??= membersOf(core))) {
    const prepare = need && preparations[need];
    // No method takes more than three arguments.
    const member: Method = prepare ? (a, b, c) => (prepare(), method.call(core, a, b, c)) : method.bind(core);
    if (isGetter) Object.defineProperty(copy, name, { get: member, enumerable: true, configurable: true });
    else copy[name] = member;
  }
  return copy as unknown as SourceCode;
}

function membersOf(core: SourceCode): Member[] {
  const found: Member[] = [];
  for (let owner = Object.getPrototypeOf(core); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const need = /token/i.test(name) ? "tokens" : /scope|variable/i.test(name) ? "scopes" : undefined;
      if (name !== "constructor") found.push({ name, method: get ?? value, isGetter: get !== undefined, need });
    }
  }
  return found;
}

function once<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => (result ??= [compute()])[0];
}
