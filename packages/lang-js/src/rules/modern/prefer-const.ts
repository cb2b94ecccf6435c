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
import type { Reference, Scope, Variable } from "../../scope/types.js";

/** A `let` that is written once, at a place where it could be declared. */
interface Candidate {
  reportAt: AST.Node;
  /** The declarator or the assignment that writes it. */
  writer: AST.Node;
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
    schema: z.tuple([z.strictObject({ destructuring: z.enum(["any", "all"]), ignoreReadBeforeAssign: z.boolean() })]),
    defaultOptions: [{ destructuring: "any", ignoreReadBeforeAssign: false }],
    messages: {
      constant: '"{{name}}" is assigned only once. Declare it with "const".',
      useConst: 'Use "const", unless other code assigns to it or needs its wider type.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ destructuring, ignoreReadBeforeAssign }] = context.options;
    const declarations: AST.VariableDeclaration[] = [];

    return {
      VariableDeclaration(node) {
        if (node.kind === "let" && !(node.parent.type === "ForStatement" && node.parent.init === node)) {
          declarations.push(node);
        }
      },
      "Program:exit"() {
        const candidates = new Map<Variable, Candidate>();
        /** The declarators and assignments that also write a variable that has to stay a `let`. */
        const mixed = new Set<AST.Node>();
        for (const variable of declarations.flatMap((node) => sourceCode.getDeclaredVariables(node))) {
          const candidate = asCandidate(variable, ignoreReadBeforeAssign);
          if (candidate) candidates.set(variable, candidate);
          else if (destructuring === "all") for (const write of writesOf(variable)) mixed.add(writerOf(write));
        }

        for (const node of declarations) {
          const variables = sourceCode.getDeclaredVariables(node);
          const isFixable = variables.every((variable) => candidates.get(variable)?.writer.parent === node);
          const isSafe =
            !mayBeAssignedUnseen(sourceCode, node) && !(isTypeScript(context) && variables.some(isComparedLiteral));
          for (const variable of variables) {
            const candidate = candidates.get(variable);
            if (!candidate || mixed.has(candidate.writer)) continue;
            const carriesFix = isFixable && candidate.writer === candidates.get(variables.at(-1)!)?.writer;
            // It spans the declaration, so that no other fix splits or joins that in the same pass.
            const fix = (fixer: Fixer): Fix | null =>
              carriesFix ? fixer.replaceText(node, sourceCode.getText(node).replace("let", "const")) : null;
            context.report({
              node: candidate.reportAt,
              messageId: "constant",
              data: { name: variable.name },
              ...offer({ messageId: "useConst", fix }, { isSafe }),
            });
          }
        }
      },
    };
  },
});

function asCandidate(variable: Variable, ignoreReadBeforeAssign: boolean): Candidate | undefined {
  if (variable.isAssignedElsewhere ?? (variable.eslintUsed && variable.scope.type === "global")) return undefined;
  const writes = writesOf(variable);
  const [write] = writes;
  // A target with a default is written twice.
  if (write?.from !== variable.scope || writes.some(({ identifier }) => identifier !== write.identifier))
    return undefined;
  const writer = writerOf(write);
  if (writer.type !== "VariableDeclarator" && !couldBeDeclaration(writer, variable.scope)) return undefined;
  if (variable.references[0] === write) return { writer, reportAt: write.identifier };
  return ignoreReadBeforeAssign ? undefined : { writer, reportAt: variable.identifiers[0] ?? write.identifier };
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
  return value.type === "UnaryExpression" ? mayHaveLiteralType(value.argument) : literalAsString(value) !== undefined;
}

function writesOf(variable: Variable): Reference[] {
  return variable.references.filter((reference) => reference.isWrite());
}

function writerOf({ identifier }: Reference): AST.Node {
  return outermostPattern(identifier).parent!;
}

function couldBeDeclaration(writer: AST.Node, scope: Scope): boolean {
  if (writer.type !== "AssignmentExpression") return false;
  if (writer.parent.type !== "ExpressionStatement" || !isInStatementList(writer.parent)) return false;
  return patternTargets(writer.left).every((target) => {
    if (target.type !== "Identifier") return false;
    const variable = findVariable(scope, target.name);
    return !variable || (variable.scope === scope && variable.defs.every(({ type }) => type !== "Parameter"));
  });
}
