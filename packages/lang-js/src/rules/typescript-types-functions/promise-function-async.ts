import * as z from "zod/mini";
import type { FunctionNode } from "../../ast/index.js";
import { addAsync } from "../../helpers/fixes/async-keyword.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isEndReachable } from "../../helpers/flow/reachability.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { describeFunction, functionKind } from "../../helpers/functions/functions.js";
import { implementsOverloads } from "../../helpers/typescript/overloads.js";
import { headOf } from "../../helpers/typescript/heads.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { descendsFrom } from "../../types/questions/lineage.js";
import { canBe, isAnyOrUnknown, isPrimitive, unionMembers } from "../../types/questions/parts.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import type { Type } from "../../types/typescript.js";
import { onFunctions, resultsOf } from "./results.js";

const checks = (what: string): z.ZodMiniBoolean<boolean> => z.boolean().check(z.describe(`Whether to check ${what}.`));

const OPTION_BY_TYPE = {
  ArrowFunctionExpression: "checkArrowFunctions",
  FunctionDeclaration: "checkFunctionDeclarations",
  FunctionExpression: "checkFunctionExpressions",
} as const;

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `async` on a function that returns a promise",
      why: "Any other function can fail in two ways, by throwing and by rejecting, and callers have to handle both. After the fix, what the function throws is a rejection too.",
      bad: [
        "function load(path: string) {\n  return fetch(path);\n}",
        "function load(path?: string) {\n  return path ? fetch(path) : null;\n}",
      ],
      good: ["async function load(path: string) {\n  return fetch(path);\n}"],
    },
    schema: z.tuple([
      z.strictObject({
        allowAny: z.boolean().check(z.describe("Whether a function may return `any` or `unknown` without `async`.")),
        allowedPromiseNames: z.array(z.string()).check(z.describe("The names of more types that count as promises.")),
        checkArrowFunctions: checks("arrow functions"),
        checkFunctionDeclarations: checks("function declarations"),
        checkFunctionExpressions: checks("function expressions, and the methods of object literals"),
        checkMethodDeclarations: checks("the methods of classes"),
      }),
    ]),
    defaultOptions: [
      {
        allowAny: true,
        allowedPromiseNames: [],
        checkArrowFunctions: true,
        checkFunctionDeclarations: true,
        checkFunctionExpressions: true,
        checkMethodDeclarations: true,
      },
    ],
    fixable: "code",
    hasSuggestions: true,
    messages: {
      promise: "The {{name}} returns a promise. Make it `async`.",
      unknown:
        "The {{name}} returns `{{type}}`, which may be a promise. Make it `async`, or give it an exact return type.",
      add: "Add `async`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;
    const names = ["Promise", ...options.allowedPromiseNames];
    const isPromise = (member: Type): boolean =>
      canBe(member, (part) => !isPrimitive(part) && descendsFrom(types, part, names));
    const isPlainPromise = (type: Type): boolean => type.isTypeReference() && type.getSymbol()?.name === "Promise";

    /** The types that the function's own code returns. They are fetched in batches, unlike its signature. */
    function ownResultsOf(node: FunctionNode): Type[] {
      if (node.returnType?.typeAnnotation.type === "TSTypePredicate") return [];
      return (node.returnType ? [node.returnType] : resultsOf(sourceCode, node)).map((each) => types.typeOf(each));
    }

    /** Whether `async` leaves the return type as it is. */
    function keepsType(node: FunctionNode, results: Type[]): boolean {
      if (node.returnType) return [...results, ...ownResultsOf(node)].every(isPlainPromise);
      const canReturnNothing =
        node.body.type === "BlockStatement" &&
        (returnsOf(sourceCode, node).some(({ argument }) => !argument) || isEndReachable(sourceCode, node));
      return !canReturnNothing && results.every(isPlainPromise);
    }

    return onFunctions((node) => {
      const option = node.parent.type === "MethodDefinition" ? "checkMethodDeclarations" : OPTION_BY_TYPE[node.type];
      if (node.async || node.generator || !options[option] || functionKind(node)) return;
      const bySignature = implementsOverloads(sourceCode, node)
        ? returnTypesOf(types, types.typeOf(node)).map(unionMembers)
        : [ownResultsOf(node).flatMap(unionMembers)];
      const results = bySignature.flat();
      const describe = (type = ""): { name: string; type: string } => ({ name: describeFunction(node), type });

      const vague = results.find(isAnyOrUnknown);
      if (vague && !options.allowAny && types.isTrusted)
        context.report({ range: headOf(sourceCode, node), messageId: "unknown", data: describe(types.textOf(vague)) });
      // A return type that names both a promise and another type shows that the mix is meant.
      const isMeant = node.returnType && !results.every(isPromise);
      if (vague || isMeant || !bySignature.every((members) => members.some(isPromise))) return;
      context.report({
        range: headOf(sourceCode, node),
        messageId: "promise",
        data: describe(),
        ...offer({ messageId: "add", fix: () => addAsync(sourceCode, node) }, { isSafe: keepsType(node, results) }),
      });
    });
  },
});
