/** Pieces of the layout rules' schemas. */
import * as z from "zod/mini";

export const alwaysOrNever = z.enum(["always", "never"]);
export const optionalFlag = z.optional(z.boolean());
export const optionalCount = z.optional(z.int().check(z.nonnegative()));

/** Rejects `{}`, where it would not say which of several forms is meant. */
export const hasAnyKey = z.refine<object>((value) => Object.keys(value).length > 0, "Set at least one key.");

export interface ArrayBreaks {
  consistent: boolean;
  multiline: boolean;
  minItems: number;
}

/** When an array has line breaks. */
export const arrayBreaks = z.union([
  z.enum(["always", "never", "consistent"]),
  z.strictObject({ multiline: optionalFlag, minItems: z.nullable(optionalCount) }),
]);

export function toArrayBreaks(option: z.output<typeof arrayBreaks>): ArrayBreaks {
  return typeof option === "string"
    ? { consistent: option === "consistent", multiline: false, minItems: option === "always" ? 0 : Infinity }
    : { consistent: false, multiline: option.multiline ?? false, minItems: option.minItems ?? Infinity };
}
