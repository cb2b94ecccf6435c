import * as z from "zod/mini";
import { optionalFlag } from "../options.js";

const spacing = {
  mode: z
    .optional(z.enum(["strict", "minimum"]))
    .check(
      z.describe("`strict`, the default, allows exactly one space where a space is required. `minimum` allows more."),
    ),
  beforeColon: optionalFlag.check(
    z.describe("`true` requires a space before the colon. `false`, the default, disallows it."),
  ),
  afterColon: optionalFlag.check(
    z.describe("`true`, the default, requires a space after the colon. `false` disallows it."),
  ),
};
const target = z.enum(["colon", "value"]);
const align = z
  .optional(
    z.union([
      target,
      z.strictObject({
        ...spacing,
        on: z
          .optional(target)
          .check(z.describe("What to line up: the colons (`colon`, the default) or the values (`value`).")),
      }),
    ]),
  )
  .check(
    z.describe(
      "What to line up in an object that spans lines: the colons (`colon`) or the values (`value`). An object also sets the spacing of the aligned properties.",
    ),
  );
const options = z.strictObject({
  ...spacing,
  align,
  singleLine: z
    .optional(z.strictObject(spacing))
    .check(z.describe("Separate settings for objects that are on one line.")),
  multiLine: z
    .optional(z.strictObject({ ...spacing, align }))
    .check(z.describe("Separate settings for objects that span lines.")),
});

type Options = z.output<typeof options>;

/** How many spaces go on each side of a colon. */
export interface Spacing {
  before: number;
  after: number;
  allowsMore: boolean;
}

export interface Settings {
  singleLine: Spacing;
  multiLine: Spacing;
  aligned?: Spacing & { on: "colon" | "value" };
}

export const settingsOption = z.pipe(options, z.transform(toSettings));

function toSettings(given: Options): Settings {
  const multiLine = given.multiLine ?? given;
  const settings = { singleLine: toSpacing(given.singleLine ?? given), multiLine: toSpacing(multiLine) };
  const alignment = given.align ?? multiLine.align;
  if (!alignment) return settings;
  if (typeof alignment === "string") return { ...settings, aligned: { ...settings.multiLine, on: alignment } };
  const mode = alignment.mode ?? (given.align ? undefined : multiLine.mode);
  return { ...settings, aligned: { ...toSpacing({ ...alignment, mode }), on: alignment.on ?? "colon" } };
}

function toSpacing({ mode, beforeColon = false, afterColon = true }: Pick<Options, keyof typeof spacing>): Spacing {
  return { before: Number(beforeColon), after: Number(afterColon), allowsMore: mode === "minimum" };
}
