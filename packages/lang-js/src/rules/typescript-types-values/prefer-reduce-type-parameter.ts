import type { Fix } from "@polyglint/core";
import { insertion } from "../../helpers/fixes/edits.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { textWithParentheses } from "../../helpers/text/parentheses.js";
import { haveSameTokens } from "../../helpers/text/same-tokens.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { arraysBehind } from "./array-calls.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a type argument for `reduce` in place of a type assertion on its initial value",
      why: "With a type argument, the compiler checks the initial value. An assertion can hide a missing property.",
      bad: [
        "declare const rows: number[][];\nconst cells = rows.reduce((all, row) => all.concat(row), [] as number[]);",
      ],
      good: [
        "declare const rows: number[][];\nconst cells = rows.reduce<number[]>((all, row) => all.concat(row), []);",
      ],
    },
    fixable: "code",
    messages: { assertion: "Give this type to `reduce` as a type argument, and remove the assertion." },
  },
  create(context, types) {
    const { sourceCode } = context;
    return {
      CallExpression(call) {
        const node = call.arguments[1];
        if (node?.type !== "TSAsExpression" && node?.type !== "TSTypeAssertion") return;
        const { expression, typeAnnotation } = node;
        const method = methodCallOf(sourceCode, call);
        if (method?.name !== "reduce" || referencedName(typeAnnotation) === "const") return;
        if (arraysBehind(types, method).length === 0) return;
        if (!types.isAssignable(types.typeOf(expression), types.typeOf(typeAnnotation))) return;
        context.report({
          node,
          messageId: "assertion",
          fix(fixer): Fix[] | null {
            if (hasCommentsOutside(sourceCode, node, expression, typeAnnotation)) return null;
            const unasserted = fixer.replaceText(node, textWithParentheses(sourceCode, expression));
            const [given] = call.typeArguments?.params ?? [];
            if (given) return haveSameTokens(sourceCode, given, typeAnnotation) ? [unasserted] : null;
            return [
              insertion(argumentsStart(sourceCode, call)!, `<${sourceCode.getText(typeAnnotation)}>`),
              unasserted,
            ];
          },
        });
      },
    };
  },
});
