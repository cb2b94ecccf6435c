import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isCallee, isFunction } from "../../helpers/functions/functions.js";
import { contains } from "../../helpers/text/ranges.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { enclosingLoop, isInStatementList, isLoop } from "../../helpers/syntax/statements.js";
import { findVariable } from "../../helpers/scopes/variables.js";
import type { Reference, Variable } from "../../scope/types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `let` or `const` in place of `var`",
      why: "A `var` is visible outside its block and before its declaration, which hides mistakes.",
      bad: ["var total = 0;"],
      good: ["let total = 0;"],
    },
    fixable: "code",
    messages: { functionScoped: 'Declare this with "let" or "const", not "var".' },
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
            if (!worksAsLet(sourceCode, node)) return null;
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
  if (parent.type === "SwitchCase" || !(isInHead || isInStatementList(node))) return false;

  const loop = enclosingLoop(node);
  const isLoopVariable = isInHead && parent.type !== "ForStatement";
  // Without a value, a `var` keeps that of the turn before.
  if (loop && !isLoopVariable && node.declarations.some(({ init }) => !init)) return false;

  return sourceCode.getDeclaredVariables(node).every((variable) => {
    if (variable.scope.type === "global" || variable.defs.length > 1 || variable.name === "let") return false;
    if (isCaughtAround(sourceCode, node, variable)) return false;
    return variable.references.every(
      (reference) =>
        contains(parent, reference.identifier) &&
        !(loop && reference.from.variableScope !== variable.scope) &&
        !mayRunTooEarly(sourceCode, reference, variable),
    );
  });
}

/** In `catch (e) { var e = 1; }` the initializer writes to the parameter. */
function isCaughtAround(sourceCode: SourceCode, node: AST.Node, variable: Variable): boolean {
  return findVariable(sourceCode.getScope(node), variable.name)?.scope.type === "catch";
}

/** Whether a `let` could still be without its value at the reference. */
function mayRunTooEarly(sourceCode: SourceCode, reference: Reference, variable: Variable): boolean {
  const { identifier } = reference;
  const [definition] = variable.defs;
  if (reference.init || definition?.type !== "Variable") return false;
  const { name, node } = definition;
  if (identifier.range[0] < name.range[0]) return true;
  if (name.parent.type === "AssignmentPattern" && contains(name.parent.right, identifier)) return true;
  if (node.init && !isFunction(node.init) && contains(node.init, identifier)) return true;

  for (let scope = reference.from; scope !== variable.scope && scope.upper; scope = scope.upper) {
    if (scope.block.type !== "FunctionDeclaration") continue;
    const uses = sourceCode.getDeclaredVariables(scope.block)[0]?.references ?? [];
    if (uses.some((use) => use.identifier.range[0] < name.range[0] && isCallee(use.identifier))) return true;
  }
  return false;
}
