import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { canBe, hasFlag, isVoid } from "../../types/questions/parts.js";
import { awaitedTypeOf } from "../../types/questions/promises.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import { typesOf } from "../../types/types.js";
import { TypeFlags } from "../../types/typescript.js";
import core, { checkReturns } from "../control-flow/consistent-return.js";
import { extensionMeta } from "./extension-meta.js";

export default defineRule({
  meta: {
    ...extensionMeta(core, {
      description: "Require a function to return a value either always or never, unless its return type has `void`",
      bad: ["function half(size: number) { if (size < 0) return; return size / 2; }"],
      good: ["function log(text: string): void { if (!text) return; return console.log(text); }"],
    }),
    schema: z.tuple([
      z.strictObject({
        treatUndefinedAsUnspecified: z
          .boolean()
          .check(z.describe("Whether a value of type `undefined` counts as no value.")),
      }),
    ]),
    defaultOptions: [{ treatUndefinedAsUnspecified: false }],
  },
  create(context) {
    const types = typesOf(context);
    return checkReturns(
      context,
      types && {
        isUndefined: (value) => hasFlag(types.typeOf(value), TypeFlags.Undefined),
        mayReturnNothing: (owner) =>
          isFunction(owner) &&
          returnTypesOf(types, types.typeOf(owner)).some((type) =>
            canBe(owner.async ? awaitedTypeOf(types, type) : type, isVoid),
          ),
      },
    );
  },
});
