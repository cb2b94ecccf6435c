import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { continuesExpression, endsInOpenExpression } from "../../helpers/fixes/semicolons.js";
import { enclosingFunction, isFunction } from "../../helpers/functions/functions.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { directivesOf, isDirective, siblingStatement } from "../../helpers/syntax/statements.js";

type Directive = AST.ExpressionStatement;

/** What a directive makes strict. */
type Unit = AST.Program | AST.FunctionNode;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: 'Require or forbid `"use strict"` directives',
      why: "Strict mode turns silent mistakes into errors. In code that is already strict, such as a module, the directive has no effect.",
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
    schema: z.tuple([
      z
        .enum(["safe", "global", "function", "never"])
        .check(
          z.describe(
            "Where a script needs the directive: `global` is the top of the file, `function` is each outermost function, and `never` is nowhere. `safe` means `global` in CommonJS, and `function` otherwise. In a module, every directive is reported.",
          ),
        ),
    ]),
    defaultOptions: ["safe"],
    messages: {
      redundant: 'This `"use strict"` has no effect, because the code is already strict.',
      never: 'Remove this `"use strict"` directive.',
      global: 'Put one `"use strict"` at the top of the file.',
      function: 'Put `"use strict"` at the top of each outermost function.',
      complexParameters: 'A function with default, rest or destructured parameters cannot contain `"use strict"`.',
      wrap: 'This function has default, rest or destructured parameters, so it cannot contain `"use strict"`. Put it inside a function that does.',
    },
  },
  create(context) {
    const { sourceType } = context.sourceCode.ast;
    const { impliedStrict, globalReturn } = context.languageOptions.parserOptions.ecmaFeatures ?? {};
    const safe = globalReturn || sourceType === "commonjs" ? "global" : "function";
    const wanted = context.options[0] === "safe" ? safe : context.options[0];
    const mode = sourceType === "module" || impliedStrict ? "redundant" : wanted;

    /** Whether the mode wants its directives in this kind of place. */
    const isHome = (unit: Unit): boolean => mode === (unit.type === "Program" ? "global" : "function");

    /** Why a directive should go. `isRepeat` says that its unit has an earlier one. */
    function objectionTo(unit: Unit, isRepeat: boolean): typeof mode | "complexParameters" | undefined {
      if (!canHaveDirective(unit)) return isRepeat ? "redundant" : "complexParameters";
      if (!isHome(unit)) return mode;
      return isRepeat || isInStrictCode(unit) ? "redundant" : undefined;
    }

    /** Reports an outermost unit that the mode wants strict, and that nothing makes so. */
    function requireStrict(unit: Unit): void {
      if (!isHome(unit) || enclosingFunction(unit) || isInStrictCode(unit) || strictDirectivesOf(unit)[0]) return;
      const [first, last] = unit.type === "Program" ? [unit.body[0], unit.body.at(-1)] : [unit, unit];
      if (!first || !last) return;
      context.report({ range: [first.range[0], last.range[1]], messageId: canHaveDirective(unit) ? mode : "wrap" });
    }

    return {
      ExpressionStatement(node) {
        const unit = isDirective(node) && (enclosingFunction(node) ?? context.sourceCode.ast);
        const index = unit ? strictDirectivesOf(unit).indexOf(node) : -1;
        const messageId = unit && index >= 0 && objectionTo(unit, index > 0);
        if (!messageId) return;
        const fix = messageId === "redundant" ? (): Fix => removal(context.sourceCode, node) : null;
        context.report({ node, messageId, fix });
      },
      Program: requireStrict,
      FunctionDeclaration: requireStrict,
      FunctionExpression: requireStrict,
      ArrowFunctionExpression: requireStrict,
    };
  },
});

/** The directive is a syntax error in a function whose parameters are more than names. */
function canHaveDirective(unit: Unit): boolean {
  return unit.type === "Program" || unit.params.every(({ type }) => type === "Identifier");
}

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
