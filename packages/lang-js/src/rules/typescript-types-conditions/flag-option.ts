import * as z from "zod/mini";

/** An option that is on or off. */
export const flag = (description: string): z.ZodMiniBoolean<boolean> => z.boolean().check(z.describe(description));
