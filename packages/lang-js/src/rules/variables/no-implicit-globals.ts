import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { outermostPattern } from "../../helpers/syntax/patterns.js";
import { isForInOrOf } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow creating or overwriting globals without saying so",
      why: "All scripts of a page share the global scope, so their names can collide.",
      bad: ["/* global config: readonly */\nconfig = {};"],
      good: ["window.config = {};"],
    },
    schema: z.tuple([z.strictObject({ lexicalBindings: z.boolean() })]),
    defaultOptions: [{ lexicalBindings: false }],
    messages: {
      declared:
        '"{{name}}" is declared in the global scope. Put it in a function or a module, or on the global object.',
      leaked: 'Assigning to the undeclared "{{name}}" creates a global.',
      redeclared: '"{{name}}" is a read-only global, and must not be declared again.',
      assigned: '"{{name}}" is a read-only global, and must not be assigned to.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ lexicalBindings }] = context.options;
    return {
      Program() {
        const scope = sourceCode.scopeManager.globalScope;
        for (const variable of scope.variables) {
          if (variable.writeable || variable.eslintExported) continue;
          const isReadOnly = variable.writeable === false;
          const data = { name: variable.name };
          for (const definition of variable.defs) {
            const isHoisted =
              definition.type === "FunctionName" ||
              (definition.type === "Variable" && definition.parent.kind === "var");
            const isLexical = definition.type === "ClassName" || definition.type === "Variable";
            if (isHoisted || (lexicalBindings && isLexical))
              context.report({ node: definition.node, messageId: isReadOnly ? "redeclared" : "declared", data });
          }
          if (!isReadOnly || variable.defs.length > 0) continue;
          for (const reference of variable.references) {
            const node = reference.isWriteOnly() && assignmentAround(reference.identifier);
            if (node) context.report({ node, messageId: "assigned", data });
          }
        }
        for (const { name, defs } of scope.implicit.variables) {
          for (const { node } of defs) context.report({ node, messageId: "leaked", data: { name } });
        }
      },
    };
  },
});

function assignmentAround(target: AST.Node): AST.Node | undefined {
  const { parent } = outermostPattern(target);
  const assigns = parent?.type === "AssignmentExpression" || isForInOrOf(parent);
  return assigns ? parent : undefined;
}
