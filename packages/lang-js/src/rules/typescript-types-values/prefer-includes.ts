import { staticValueOf } from "../../helpers/values/static-value.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { propertyTypeOf } from "../../types/questions/members.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { canBe, isNullish, unionMembers } from "../../types/questions/parts.js";
import { isSameType } from "../../types/questions/sameness.js";
import { callSignaturesOf, parameterTypeAt } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import type { Signature, Type } from "../../types/typescript.js";
import { fixedTestOf, isSurelyString, searching } from "./searches.js";

/** The comparisons of an index that only ask whether there is one, each with the answer that makes it true. */
const IS_FOUND = new Map([
  ...["!== -1", "!= -1", "> -1", ">= 0"].map((comparison) => [comparison, true] as const),
  ...["=== -1", "== -1", "<= -1", "< 0"].map((comparison) => [comparison, false] as const),
]);

/** Whether a type has an `includes` that takes the same arguments as its `indexOf`. */
const hasIncludes = memoized((types: Types, type: Type): boolean => {
  const signaturesOf = (name: string): readonly Signature[] => {
    const method = propertyTypeOf(types, type, name);
    return method ? callSignaturesOf(types, method) : [];
  };
  const takeTheSame = (a: Signature, b: Signature): boolean =>
    a.getParameters().length === b.getParameters().length &&
    a.getParameters().every((_, i) => isSameType(types, parameterTypeAt(types, a, i), parameterTypeAt(types, b, i)));
  return signaturesOf("includes").some((a) => signaturesOf("indexOf").some((b) => takeTheSame(a, b)));
});

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `includes` to test whether a string or an array has something",
      why: "It says what is asked, while a comparison of `indexOf` or a regular expression has to be decoded. Unlike `indexOf`, it also finds `NaN`.",
      bad: [
        'declare const roles: string[];\nconst isAdmin = roles.indexOf("admin") !== -1;',
        "declare const path: string;\nconst isDraft = /draft/.test(path);",
      ],
      good: ['declare const roles: string[];\nconst isAdmin = roles.includes("admin");'],
    },
    fixable: "code",
    messages: {
      index: "This only asks whether there is an index. Use `includes`.",
      regex: "This regular expression matches a fixed text. Use `includes`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    return {
      BinaryExpression(node) {
        const index = methodCallOf(sourceCode, node.left);
        if (index?.name !== "indexOf") return;
        const bound = staticValueOf(sourceCode, node.right)?.value;
        const isFound = typeof bound === "number" ? IS_FOUND.get(`${node.operator} ${bound}`) : undefined;
        if (isFound === undefined) return;
        const type = types.constrainedTypeOf(index.object);
        const members = unionMembers(type).filter((member) => !isNullish(member));
        if (members.length === 0 || !members.every((member) => hasIncludes(types, member))) return;
        const search = { subject: index.object, needles: index.call.arguments, isNegated: !isFound };
        // `a?.indexOf(b) !== -1` is true for a missing `a`.
        const fix = canBe(type, isNullish) ? null : searching(sourceCode, node, { ...search, method: "includes" });
        context.report({ node, messageId: "index", fix });
      },
      CallExpression(node) {
        const test = fixedTestOf(sourceCode, node);
        if (test?.method !== "includes" || !isSurelyString(types, test.subject)) return;
        const fix = searching(sourceCode, node, { ...test, needles: [singleQuoted(test.text)] });
        context.report({ node, messageId: "regex", fix });
      },
    };
  },
});

/** Where a string in single quotes is better spelled otherwise than in JSON. */
const RESPELLED: Readonly<Record<string, string>> = { "'": "\\'", '\\"': '"', "\\u0000": "\\0", "\\u000b": "\\v" };

function singleQuoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replaceAll(/\\u0000(?!\d)|\\u000b|\\.|'/g, (found) => RESPELLED[found] ?? found)}'`;
}
