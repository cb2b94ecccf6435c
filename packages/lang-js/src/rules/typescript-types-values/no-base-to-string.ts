import * as z from "zod/mini";
import type { AssignmentExpression, BinaryExpression, Node } from "../../ast/index.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { isStringOrTemplate } from "../../helpers/syntax/concatenation.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { descendsFrom } from "../../types/questions/lineage.js";
import { targetOf } from "../../types/questions/members.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { canBe, hasFlag, isString, isUnknown, mustBe, unionMembers } from "../../types/questions/parts.js";
import { callSignaturesOf, constructSignaturesOf } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import { type Type, TypeFlags } from "../../types/typescript.js";
import { badlyPrintedPart, type PrintPolicy } from "./printed-parts.js";

const CONVERTING_METHOD = /^(?:toString$|toLocaleString$|valueOf$|__@toPrimitive@)/;

/** Whether an object has no way to become a string but the one that it inherits from `Object`. */
const hasOnlyDefaultText = memoized(
  (types: Types, type: Type): boolean =>
    !type
      .getProperties()
      .some((each) => CONVERTING_METHOD.test(String(each.escapedName)) && each.getParent()?.name !== "Object") &&
    callSignaturesOf(types, type).length + constructSignaturesOf(types, type).length === 0,
);

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow turning an object into a string if it has no `toString` method of its own",
      why: "The result is a text like `[object Object]`, which says nothing about the value.",
      bad: [
        "declare const user: { name: string };\nconsole.log(`Hello, ${user}`);",
        'declare const users: { name: string }[];\nconsole.log(users.join(", "));',
      ],
      good: ["declare const user: { name: string };\nconsole.log(`Hello, ${user.name}`);"],
    },
    schema: z.tuple([
      z.strictObject({
        checkUnknown: z.boolean().check(z.describe("Whether to report a value of type `unknown` too.")),
        ignoredTypeNames: z
          .array(z.string())
          .check(z.describe("The names of types that make a useful text, as do the types that extend them.")),
      }),
    ]),
    defaultOptions: [{ checkUnknown: false, ignoredTypeNames: ["Error", "RegExp", "URL", "URLSearchParams"] }],
    messages: {
      defaultText:
        "A value of type `{{type}}` can become a text like `[object Object]` here. Use one of its properties, or `JSON.stringify`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ checkUnknown, ignoredTypeNames }] = context.options;
    const policy: PrintPolicy = {
      isExempt: (type) => descendsFrom(types, type, ignoredTypeNames),
      printsWell: (part) =>
        hasFlag(part, TypeFlags.Object | TypeFlags.NonPrimitive)
          ? !hasOnlyDefaultText(types, targetOf(part))
          : !(checkUnknown && isUnknown(part)),
      opensArrays: true,
    };

    function culpritOf(node: Node): Type | undefined {
      if (node.type === "Literal" || node.type === "TemplateLiteral" || node.type === "SpreadElement") return undefined;
      return badlyPrintedPart(types, types.typeOf(node), policy);
    }

    function report(node: Node, culprit = culpritOf(node)): void {
      if (culprit) context.report({ node, messageId: "defaultText", data: { type: types.textOf(culprit) } });
    }

    function checkJoin(list: Node): void {
      const culprit = unionMembers(types.constrainedTypeOf(list))
        .filter((member) => canBe(member, (part) => isArrayOrTuple(types, part)))
        .map((array) => badlyPrintedPart(types, array, policy))
        .find(Boolean);
      if (culprit) report(list, culprit);
    }

    function checkAddition({ operator, left, right }: AssignmentExpression | BinaryExpression): void {
      if (operator !== "+" && operator !== "+=") return;
      const isText = (node: Node): boolean =>
        isStringOrTemplate(node) || mustBe(types.constrainedTypeOf(node), isString);
      if (isText(left)) report(right);
      else if (isText(right)) report(left);
    }

    return {
      AssignmentExpression: checkAddition,
      BinaryExpression: checkAddition,
      TemplateLiteral({ parent, expressions }) {
        if (parent.type !== "TaggedTemplateExpression") for (const expression of expressions) report(expression);
      },
      CallExpression(node) {
        const method = methodCallOf(sourceCode, node);
        const [value] = node.arguments;
        if (method?.name === "join") checkJoin(method.object);
        else if (method?.name === "toString" || method?.name === "toLocaleString") report(method.object);
        else if (value && isIdentifierNamed(node.callee, "String") && !isDeclared(sourceCode, "String", node))
          report(value);
      },
    };
  },
});
