import type { Fix, Fixer, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { bindingsUsedBy } from "../../helpers/functions/function-bindings.js";
import { isCallee, parametersStart } from "../../helpers/functions/functions.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { isBetweenParentheses, isParenthesized, rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { outermostWrapper, withChain } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require arrow functions as callbacks",
      why: "An arrow function is shorter, and it keeps the `this` of the code around it.",
      bad: ["items.map(function (item) { return item.id; });"],
      good: ["items.map((item) => item.id);", "button.on(function () { this.blur(); });"],
    },
    fixable: "code",
    schema: z.tuple([z.strictObject({ allowNamedFunctions: z.boolean(), allowUnboundThis: z.boolean() })]),
    defaultOptions: [{ allowNamedFunctions: false, allowUnboundThis: true }],
    messages: { callback: "Write this callback as an arrow function." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowNamedFunctions, allowUnboundThis }] = context.options;
    return {
      FunctionExpression(node) {
        if (node.generator || (node.id && allowNamedFunctions)) return;
        const callback = asCallback(node);
        if (!callback) return;
        const used = bindingsUsedBy(sourceCode, node);
        if (used.has("arguments") || used.has("super") || used.has("new.target")) return;
        const hasOwnThis = used.has("this") && !callback.bindThis;
        if (hasOwnThis && allowUnboundThis) return;
        const name = node.id && sourceCode.getDeclaredVariables(node)[0];
        if (name?.references.length) return;
        context.report({
          node,
          messageId: "callback",
          fix: (fixer) => (hasOwnThis ? null : toArrow(fixer, sourceCode, node, callback.bindThis)),
        });
      },
    };
  },
});

interface Callback {
  /** The first `.bind(…)` on the way to the call, if that is `.bind(this)`. */
  bindThis: AST.CallExpression | undefined;
}

function asCallback(start: AST.FunctionExpression): Callback | undefined {
  let firstBind: AST.CallExpression | undefined;
  for (let node: AST.Node = start; ;) {
    const parent: AST.Node | null = node.parent;
    switch (parent?.type) {
      case "ConditionalExpression":
        if (parent.test === node) return undefined;
        node = parent;
        break;
      case "LogicalExpression":
      case "ChainExpression":
        node = parent;
        break;
      case "MemberExpression": {
        const call: AST.Node | null = outermostWrapper(parent).parent;
        if (parent.computed || !memberNamed(parent, "bind") || !isCallee(parent) || call?.type !== "CallExpression")
          return undefined;
        firstBind ??= call;
        node = call;
        break;
      }
      case "CallExpression":
      case "NewExpression": {
        if (parent.callee === node) return undefined;
        const bindsThis = firstBind?.arguments.length === 1 && firstBind.arguments[0]?.type === "ThisExpression";
        return { bindThis: bindsThis ? firstBind : undefined };
      }
      default:
        return undefined;
    }
  }
}

function* toArrow(
  fixer: Fixer,
  sourceCode: SourceCode,
  node: AST.FunctionExpression,
  bindThis: AST.CallExpression | undefined,
): Generator<Fix> {
  const names = node.params.flatMap((parameter) => (parameter.type === "Identifier" ? [parameter.name] : []));
  if (names[0] === "this" || new Set(names).size < names.length) return;
  const keyword = indexOfCode(sourceCode, "function", node.range[0]);
  const keywordEnd = keyword + "function".length;
  const signature = node.typeParameters?.range[0] ?? parametersStart(sourceCode, node);
  if (node.async && LINE_BREAK.test(sourceCode.text.slice(keyword, signature))) return;

  let replaced: AST.Node = node;
  if (bindThis) {
    const member = node.parent;
    if (member !== bindThis.callee || isParenthesized(sourceCode, member)) return;
    const tail: Range = [nextTokenStart(sourceCode, rangeWithParentheses(sourceCode, node)[1]), bindThis.range[1]];
    if (hasComments(sourceCode, { range: tail })) return;
    yield fixer.removeRange(tail);
    replaced = withChain(bindThis);
  }

  if (hasComments(sourceCode, { range: [keyword, signature] })) {
    yield fixer.removeRange([keyword, keywordEnd]);
    if (node.id) yield fixer.remove(node.id);
  } else {
    yield fixer.removeRange([keyword, signature]);
  }
  const signatureEnd = previousTokenEnd(sourceCode, node.body.range[0]);
  yield fixer.replaceTextRange([signatureEnd, signatureEnd], " =>");

  const { parent } = replaced;
  const fitsAsItIs = parent.type === "CallExpression" || parent.type === "ConditionalExpression";
  if (fitsAsItIs || isParenthesized(sourceCode, node) || isBetweenParentheses(sourceCode, replaced)) return;
  yield fixer.insertTextBefore(replaced, "(");
  yield fixer.insertTextAfter(replaced, ")");
}
