import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { continuesExpression, endsInOpenExpression } from "../../helpers/fixes/semicolons.js";
import { enclosingFunction, isFunction } from "../../helpers/functions/functions.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { directivesOf, siblingStatement } from "../../helpers/syntax/statements.js";

type Directive = AST.ExpressionStatement;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: 'Require or forbid `"use strict"` directives',
      why: "Strict mode turns silent mistakes into errors; where code is strict anyway, the directive is noise.",
      bad: [
        '"use strict";\nexport const port = 80;',
        { code: "function start() {}", languageOptions: { sourceType: "script" } },
      ],
      good: [
        "export const port = 80;",
        { code: '"use strict";\nstart();', languageOptions: { sourceType: "commonjs" } },
      ],
    },
    fixable: "code",
    schema: z.tuple([z.enum(["safe", "global", "function", "never"])]),
    defaultOptions: ["safe"],
    messages: {
      redundant: "This code is strict without the directive.",
      never: 'Do without "use strict".',
      global: 'Put one "use strict" at the top of the file.',
      function: 'Put "use strict" at the top of each outermost function.',
      complexParameters: 'A function with default, rest or destructured parameters cannot have "use strict".',
      wrap: 'A function with such parameters cannot have "use strict". Wrap it in one that has.',
    },
  },
  create(context) {
    const { sourceType } = context.sourceCode.ast;
    const { impliedStrict, globalReturn } = context.languageOptions.parserOptions.ecmaFeatures ?? {};
    const safe = globalReturn || sourceType === "commonjs" ? "global" : "function";
    const wanted = context.options[0] === "safe" ? safe : context.options[0];
    const mode = sourceType === "module" || impliedStrict ? "redundant" : wanted;

    function reportAll(directives: Directive[], messageId: typeof mode | "complexParameters"): void {
      for (const node of directives) {
        context.report({
          node,
          messageId,
          fix: messageId === "redundant" ? () => removal(context.sourceCode, node) : null,
        });
      }
    }

    function checkFunction(node: AST.FunctionNode): void {
      const directives = strictDirectivesOf(node);
      const hasSimpleParameters = node.params.every(({ type }) => type === "Identifier");
      if (directives.length === 0) {
        if (mode !== "function" || enclosingFunction(node) || isInStrictCode(node)) return;
        context.report({ node, messageId: hasSimpleParameters ? "function" : "wrap" });
      } else if (!hasSimpleParameters) {
        reportAll(directives.slice(0, 1), "complexParameters");
        reportAll(directives.slice(1), "redundant");
      } else if (mode === "function") {
        reportAll(directives.slice(isInStrictCode(node) ? 0 : 1), "redundant");
      } else {
        reportAll(directives, mode);
      }
    }

    return {
      Program(node) {
        const directives = strictDirectivesOf(node);
        const { body } = node;
        if (mode !== "global") reportAll(directives, mode);
        else if (directives.length > 0) reportAll(directives.slice(1), "redundant");
        else if (body[0]) context.report({ range: [body[0].range[0], body.at(-1)!.range[1]], messageId: "global" });
      },
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      ArrowFunctionExpression: checkFunction,
    };
  },
});

/** The directive's semicolon stays where it keeps the next statement from continuing an earlier directive. */
function removal(sourceCode: SourceCode, directive: Directive): Fix {
  const next = siblingStatement(directive, 1);
  const separates =
    next !== undefined &&
    continuesExpression(sourceCode.getText(next)) &&
    directivesOf(directive.parent.parent ?? directive.parent).some((other) => endsInOpenExpression(sourceCode, other));
  return { range: directive.range, text: separates ? ";" : "" };
}

function strictDirectivesOf(node: AST.Node): Directive[] {
  return directivesOf(node).filter(({ expression }) => stringValueOf(expression) === "use strict");
}

/** Whether a class, or a function with the directive, lies around a node. */
function isInStrictCode(start: AST.Node): boolean {
  for (let node = start.parent; node; node = node.parent) {
    if (node.type === "ClassBody" || (isFunction(node) && strictDirectivesOf(node).length > 0)) return true;
  }
  return false;
}
