import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { contains } from "../../helpers/text/ranges.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { enclosingLoop, isForInOrOf, isInStatementList, isInWith, isLoop } from "../../helpers/syntax/statements.js";
import { usesEval } from "../../helpers/scopes/eval.js";
import { timingOf } from "../../helpers/scopes/timing.js";
import { findVariable } from "../../helpers/scopes/variables.js";
import type { Reference, Scope, Variable } from "../../scope/types.js";

/** `let let` does not parse, and `let arguments` hides what `var arguments` keeps. */
const VAR_ONLY_NAMES = new Set(["let", "arguments"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow variables that are declared with `var`",
      why: "A `var` is visible outside its block and before its declaration, which hides mistakes.",
      bad: ["var total = 0;", "function count() { var total = 0; return total; }"],
      good: ["let total = 0;"],
    },
    fixable: "code",
    messages: { functionScoped: "Declare this variable with `let` or `const`, not `var`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      VariableDeclaration(node) {
        if (node.kind !== "var") return;
        // Only a `var` there becomes a property of `globalThis`.
        const module = node.parent.type === "TSModuleBlock" ? node.parent.parent : undefined;
        if (module?.type === "TSModuleDeclaration" && module.kind === "global") return;
        context.report({
          node,
          messageId: "functionScoped",
          fix(fixer) {
            if (declaresGlobals(context.filename, node) || !worksAsLet(sourceCode, node)) return null;
            const start = indexOfCode(sourceCode, "var", node.range[0]);
            // It spans the declaration, so that no other fix splits or joins that in the same pass.
            return fixer.replaceTextRange(
              [start, node.range[1]],
              `let${sourceCode.text.slice(start + "var".length, node.range[1])}`,
            );
          },
        });
      },
    };
  },
});

function worksAsLet(sourceCode: SourceCode, node: AST.VariableDeclaration): boolean {
  const { parent } = node;
  const isInHead = isLoop(parent) && parent.body !== node;
  if (parent.type === "SwitchCase" || !(isInHead || isInStatementList(node)) || isInWith(node)) return false;

  // The variable of a `for…in` or `for…of` may have no initializer as a `let`. Any other in a loop needs one,
  // because without it a `var` keeps the value of the turn before.
  const loop = enclosingLoop(node);
  const takesInitializer = !(isInHead && isForInOrOf(parent));
  if (loop && node.declarations.some(({ init }) => Boolean(init) !== takesInitializer)) return false;

  return sourceCode.getDeclaredVariables(node).every((variable) => {
    if (variable.scope.type === "global" || variable.defs.length > 1 || VAR_ONLY_NAMES.has(variable.name)) return false;
    if (usesEval(sourceCode, variable.scope) || isAssignedByFunction(sourceCode, variable)) return false;
    const staysInReach = variable.references.every(
      ({ identifier, from }) => contains(parent, identifier) && !(loop && from.variableScope !== variable.scope),
    );
    return staysInReach && !isCaughtAround(sourceCode, node, variable) && !isUsedInDeadZone(sourceCode, variable);
  });
}

/** In sloppy code, `{ function a() {} }` also assigns to a `var a` around it, but not to a `let a`. */
function isAssignedByFunction(sourceCode: SourceCode, { name, scope }: Variable): boolean {
  return (
    !scope.isStrict &&
    sourceCode
      .getNodesOfType("FunctionDeclaration")
      .some(({ id, parent }) => id?.name === name && sourceCode.getScope(parent).variableScope === scope)
  );
}

/** A declaration file with no import or export declares globals, whatever the `sourceType`. */
function declaresGlobals(filename: string, { parent }: AST.VariableDeclaration): boolean {
  return (
    filename.endsWith(".d.ts") &&
    parent.type === "Program" &&
    !parent.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type))
  );
}

/** In `catch (e) { var e = 1; }` the initializer writes to the parameter. */
function isCaughtAround(sourceCode: SourceCode, node: AST.Node, variable: Variable): boolean {
  return findVariable(sourceCode.getScope(node), variable.name)?.scope.type === "catch";
}

/** Whether code that runs before a variable has its value can lead to a use of it, which throws for a `let`. */
function isUsedInDeadZone(sourceCode: SourceCode, variable: Variable): boolean {
  const name = variable.identifiers[0]!;
  return [...waysTo(sourceCode, variable)].some(({ identifier }) => {
    const { place, path } = timingOf(identifier, name);
    const value = path.at(-1)!;
    // A function that is the value itself cannot be called until it has been stored.
    return place === "initializer" ? !isFunction(value) || value.parent !== name.parent : place === "above";
  });
}

/** The references to a variable, and those to each hoisted function that has one of them, however indirectly. */
function waysTo(sourceCode: SourceCode, variable: Variable): Set<Reference> {
  const ways = new Set(variable.references);
  const seen = new Set<Scope>([variable.scope]);
  for (const { from } of ways) {
    for (let scope: Scope | null = from; scope && !seen.has(scope); scope = scope.upper) {
      seen.add(scope);
      if (scope.block.type !== "FunctionDeclaration" || !scope.block.id) continue;
      for (const reference of sourceCode.getDeclaredVariables(scope.block)[0]!.references) ways.add(reference);
    }
  }
  return ways;
}
