import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { addingKeyword, removingKeyword } from "../../helpers/fixes/keyword-operators.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { outcomesOf } from "../../helpers/syntax/outcomes.js";
import { statementsOf } from "../../helpers/syntax/statements.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { canBeThenable, isNeverThenable } from "../../types/questions/promises.js";
import { onFunctions, resultsOf } from "./results.js";

/** Whether a returned promise must be awaited, where code of the function still runs after it and where none does. */
const POLICIES = {
  always: { guarded: true, plain: true },
  "error-handling-correctness-only": { guarded: true, plain: undefined },
  "in-try-catch": { guarded: true, plain: false },
  never: { guarded: false, plain: false },
};

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require or disallow `await` before a promise that an async function returns",
      why: "Without `await`, a `catch` misses the rejection, and a `finally` or `using` cleans up before the work is done. Elsewhere it is a matter of style.",
      bad: [
        'async function load() {\n  try {\n    return fetch("/");\n  } catch {\n    return null;\n  }\n}',
        'async function load() {\n  return await fetch("/");\n}',
      ],
      good: ['async function load() {\n  try {\n    return await fetch("/");\n  } catch {\n    return null;\n  }\n}'],
    },
    schema: z.tuple([
      z
        .enum(["always", "error-handling-correctness-only", "in-try-catch", "never"])
        .check(
          z.describe(
            "Where `await` is required. `in-try-catch` requires it where a `catch`, `finally` or `using` follows, and disallows it elsewhere. `error-handling-correctness-only` requires it in the same places, and leaves the others alone.",
          ),
        ),
    ]),
    defaultOptions: ["in-try-catch"],
    fixable: "code",
    hasSuggestions: true,
    messages: {
      noPromise: "This value is not a promise. Return it without `await`.",
      required: "Await this promise before it is returned.",
      disallowed: "Return this promise without `await`.",
      add: "Add `await`.",
      remove: "Remove the `await`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const policy = POLICIES[context.options[0]];

    function check(node: Node): void {
      const isSafe = !isGuarded(node);
      const wantsAwait = isSafe ? policy.plain : policy.guarded;
      if (node.type !== "AwaitExpression") {
        if (!wantsAwait || !canBeThenable(types, types.typeOf(node))) return;
        const fix = addingKeyword(sourceCode, "await", node);
        context.report({ node, messageId: "required", ...offer({ messageId: "add", fix }, { isSafe }) });
        return;
      }
      const type = types.typeOf(node.argument);
      const fix = removingKeyword(sourceCode, node);
      if (isNeverThenable(types, type)) context.report({ node, messageId: "noPromise", fix });
      else if (wantsAwait === false && canBeThenable(types, type))
        context.report({ node, messageId: "disallowed", ...offer({ messageId: "remove", fix }, { isSafe }) });
    }

    return onFunctions((node) => {
      if (node.async)
        resultsOf(sourceCode, node)
          .flatMap((result) => outcomesOf(result))
          .forEach(check);
    });
  },
});

/** Whether a `catch`, a `finally` or the disposal of a `using` can run after a node, in its function. */
function isGuarded(node: Node): boolean {
  const { parent } = node;
  if (!parent || isFunction(parent)) return false;
  const isTried =
    parent.type === "TryStatement" && (parent.block === node || (parent.handler === node && !!parent.finalizer));
  return (
    isTried ||
    declarationsIn(parent).some((each) => isUsing(each) && each.range[1] <= node.range[0]) ||
    isGuarded(parent)
  );
}

function declarationsIn(node: Node): readonly Node[] {
  if (node.type === "ForOfStatement") return [node.left];
  return node.type === "ForStatement" && node.init ? [node.init] : (statementsOf(node) ?? []);
}

function isUsing(node: Node): boolean {
  return node.type === "VariableDeclaration" && node.kind.endsWith("using");
}
