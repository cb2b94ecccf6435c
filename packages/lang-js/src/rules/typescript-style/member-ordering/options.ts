import * as z from "zod/mini";
import { DEFAULT_ORDER, isGroup } from "./groups.js";

const group = z
  .string()
  .check(z.refine(isGroup, 'Name a group of members, such as "field" or "private-static-method"'));

const memberTypes = z
  .union([z.literal("never"), z.array(z.union([group, z.array(group)]))])
  .check(
    z.describe(
      "The groups in their order; those in an inner list may mix. A group is a kind (`signature`, `call-signature`, " +
        "`field`, `static-initialization`, `constructor`, `accessor`, `get`, `set`, `method`, `readonly-field` or " +
        "`readonly-signature`). In a class it may follow `public-`, `protected-`, `private-` or `#private-`, and then " +
        "`static-`, `decorated-`, `instance-` or `abstract-`. The default has the kinds and the prefixes in this order.",
    ),
  );

const settings = z.strictObject({
  memberTypes: z.optional(memberTypes),
  order: z
    .optional(
      z.enum([
        "as-written",
        "alphabetically",
        "alphabetically-case-insensitive",
        "natural",
        "natural-case-insensitive",
      ]),
    )
    .check(z.describe("The order of the names in a group. `natural` puts `a2` before `a10`.")),
  optionalityOrder: z
    .optional(z.enum(["optional-first", "required-first"]))
    .check(z.describe("Which members come first. The other orders then hold for each of the two parts.")),
});

export type Settings = z.output<typeof settings>;

function ordering(
  description: string,
): z.ZodMiniOptional<z.ZodMiniUnion<readonly [typeof memberTypes, typeof settings]>> {
  return z.optional(z.union([memberTypes, settings])).check(z.describe(description));
}

export const options = z.strictObject({
  default: ordering("The order where none of the other keys gives one. A list stands for `memberTypes`."),
  classes: ordering("The order in class declarations."),
  classExpressions: ordering("The order in class expressions."),
  interfaces: ordering("The order in interfaces."),
  typeLiterals: ordering("The order in object types."),
});

export type Options = z.output<typeof options>;

/** What holds in one kind of container. Only `default` has the default groups when it names none. */
export function settingsFor(given: Options, container: keyof Options): Settings {
  const own = given[container];
  const chosen = own ?? given.default ?? {};
  if (typeof chosen === "string" || Array.isArray(chosen)) return { memberTypes: chosen };
  return { memberTypes: own ? "never" : [...DEFAULT_ORDER], ...chosen };
}
