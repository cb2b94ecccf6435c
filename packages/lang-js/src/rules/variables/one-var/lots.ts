import * as z from "zod/mini";
import type { VariableDeclaration } from "../../../ast/index.js";

const mode = z.enum(["always", "never", "consecutive"]);
const optionalMode = z.optional(mode);
export const setting = z
  .union([
    mode,
    z.strictObject({
      separateRequires: z
        .optional(z.boolean())
        .check(z.describe("With `always`, whether the results of `require` must be in a separate declaration.")),
      var: optionalMode.check(z.describe("The setting for `var`.")),
      let: optionalMode.check(z.describe("The setting for `let`.")),
      const: optionalMode.check(z.describe("The setting for `const`.")),
      using: optionalMode.check(z.describe("The setting for `using`.")),
      awaitUsing: optionalMode.check(z.describe("The setting for `await using`.")),
    }),
    z.strictObject({
      initialized: optionalMode.check(z.describe("The setting for variables that have an initial value.")),
      uninitialized: optionalMode.check(z.describe("The setting for variables that have no initial value.")),
    }),
  ])
  .check(
    z.describe(
      "`always` requires one declaration for each scope, and `never` requires one for each variable. `consecutive` requires declarations that follow each other to be merged. An object sets one of these for each kind of variable. A kind that it leaves out is not checked.",
    ),
  );

type Mode = z.infer<typeof mode>;

/** The variables that the options treat alike: all that one keyword declares, or those with or without an initializer. */
export interface Lot {
  mode: Mode;
  only?: "initialized" | "uninitialized";
}

export function lotsOf(options: z.infer<typeof setting>, kind: VariableDeclaration["kind"]): Lot[] {
  if (typeof options === "string") return [{ mode: options }];
  const modes: Partial<
    Record<NonNullable<Lot["only"]> | Exclude<typeof kind, "await using"> | "awaitUsing", Mode | undefined>
  > = options;
  const forAll = modes.initialized ?? modes[kind === "await using" ? "awaitUsing" : kind];
  if (modes.initialized === modes.uninitialized) return forAll ? [{ mode: forAll }] : [];
  return (["initialized", "uninitialized"] as const).flatMap((only) =>
    modes[only] ? { mode: modes[only], only } : [],
  );
}

/** Whether a statement declares a variable of the lot. */
export function hasSomeOf({ declarations }: VariableDeclaration, { only }: Lot): boolean {
  return !only || declarations.some(({ init }) => only === (init ? "initialized" : "uninitialized"));
}
