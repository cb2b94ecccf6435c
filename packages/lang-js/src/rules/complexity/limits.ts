import * as z from "zod/mini";

export const count = z.int().check(z.minimum(0));

export const limitKeys = {
  max: z.optional(count).check(z.describe("The limit.")),
  maximum: z.optional(count).check(z.describe("An older name of `max`.")),
};

interface Limit {
  max?: number;
  maximum?: number;
}

/** The limit in an option that is a number or an object. */
export function limitOf(option: number | Limit, fallback: number): number {
  return typeof option === "number" ? option : (option.maximum ?? option.max ?? fallback);
}

/** The other settings in such an option. */
export function settingsOf<Settings extends Limit>(option: number | Settings): Partial<Settings> {
  return typeof option === "number" ? {} : option;
}
