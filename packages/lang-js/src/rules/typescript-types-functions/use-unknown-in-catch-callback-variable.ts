import type { Fix, Fixer } from "@polyglint/core";
import type { FunctionNode, Parameter } from "../../ast/index.js";
import { isFunction, parametersStart } from "../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { outcomesOf } from "../../helpers/syntax/outcomes.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { bindingOf } from "../../helpers/typescript/members.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { methodCallOf, rejectionHandlerOf } from "../../types/questions/method-calls.js";
import { isUnknown } from "../../types/questions/parts.js";
import { canBeThenable } from "../../types/questions/promises.js";
import { callSignaturesOf, parameterTypeAt } from "../../types/questions/signatures.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the type `unknown` for the parameter of a promise's rejection handler",
      why: "A promise can reject with any value. The compiler gives the parameter the type `any`, even where the variable of a `catch` clause is `unknown`.",
      bad: ['fetch("/").catch((error) => console.log(error.message));'],
      good: ['fetch("/").catch((error: unknown) => console.log(error));'],
    },
    hasSuggestions: true,
    messages: {
      typed: "A promise can reject with any value. Give this parameter the type `unknown`.",
      destructured: "A promise can reject with any value. Take it as `unknown`, and test it before you destructure it.",
      annotate: "Use the type `{{type}}`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function takesUnknown(handler: FunctionNode, parameter: Parameter): boolean {
      if (bindingOf(parameter).typeAnnotation?.typeAnnotation.type === "TSUnknownKeyword") return true;
      const signatures = callSignaturesOf(types, types.typeOf(handler));
      return signatures.every((signature) => isUnknown(parameterTypeAt(types, signature, 0)));
    }

    function annotate(fixer: Fixer, handler: FunctionNode, parameter: Parameter, type: string): Fix {
      const binding = bindingOf(parameter);
      if (binding.typeAnnotation) return fixer.replaceText(binding.typeAnnotation, `: ${type}`);
      const text = `${sourceCode.getText(binding)}: ${type}`;
      const lacksParentheses = parametersStart(sourceCode, handler) === parameter.range[0];
      return fixer.replaceText(binding, lacksParentheses ? `(${text})` : text);
    }

    function check(handler: FunctionNode): void {
      const node = handler.params.find((each) => !isIdentifierNamed(each, "this"));
      if (!node || takesUnknown(handler, node)) return;
      if (node.type !== "RestElement" && bindingOf(node).type !== "Identifier") {
        context.report({ node, messageId: "destructured" });
        return;
      }
      const type = node.type === "RestElement" ? "[unknown]" : "unknown";
      const fix = (fixer: Fixer): Fix => annotate(fixer, handler, node, type);
      const suggest = isTypeScript(context) ? [{ messageId: "annotate" as const, data: { type }, fix }] : [];
      context.report({ node, messageId: "typed", suggest });
    }

    return {
      CallExpression(node) {
        const method = methodCallOf(sourceCode, node);
        const argument = method && rejectionHandlerOf(method);
        if (!argument) return;
        const handlers = outcomesOf(argument, { opensLogical: true }).filter(isFunction);
        if (handlers.length > 0 && canBeThenable(types, types.typeOf(method.object))) handlers.forEach(check);
      },
    };
  },
});
