import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAnyArray, leaksAny } from "../../types/questions/any.js";
import { isAny, isUnknown } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { piecesOf, type Store, storesIn } from "./stores.js";
import { describeValue, unsafeTypeOf, untypedSpreadOf } from "./unsafe-values.js";

interface Fault {
  node: Node;
  messageId: "stored" | "mistyped" | "destructured" | "spread";
  type: Type;
  expected?: Type;
}

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow storing a value of type `any` in a variable or a property",
      why: "The `any` spreads from there and turns off the compiler's checks, or it hides behind a type that nobody has checked.",
      bad: [
        'const order = JSON.parse("{}");',
        "declare const row: [string, any];\nconst [name, size] = row;",
        "const names: Set<string> = new Set<any>();",
      ],
      good: ['const order: unknown = JSON.parse("{}");', "const names: Set<string> = new Set();"],
    },
    messages: {
      stored: "This stores {{value}}. Check the value first, or store it as `unknown`.",
      mistyped: "This stores {{value}} where `{{expected}}` is expected.",
      destructured: "This part of the pattern gets {{value}}.",
      spread: "This spreads {{value}} into an array.",
    },
  },
  create(context, types) {
    function report({ node, messageId, type, expected }: Fault): void {
      const data = { value: describeValue(types, type), expected: expected ? types.textOf(expected) : "" };
      context.report({ node, messageId, data });
    }

    return {
      Program() {
        for (const store of storesIn(context.sourceCode, types)) {
          const fault = faultOfWhole(types, store);
          (fault ? [fault] : faultsOfPieces(types, store)).forEach(report);
        }
      },
      SpreadElement(node) {
        const type = node.parent.type === "ArrayExpression" && untypedSpreadOf(types, node);
        if (type) report({ node, messageId: "spread", type });
      },
    };
  },
});

/** Only `unknown` may take a plain `any`. One that lies deeper is a fault where the place has a real type for it. */
function faultOfWhole(types: Types, { node, value, declaredType }: Store): Fault | undefined {
  const type = unsafeTypeOf(types, value);
  if (!type) return undefined;
  const expected = declaredType();
  if (isAny(type)) return expected && isUnknown(expected) ? undefined : { node, messageId: "stored", type };
  return expected && leaksAny(types, type, expected) ? { node, messageId: "mistyped", type, expected } : undefined;
}

function faultsOfPieces(types: Types, { target, value }: Store): Fault[] {
  if ((target?.type !== "ArrayPattern" && target?.type !== "ObjectPattern") || !types.isTrusted) return [];
  return piecesOf(types, target, types.typeOf(value))
    .filter(({ node, type }) => isAny(type) || (node.type === "ArrayPattern" && isAnyArray(types, type)))
    .map((piece) => ({ ...piece, messageId: "destructured" }));
}
