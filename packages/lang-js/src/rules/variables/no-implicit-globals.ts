import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { referenceOf, variableOf } from "../../helpers/scopes/variables.js";
import { patternTargets } from "../../helpers/syntax/patterns.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow creating or overwriting globals implicitly",
      why: "All scripts of a page share the global scope, so their names can collide.",
      bad: ["/* global config: readonly */\nconfig = {};"],
      good: ["window.config = {};"],
    },
    schema: z.tuple([
      z.strictObject({
        lexicalBindings: z
          .boolean()
          .check(z.describe("Whether to also report `let`, `const` and `class` at the top level of a script.")),
      }),
    ]),
    defaultOptions: [{ lexicalBindings: false }],
    messages: {
      declared:
        "`{{name}}` is declared in the global scope. Move it into a function or a module, or assign it to `globalThis` explicitly.",
      leaked: "`{{name}}` is not declared, so this assignment creates a global.",
      redeclared: "`{{name}}` is a read-only global, and must not be declared again.",
      assigned: "`{{name}}` is a read-only global, and must not be assigned to.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ lexicalBindings }] = context.options;

    function checkDeclaration(node: AST.Node): void {
      if (!sourceCode.memo(declaresGlobals)) return;
      for (const { name, scope, writeable, eslintExported } of sourceCode.getDeclaredVariables(node)) {
        const isIntended = writeable === true || eslintExported === true;
        if (scope.type === "global" && !isIntended)
          context.report({ node, messageId: writeable === false ? "redeclared" : "declared", data: { name } });
      }
    }

    function checkWrite(node: AST.AssignmentExpression | AST.ForInStatement | AST.ForOfStatement): void {
      if (!sourceCode.memo(mayWriteGlobals)) return;
      for (const target of patternTargets(node.left).map(unwrap)) {
        if (target.type !== "Identifier") continue;
        const variable = variableOf(sourceCode, target);
        const data = { name: target.name };
        // Strict code throws where sloppy code creates a global.
        if (!variable && !referenceOf(sourceCode, target)?.from.isStrict)
          context.report({ node, messageId: "leaked", data });
        // A declaration of the global has its own report.
        if (variable?.writeable === false && variable.defs.length === 0 && !variable.eslintExported)
          context.report({ node, messageId: "assigned", data });
      }
    }

    return {
      FunctionDeclaration: checkDeclaration,
      TSDeclareFunction: checkDeclaration,
      ClassDeclaration(node) {
        if (lexicalBindings) checkDeclaration(node);
      },
      VariableDeclarator(node) {
        if (lexicalBindings || node.parent.kind === "var") checkDeclaration(node);
      },
      AssignmentExpression(node) {
        // Every other operator reads the variable first, and so cannot create it.
        if (node.operator === "=") checkWrite(node);
      },
      ForInStatement: checkWrite,
      ForOfStatement: checkWrite,
    };
  },
});

function declaresGlobals({ scopeManager: { globalScope } }: SourceCode): boolean {
  return globalScope.variables.some(({ defs }) => defs.length > 0);
}

/** Whether any write reaches the global scope. In most files none does, and no assignment needs a look. */
function mayWriteGlobals({ scopeManager: { globalScope } }: SourceCode): boolean {
  const lists = [globalScope.through, ...globalScope.variables.map(({ references }) => references)];
  return lists.some((references) => references.some((reference) => reference.isWrite()));
}
