/** JSX compiles to calls such as `h(Fragment)`, so it uses variables that it does not spell. */
import type { SourceCode } from "../define-rule.js";
import { findVariable } from "../helpers/scopes/variables.js";
import type { JsOptions } from "../options.js";
import { Reference } from "./eslint-scope.js";
import { scopeAround } from "./scope-around.js";
import type { ScopeManager, Variable } from "./types.js";

/** The group after the tag is the `a` of `a.b.c`. */
const PRAGMA = /@(jsx|jsxFrag|jsxRuntime)[ \t]+([\p{ID_Start}$_][\p{ID_Continue}$]*)/giu;

type Name = string | null | undefined;

/** Gives each variable that the file's JSX uses one read, which stands at the variable's own name. */
export function addJsxReferences(
  sourceCode: SourceCode,
  scopeManager: ScopeManager,
  isTypeScript: boolean,
  parserOptions: JsOptions["parserOptions"],
): void {
  const fragments = sourceCode.getNodesOfType("JSXFragment");
  const elements = sourceCode.getNodesOfType("JSXElement");
  if (fragments.length + elements.length === 0) return;

  const pragmas = pragmasOf(sourceCode);
  const { jsxPragma = isTypeScript || pragmas.get("jsxruntime")?.includes("classic") ? "React" : null } = parserOptions;
  const factories: Name[] = pragmas.get("jsx") ?? [jsxPragma];
  // With no name of its own, a fragment is `React.Fragment`, whatever the factory is.
  const defaultFragment = parserOptions.jsxFragmentName ?? jsxPragma ?? (pragmas.has("jsx") ? "React" : null);
  const uses = [
    { names: factories, nodes: [...elements, ...fragments] },
    { names: pragmas.get("jsxfrag") ?? [defaultFragment], nodes: fragments },
  ];

  const used = new Set<Variable | undefined>();
  for (const { names, nodes } of uses) {
    const roots = names.flatMap((name) => name?.split(".")[0] ?? []);
    for (const node of roots.length > 0 ? nodes : []) {
      // An element in an element is in the same scope, which has been searched.
      if (node.type === "JSXElement" && node.parent.type === "JSXElement") continue;
      const scope = scopeAround(node, scopeManager);
      for (const root of roots) used.add(findVariable(scope, root));
    }
  }
  for (const variable of used) if (variable) addRead(variable, isTypeScript);
}

/** The values of each pragma, by its name in lower case. Compilers differ on which of several counts, so all do. */
function pragmasOf(sourceCode: SourceCode): Map<string, string[]> {
  const pragmas = new Map<string, string[]>();
  if (!sourceCode.text.includes("@jsx")) return pragmas;
  for (const { value } of sourceCode.getAllComments()) {
    for (const { 1: tag, 2: name, index } of value.matchAll(PRAGMA)) {
      if (startsLineOrFollowsPragma(value, index))
        pragmas.set(tag!.toLowerCase(), [...(pragmas.get(tag!.toLowerCase()) ?? []), name!]);
    }
  }
  return pragmas;
}

function startsLineOrFollowsPragma(comment: string, index: number): boolean {
  return /^[\s*!/]*(?:@|$)/.test(comment.slice(comment.lastIndexOf("\n", index) + 1, index));
}

function addRead(variable: Variable, isTypeScript: boolean): void {
  const [identifier] = variable.identifiers;
  if (!identifier) return;
  const reference = new Reference(identifier, variable.scope, Reference.READ);
  Object.assign(reference, { resolved: variable }, isTypeScript && { isTypeReference: false, isValueReference: true });
  variable.scope.references.push(reference);
  variable.references.push(reference);
}
