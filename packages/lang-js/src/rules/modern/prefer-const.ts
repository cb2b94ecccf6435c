import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { offer } from "../../helpers/fixes/offer.js";
import { literalAsString } from "../../helpers/syntax/literals.js";
import { isEqualityOperator } from "../../helpers/syntax/operators.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { outermostPattern, patternTargets } from "../../helpers/syntax/patterns.js";
import { isInStatementList } from "../../helpers/syntax/statements.js";
import { usesEval } from "../../helpers/scopes/eval.js";
import { findVariable } from "../../helpers/scopes/variables.js";
import { contains } from "../../helpers/text/ranges.js";
import type { Variable } from "../../scope/types.js";

/** A variable, and the identifier by which a declarator or an assignment gives it a value. */
interface Binding {
  variable: Variable;
  target: AST.Node;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `const` for a variable that is never reassigned",
      why: "`const` tells the reader that the name keeps its value, so there is no assignment to look for.",
      bad: ["let limit = 10; use(limit);", { code: "let limit = 10; use(limit === 20);", filename: "limit.ts" }],
      good: ["const limit = 10; use(limit);", "let count = 0; count++;"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        destructuring: z
          .enum(["any", "all"])
          .check(
            z.describe(
              "When to report a destructuring pattern: `any` reports each variable that could be `const`. `all` reports only if all of its variables could be.",
            ),
          ),
        ignoreReadBeforeAssign: z
          .boolean()
          .check(z.describe("Whether to skip a variable that is read above its only assignment, as in a callback.")),
      }),
    ]),
    defaultOptions: [{ destructuring: "any", ignoreReadBeforeAssign: false }],
    messages: {
      constant: "`{{name}}` is assigned only once. Declare it with `const`.",
      useConst: "Use `const`. Check first that no other code assigns to the variable or needs its wider type.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ destructuring, ignoreReadBeforeAssign }] = context.options;
    const declarations: AST.VariableDeclaration[] = [];
    /** The patterns that `const` could stand before: those of declarators, and of assignments that are statements. */
    const sites: AST.Node[] = [];

    /** Whether nothing but this one target sets the variable, and the options let it be reported. */
    function isConstant({ variable, target }: Binding): boolean {
      const { references } = variable;
      if (ignoreReadBeforeAssign && references[0]?.identifier !== target) return false;
      const writers = new Set(references.filter((use) => use.isWrite()).map((use): AST.Node => use.identifier));
      return writers.size === 1 && writers.has(target) && !isSharedWithScripts(variable);
    }

    function report(node: AST.VariableDeclaration, targets: ReadonlyMap<Variable, AST.Node>): void {
      const variables = sourceCode.getDeclaredVariables(node);
      const constants = variables.filter((variable) => targets.has(variable));
      if (constants.length === 0) return;
      const isFixable =
        constants.filter((variable) => contains(node, targets.get(variable)!)).length === variables.length;
      const lastPattern = isFixable && outermostPattern(targets.get(variables.at(-1)!)!);
      const isSafe =
        !mayBeAssignedUnseen(sourceCode, node) && !(isTypeScript(context) && variables.some(isComparedLiteral));
      for (const variable of constants) {
        const target = targets.get(variable)!;
        // It spans the declaration, so that no other fix splits or joins that in the same pass.
        const fix = (fixer: Fixer): Fix | null =>
          outermostPattern(target) === lastPattern
            ? fixer.replaceText(node, sourceCode.getText(node).replace("let", "const"))
            : null;
        context.report({
          node: variable.references[0]?.identifier === target ? target : variable.identifiers[0]!,
          messageId: "constant",
          data: { name: variable.name },
          ...offer({ messageId: "useConst", fix }, { isSafe }),
        });
      }
    }

    return {
      VariableDeclaration(node) {
        if (node.kind !== "let" || (node.parent.type === "ForStatement" && node.parent.init === node)) return;
        declarations.push(node);
        for (const { id } of node.declarations) sites.push(id);
      },
      ExpressionStatement(node) {
        const { expression } = node;
        if (expression.type === "AssignmentExpression" && isInStatementList(node)) sites.push(expression.left);
      },
      "Program:exit"() {
        if (declarations.length === 0) return;
        const lets = new Set(declarations.flatMap((node) => sourceCode.getDeclaredVariables(node)));
        const targets = new Map<Variable, AST.Node>();
        for (const site of sites) {
          const bindings = bindingsAt(sourceCode, site).filter(({ variable }) => lets.has(variable));
          const constants = bindings.filter(isConstant);
          if (destructuring === "all" && constants.length < bindings.length) continue;
          for (const { variable, target } of constants) targets.set(variable, target);
        }
        for (const node of declarations) report(node, targets);
      },
    };
  },
});

/** The variables that `const` before a pattern would take over. None if it would hide one, or could not be written. */
function bindingsAt(sourceCode: SourceCode, pattern: AST.Node): Binding[] {
  const bindings: Binding[] = [];
  for (const target of patternTargets(pattern)) {
    if (target.type !== "Identifier") return [];
    const scope = sourceCode.getScope(pattern);
    const variable = findVariable(scope, target.name);
    if (!variable) continue;
    if (variable.scope !== scope || variable.defs[0]?.type === "Parameter") return [];
    bindings.push({ variable, target });
  }
  return bindings;
}

/** Another script can assign to a global that the page shares, or that an `exported` comment names. */
function isSharedWithScripts({ isAssignedElsewhere, eslintUsed, scope }: Variable): boolean {
  return isAssignedElsewhere ?? (eslintUsed === true && scope.type === "global");
}

/** `eval` can assign to a variable, and so can any code that sees the namespace which exports it. */
function mayBeAssignedUnseen(sourceCode: SourceCode, node: AST.VariableDeclaration): boolean {
  const isMember = node.parent.type === "ExportNamedDeclaration" && node.parent.parent.type === "TSModuleBlock";
  return isMember || usesEval(sourceCode, sourceCode.getScope(node));
}

/** `let a = 1` is a `number`, but `const a = 1` has the type `1`, for which `a === 2` does not compile. */
function isComparedLiteral({ identifiers: [name], references }: Variable): boolean {
  const value = name?.parent.type === "VariableDeclarator" && !name.typeAnnotation ? name.parent.init : undefined;
  return (
    value != null &&
    mayHaveLiteralType(value) &&
    references.some(
      ({ identifier: { parent } }) =>
        parent.type === "SwitchStatement" ||
        parent.type === "SwitchCase" ||
        (parent.type === "BinaryExpression" && isEqualityOperator(parent.operator)),
    )
  );
}

function mayHaveLiteralType(value: AST.Node): boolean {
  if (value.type === "ConditionalExpression") return [value.consequent, value.alternate].every(mayHaveLiteralType);
  if (value.type === "TemplateLiteral") return true;
  return value.type === "UnaryExpression" ? mayHaveLiteralType(value.argument) : literalAsString(value) !== undefined;
}
