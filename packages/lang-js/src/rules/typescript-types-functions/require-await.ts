import type { Fix } from "@polyglint/core";
import type { FunctionNode, Node, YieldExpression } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { removeAsync } from "../../helpers/fixes/async-keyword.js";
import { removal } from "../../helpers/fixes/edits.js";
import { groupByOwner } from "../../helpers/flow/owners.js";
import { lacksAwait } from "../../helpers/functions/awaits.js";
import { describeFunction } from "../../helpers/functions/functions.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { headOf } from "../../helpers/typescript/heads.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { wellKnownPropertyTypeOf } from "../../types/questions/members.js";
import { canBe } from "../../types/questions/parts.js";
import { canBeThenable } from "../../types/questions/promises.js";
import { onFunctions, resultsOf } from "./results.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an async function that neither awaits nor passes on a promise",
      why: "Either an `await` was forgotten, or callers have to handle a promise for nothing. Unlike the rule of this name without `ts/`, it accepts a function that returns a promise, and it checks generators.",
      bad: ['async function title(): Promise<string> {\n  return "Home";\n}'],
      good: ['function title(): string {\n  return "Home";\n}', 'async function load() {\n  return fetch("/");\n}'],
    },
    hasSuggestions: true,
    messages: {
      neverAwaits: "The {{name}} never awaits, and passes on no promise.",
      removeAsync: "Make the function synchronous.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function isAsynchronous(value: Node): boolean {
      const type = types.typeOf(value);
      // An import that is not installed may well give a promise.
      if (type.isErrorType() && !types.isTrusted) return true;
      return value.parent?.type === "YieldExpression" && value.parent.delegate
        ? canBe(types.constraintOf(type), (part) => !!wellKnownPropertyTypeOf(types, part, "asyncIterator"))
        : canBeThenable(types, type);
    }

    return onFunctions((node) => {
      if (!lacksAwait(sourceCode, node)) return;
      const yielded = (sourceCode.memo(yieldsByOwner).get(node) ?? []).flatMap(({ argument }) => argument ?? []);
      if ([...resultsOf(sourceCode, node), ...yielded].some(isAsynchronous)) return;
      context.report({
        range: headOf(sourceCode, node),
        messageId: "neverAwaits",
        data: { name: describeFunction(node) },
        suggest: [
          {
            messageId: "removeAsync",
            fix: (fixer) => [removeAsync(sourceCode, fixer, node), ...synchronousReturnType(node)],
          },
        ],
      });
    });
  },
});

function yieldsByOwner(sourceCode: SourceCode): Map<Node, YieldExpression[]> {
  return groupByOwner(sourceCode.getNodesOfType("YieldExpression"));
}

/** The edits that turn `Promise<T>` into `T`, and `AsyncGenerator` into `Generator`. */
function synchronousReturnType({ returnType }: FunctionNode): Fix[] {
  const type = returnType?.typeAnnotation;
  if (type?.type !== "TSTypeReference") return [];
  const name = referencedName(type) ?? "";
  const [start, end] = type.range;
  if (/^Async(?:Generator|Iterable|Iterator|IterableIterator)$/.test(name))
    return [removal([start, start + "Async".length])];
  if (name !== "Promise" || !type.typeArguments) return [];
  return [removal([start, type.typeArguments.range[0] + 1]), removal([end - 1, end])];
}
