import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { bindingsUsedBy } from "../../../helpers/functions/function-bindings.js";
import { usesEval } from "../../../helpers/scopes/eval.js";
import { memberNamed } from "../../../helpers/syntax/members.js";
import { outermostCarrier, roleOf } from "../../../helpers/syntax/roles.js";
import { outermostWrapper } from "../../../helpers/syntax/wrappers.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { toArrow } from "./to-arrow.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require arrow functions as callbacks",
      why: "An arrow function is shorter, and it keeps the `this` of the code around it.",
      bad: [
        "items.map(function (item) { return item.id; });",
        "scripts.map(function (script) { return eval(script); });",
      ],
      good: ["items.map((item) => item.id);", "button.on(function () { this.blur(); });"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowNamedFunctions: z.boolean().check(z.describe("Whether to allow a function expression that has a name.")),
        allowUnboundThis: z
          .boolean()
          .check(z.describe("Whether to allow a function expression that uses its own `this`.")),
      }),
    ]),
    defaultOptions: [{ allowNamedFunctions: false, allowUnboundThis: true }],
    messages: {
      callback: "Write this callback as an arrow function.",
      useArrow:
        "Make it an arrow function. Code that is passed to `eval` then sees a different `this` and `arguments`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowNamedFunctions, allowUnboundThis }] = context.options;
    return {
      FunctionExpression(node) {
        if (node.generator || (node.id && allowNamedFunctions) || !isCallback(node)) return;
        const bind = bindCallOn(node);
        const bindThis =
          bind?.arguments.length === 1 && bind.arguments[0]?.type === "ThisExpression" ? bind : undefined;

        const lost = lostAsArrow(sourceCode, node);
        if (bindThis) lost.delete("this");
        // An arrow function cannot declare the type of `this`.
        else if (isIdentifierNamed(node.params[0], "this")) lost.add("this");
        if (lost.size === 0) {
          const fix = (): Fix[] | null => toArrow(sourceCode, node, bindThis, context.filename);
          const isSafe = !usesEval(sourceCode, sourceCode.getScope(node));
          context.report({ node, messageId: "callback", ...offer({ messageId: "useArrow", fix }, { isSafe }) });
        } else if (!allowUnboundThis && lost.size === 1 && lost.has("this")) {
          context.report({ node, messageId: "callback" });
        }
      },
    };
  },
});

/** Whether the value of an expression, or a bound copy of it, can become an argument. */
function isCallback(node: AST.Node): boolean {
  const bind = bindCallOn(node);
  return bind ? isCallback(bind) : roleOf(outermostCarrier(node)) === "argument";
}

/** The call of `.bind` on the value of an expression. */
function bindCallOn(node: AST.Node): AST.CallExpression | undefined {
  const member = outermostCarrier(node).parent!;
  if (member.type !== "MemberExpression" || member.computed || !memberNamed(member, "bind")) return undefined;
  const callee = outermostWrapper(member);
  return callee.parent?.type === "CallExpression" && roleOf(callee) === "called" ? callee.parent : undefined;
}

/** What a function uses that an arrow function does not have. */
function lostAsArrow(sourceCode: SourceCode, node: AST.FunctionExpression): Set<string> {
  const lost = new Set<string>(bindingsUsedBy(sourceCode, node));
  if (node.id && sourceCode.getDeclaredVariables(node)[0]?.references.length) lost.add("name");
  return lost;
}
