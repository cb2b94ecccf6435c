import type { Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { argumentText } from "../../helpers/fixes/code.js";
import { editedText } from "../../helpers/fixes/edits.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isGlobalAvailable } from "../../helpers/scopes/globals.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";
import { contains } from "../../helpers/text/ranges.js";

const METHODS = new Set(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling `hasOwnProperty`, `isPrototypeOf` or `propertyIsEnumerable` directly on an object",
      why: "The call fails if the object has no prototype, or if it comes from outside data that has a key of the same name.",
      bad: ['query.hasOwnProperty("page");'],
      good: ['Object.hasOwn(query, "page");', "Object.prototype.isPrototypeOf.call(base, item);"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      direct:
        "This call fails if the object has no prototype, or has its own `{{name}}` key. Use `Object.prototype.{{name}}.call`.",
      borrow: "Use `Object.prototype.{{name}}.call`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      CallExpression(node) {
        const member = memberNamed(node.callee, METHODS);
        if (!member) return;
        const data = { name: staticPropertyName(member) };
        context.report({
          node: member.property,
          messageId: "direct",
          data,
          suggest: canBorrow(sourceCode, node, member.object)
            ? [
                {
                  messageId: "borrow",
                  data,
                  fix: (fixer) => replaceExpression(sourceCode, fixer, node, borrowed(sourceCode, node, member)),
                },
              ]
            : [],
        });
      },
    };
  },
});

/** Whether the receiver is a value that can be passed on, in a call that is always made. */
function canBorrow(sourceCode: SourceCode, call: AST.CallExpression, receiver: AST.Node): boolean {
  const head: Range = [call.range[0], argumentsStart(sourceCode, call)!];
  const reachesCall = (chain: AST.Node): boolean => !contains(receiver, chain);
  return (
    receiver.type !== "Super" &&
    !chainsCutIn(sourceCode, head).some(reachesCall) &&
    isGlobalAvailable(sourceCode, "Object", call)
  );
}

/** For each `?.` in a range, the optional chain whose rest it can skip. */
function chainsCutIn(sourceCode: SourceCode, range: Range): AST.Node[] {
  if (!sourceCode.text.slice(...range).includes("?.")) return [];
  return sourceCode
    .getTokens({ range })
    .filter(({ value }) => value === "?.")
    .map((token) => sourceCode.getNodeByRangeIndex(token.range[0])!)
    .flatMap((link) => sourceCode.getAncestors(link).findLast(({ type }) => type === "ChainExpression") ?? []);
}

/** `Object.prototype.method.call(a, b)` for `a.method(b)`. */
function borrowed(sourceCode: SourceCode, call: AST.CallExpression, member: AST.MemberExpression): string {
  const inside = argumentsStart(sourceCode, call)! + 1;
  const method = { range: member.range, text: `Object.prototype.${staticPropertyName(member)}.call` };
  const head = editedText(sourceCode, [call.range[0], inside], [method]);
  const rest = sourceCode.text.slice(inside, call.range[1]);
  return head + [argumentText(sourceCode, member.object), rest].join(call.arguments.length > 0 ? ", " : "");
}
