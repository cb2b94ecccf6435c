/** What `throw` and `reject` may be given. */
import * as z from "zod/mini";
import { isBuiltIn } from "../../types/questions/built-ins.js";
import { isAny, isUnknown } from "../../types/questions/parts.js";
import { matchesType, specifiersOption } from "../../types/questions/specifiers.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

export const thrownValueOptions = z.strictObject({
  allow: specifiersOption("Other types that may stand in for an `Error`."),
  allowThrowingAny: z.boolean().check(z.describe("Whether a value of type `any` is allowed.")),
  allowThrowingUnknown: z.boolean().check(z.describe("Whether a value of type `unknown` is allowed.")),
});

export function isThrowable(types: Types, type: Type, options: z.output<typeof thrownValueOptions>): boolean {
  if (matchesType(types, type, options.allow)) return true;
  if (isAny(type)) return options.allowThrowingAny || !types.isTrusted;
  return isUnknown(type) ? options.allowThrowingUnknown : isBuiltIn(types, type, "Error");
}
