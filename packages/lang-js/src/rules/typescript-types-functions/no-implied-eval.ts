import type { CallExpression, NewExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { GLOBAL_OBJECTS } from "../../helpers/scopes/globals.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { isIdentifierNamed, type NamePattern } from "../../helpers/syntax/names.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { builtInNamesOf } from "../../types/questions/built-ins.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { isAny, mustBe } from "../../types/questions/parts.js";
import { callSignaturesOf } from "../../types/questions/signatures.js";

const EVALUATORS = new Set(["execScript", "setImmediate", "setInterval", "setTimeout"]);

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the `Function` constructor, and anything but a function as the callback of a timer",
      why: "A string in these places runs as code, with the risks and the cost of `eval`. Types show what a variable holds, which the rule of this name without `ts/` cannot see.",
      bad: [
        "declare const action: string;\nsetTimeout(action, 100);",
        'const double = new Function("n", "return n * 2");',
      ],
      good: ["declare const action: () => void;\nsetTimeout(action, 100);"],
    },
    messages: {
      callback: "This value has the type `{{type}}`, and a string here would run as code. Pass a function.",
      constructs: "The `Function` constructor runs a string as code. Write a function.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function isSurelyFunction(value: Node): boolean {
      if (isFunction(value) || methodCallOf(sourceCode, value)?.name === "bind") return true;
      return mustBe(types.constrainedTypeOf(value), (part) =>
        isAny(part)
          ? !types.isTrusted
          : callSignaturesOf(types, part).length > 0 || builtInNamesOf(types, part).has("Function"),
      );
    }

    function check(node: CallExpression | NewExpression): void {
      const [callback] = node.arguments;
      if (namesGlobal(sourceCode, node.callee, "Function")) context.report({ node, messageId: "constructs" });
      else if (callback && namesGlobal(sourceCode, node.callee, EVALUATORS) && !isSurelyFunction(callback))
        context.report({ node: callback, messageId: "callback", data: { type: types.textOf(types.typeOf(callback)) } });
    }

    return { CallExpression: check, NewExpression: check };
  },
});

/** `name` or `window.name`. A config for TypeScript seldom lists the globals, so any undeclared name counts as one. */
function namesGlobal(sourceCode: SourceCode, node: Node, name: NamePattern): boolean {
  const owner = memberNamed(node, name)?.object;
  const root = owner ?? node;
  return (
    root.type === "Identifier" &&
    isIdentifierNamed(root, owner ? GLOBAL_OBJECTS : name) &&
    !isDeclared(sourceCode, root.name, root)
  );
}
