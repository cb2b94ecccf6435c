import type { SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { JSXSpreadAttribute, SpreadElement } from "../../ast/index.js";
import { argumentText } from "../../helpers/fixes/code.js";
import { addingKeyword } from "../../helpers/fixes/keyword-operators.js";
import { rewriting } from "../../helpers/fixes/rewrites.js";
import { pathOwnerOf } from "../../helpers/flow/reachability.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { builtInNamesOf } from "../../types/questions/built-ins.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { wellKnownPropertyTypeOf } from "../../types/questions/members.js";
import { canBe, intersectionMembers, isString, mustBe, unionMembers } from "../../types/questions/parts.js";
import { callSignaturesOf, constructSignaturesOf } from "../../types/questions/signatures.js";
import { matchesType, specifiersOption } from "../../types/questions/specifiers.js";
import type { Types } from "../../types/types.js";
import { SymbolFlags, type Type } from "../../types/typescript.js";

const messages = {
  string:
    "Spreading a string splits characters that have several code points, such as many emojis. Use `Intl.Segmenter`.",
  promise: "Spreading a promise copies nothing of its value. Add `await`.",
  map: "Spreading a map into an object copies none of its entries. Use `Object.fromEntries`.",
  array: "Spreading an array into an object makes its indices the keys.",
  iterable: "Spreading an iterable into an object copies its properties, not its elements.",
  class: "Spreading a class copies only its static fields.",
  instance: "Spreading an instance of a class loses its methods and accessors.",
  function: "Spreading a function copies nothing. A call may be missing.",
  addAwait: "Add `await`.",
  useEntries: "Use `Object.fromEntries`.",
};

type Kind = "promise" | "map" | "array" | "iterable" | "class" | "instance" | "function";

/** What kind of object a part of a type is, unless it is plain data. */
const kindOf = memoized((types: Types, part: Type): Kind | undefined => {
  if (!part.isObjectType()) return undefined;
  const builtIns = builtInNamesOf(types, part);
  if (builtIns.has("Promise")) return "promise";
  if (builtIns.has("Map") || builtIns.has("ReadonlyMap")) return "map";
  if (isArrayOrTuple(types, part)) return "array";
  if (wellKnownPropertyTypeOf(types, part, "iterator")) return "iterable";
  // A built-in class is an interface and a variable of the same name.
  const symbol = part.getSymbol();
  const value = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable) && types.typeOfSymbol(symbol);
  if (value && constructSignaturesOf(types, value).length > 0) return value === part ? "class" : "instance";
  return callSignaturesOf(types, part).length > 0 && part.getProperties().length === 0 ? "function" : undefined;
});

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow spreading a value whose content the spread does not copy",
      why: "The compiler accepts `...` before any object, but an object literal gets only its own properties: not the entries of a map, the value of a promise or the methods of an instance.",
      bad: [
        "declare const prices: Map<string, number>;\nconst copy = { ...prices };",
        "declare const saved: Promise<object>;\nconst settings = { ...saved };",
        "declare const word: string;\nconst letters = [...word];",
      ],
      good: ["declare const prices: Map<string, number>;\nconst copy = Object.fromEntries(prices);"],
    },
    schema: z.tuple([z.strictObject({ allow: specifiersOption("The types that may be spread anywhere.") })]),
    defaultOptions: [{ allow: [] }],
    hasSuggestions: true,
    messages,
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ allow }] = context.options;
    type Spread = JSXSpreadAttribute | SpreadElement;

    function repairsOf(
      { argument, parent }: Spread,
      type: Type,
      kind: Kind,
    ): SuggestionDescriptor<keyof typeof messages>[] {
      const owner = pathOwnerOf(parent);
      if (kind === "promise" && (isFunction(owner) ? owner.async : owner.type === "Program"))
        return [{ messageId: "addAwait", fix: addingKeyword(sourceCode, "await", argument) }];
      if (!mustBe(type, (part) => kindOf(types, part) === "map")) return [];
      const isAlone = parent.type === "ObjectExpression" && parent.properties.length === 1;
      const node = isAlone && !hasCommentsOutside(sourceCode, parent, argument) ? parent : argument;
      const text = `Object.fromEntries(${argumentText(sourceCode, argument)})`;
      return [{ messageId: "useEntries", fix: rewriting(sourceCode, [{ node, code: { text, form: "Call" } }]) }];
    }

    function check(node: Spread): void {
      const type = types.constrainedTypeOf(node.argument);
      if (matchesType(types, type, allow)) return;
      if (node.type === "SpreadElement" && node.parent.type !== "ObjectExpression") {
        if (canBe(type, isString)) context.report({ node, messageId: "string" });
        return;
      }
      const kind = unionMembers(type)
        .flatMap(intersectionMembers)
        .map((part) => kindOf(types, part))
        .find(Boolean);
      if (kind) context.report({ node, messageId: kind, suggest: repairsOf(node, type, kind) });
    }

    return { JSXSpreadAttribute: check, SpreadElement: check };
  },
});
