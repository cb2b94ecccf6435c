/** Pieces of the layout rules' schemas. */
import * as z from "zod/mini";

export const alwaysOrNever = z.enum(["always", "never"]);
export const optionalFlag = z.optional(z.boolean());
export const optionalCount = z.optional(z.int().check(z.nonnegative()));

/** Rejects `{}`, where it would not say which of several forms is meant. */
export const hasAnyKey = z.refine<object>((value) => Object.keys(value).length > 0, "Set at least one key.");

/** When an array has line breaks. */
export const arrayBreaks = z.union([
  z.enum(["always", "never", "consistent"]),
  z.strictObject({
    multiline: optionalFlag.check(
      z.describe(
        "Whether to require line breaks when the array's content spans several lines. If no condition is met, they are disallowed.",
      ),
    ),
    minItems: z
      .nullable(optionalCount)
      .check(z.describe("Line breaks are required when the array has at least this many elements.")),
  }),
]);

/** What the option asks about an array. Each rule measures these for the line breaks that it looks after. */
interface ArrayFacts {
  length: number;
  isMultiline: () => boolean;
  isBrokenAlready: () => boolean;
}

export function wantsBreaks(option: z.output<typeof arrayBreaks>, array: ArrayFacts): boolean {
  if (option === "consistent") return array.isBrokenAlready();
  if (typeof option === "string") return option === "always";
  return array.length >= (option.minItems ?? Infinity) || (option.multiline === true && array.isMultiline());
}
