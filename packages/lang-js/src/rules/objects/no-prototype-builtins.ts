import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { argumentText } from "../../helpers/fixes/code.js";
import { editedText, insertion } from "../../helpers/fixes/edits.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isGlobalAvailable } from "../../helpers/scopes/globals.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { nodesAtStartOf } from "../../helpers/syntax/edges.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";

const METHODS = new Set(["hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling `hasOwnProperty` and its like on an object itself",
      why: "The object may have no prototype, or come from outside with a key of that name.",
      bad: ['query.hasOwnProperty("page");'],
      good: ['Object.hasOwn(query, "page");', "Object.prototype.isPrototypeOf.call(base, item);"],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      direct: "The object may lack `{{name}}` or have its own.",
      borrow: "Call `Object.prototype.{{name}}` on it.",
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
          suggest: [{ messageId: "borrow", data, fix: (fixer) => borrow(sourceCode, fixer, node, member) }],
        });
      },
    };
  },
});

/** Turns `a.method(b)` into `Object.prototype.method.call(a, b)`. */
function borrow(
  sourceCode: SourceCode,
  fixer: Fixer,
  call: AST.CallExpression,
  member: AST.MemberExpression,
): Fix | null {
  // The new call is always made, so the old one may have no `?.` that skips it.
  const isAlwaysMade = [call, ...nodesAtStartOf(sourceCode, member)].every(
    (link) => !("optional" in link && link.optional),
  );
  if (!isAlwaysMade || member.object.type === "Super" || !isGlobalAvailable(sourceCode, "Object", call)) return null;
  const text = editedText(sourceCode, call.range, [
    { range: member.range, text: `Object.prototype.${staticPropertyName(member)}.call` },
    insertion(
      argumentsStart(sourceCode, call)! + 1,
      argumentText(sourceCode, member.object) + (call.arguments[0] ? ", " : ""),
    ),
  ]);
  return replaceExpression(sourceCode, fixer, call, text);
}
