import type { Reference, ScopeManager, SourceCode } from "@polyglint/lang-js";

/** `<Widget />` is no use of `Widget`, unless a plugin's rule says so. TypeScript's analysis has always counted it. */
export function forgetJsxNames(sourceCode: SourceCode, { scopes }: ScopeManager): void {
  if (sourceCode.getNodesOfType("JSXElement").length === 0) return;
  const stays = ({ identifier, isValueReference }: Reference): boolean =>
    (identifier.type as string) !== "JSXIdentifier" || isValueReference !== undefined;
  for (const scope of scopes) {
    scope.references = scope.references.filter(stays);
    scope.through = scope.through.filter(stays);
    for (const variable of scope.variables) variable.references = variable.references.filter(stays);
  }
}
