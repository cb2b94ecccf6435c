import type { FixFunction } from "@polyglint/core";
import type { Node, NodeOfType } from "../../ast/index.js";
import { asWritten, textAs } from "../../helpers/fixes/code.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { mayHold } from "../../types/questions/alternatives.js";
import { hasFlag, unionMembers } from "../../types/questions/parts.js";
import { isSameType } from "../../types/questions/sameness.js";
import { callSignaturesOf } from "../../types/questions/signatures.js";
import { type Type, TypeFlags } from "../../types/typescript.js";
import { valuesOf } from "./expression-values.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer `!` to a type assertion that only removes `null` and `undefined`",
      why: "`!` is shorter, and it does not hide a later change of the value's type.",
      bad: [
        "declare const title: string | undefined;\nconst text = title as string;",
        'const first = ["a"].find((name) => name > "") as string;',
      ],
      good: ["declare const title: string | undefined;\nconst text = title!;"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      long: "This assertion only removes `null` and `undefined`. Use `!` instead.",
      shorten: "Use `!`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const isIn = (members: readonly Type[], type: Type): boolean =>
      members.includes(type) || (type.isLiteralType() && members.some((each) => isSameType(types, each, type)));

    /** A generic call can take its result type from the assertion, as `querySelector("#a") as HTMLFormElement` does. */
    function mayInferFromAssertion(expression: Node): boolean {
      const call = skipChain(expression.type === "AwaitExpression" ? expression.argument : expression);
      if (call.type !== "CallExpression" || call.typeArguments) return false;
      return callSignaturesOf(types, types.typeOf(call.callee)).some(({ typeParameters }) => typeParameters?.length);
    }

    function check(node: NodeOfType<"TSAsExpression" | "TSTypeAssertion">): void {
      const { expression } = node;
      if (referencedName(node.typeAnnotation) === "const") return;
      const members = unionMembers(types.typeOf(expression));
      const present = members.filter((member) => !hasFlag(member, TypeFlags.Null | TypeFlags.Undefined));
      if (present.length === members.length || mayHold(valuesOf(types, node), "null", "undefined")) return;
      const asserted = unionMembers(types.typeOf(node));
      if (asserted.length !== present.length || !asserted.every((member) => isIn(present, member))) return;

      const operand = asWritten(sourceCode, expression);
      const isChain = expression.type === "ChainExpression";
      const text = `${isChain ? operand.text : textAs("Call", operand)}!`;
      const fix: FixFunction = (fixer) =>
        replaceExpression(sourceCode, fixer, node, { text, form: isChain ? "LeftHandSide" : "Call" });
      const isSafe = !hasCommentsOutside(sourceCode, node, expression) && !mayInferFromAssertion(expression);
      context.report({ node, messageId: "long", ...offer({ messageId: "shorten", fix }, { isSafe }) });
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});
