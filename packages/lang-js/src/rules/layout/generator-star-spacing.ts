import * as z from "zod/mini";
import type { FunctionLike } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { methodOf } from "../../helpers/functions/functions.js";
import { indexOfCode, nextTokenStart } from "../../helpers/text/scan.js";
import { characterAt, hasSpace, sideAfter, sideBefore, type Side } from "./gaps.js";
import { optionalFlag } from "./options.js";
import { reportSpace, SPACE_MESSAGES } from "./spaces.js";

const shorthand = z.enum(["before", "after", "both", "neither"]);
const sides = {
  before: optionalFlag.check(z.describe("`true` requires a space before the `*`, and `false` disallows it.")),
  after: optionalFlag.check(z.describe("`true` requires a space after the `*`, and `false` disallows it.")),
};
const spacing = z.union([shorthand, z.strictObject(sides)]);
const override = z.optional(spacing);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces around the `*` of a generator",
      why: "A generator is easier to spot, and to search for, when it is always spelled alike.",
      bad: ["function* ids() {}", { code: "function *ids() {}", options: ["after"] }],
      good: ["function *ids() {}"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .union([
          shorthand,
          z.strictObject({
            ...sides,
            named: override.check(z.describe("A different setting for functions that have a name.")),
            anonymous: override.check(z.describe("A different setting for functions that have no name.")),
            method: override.check(z.describe("A different setting for methods.")),
          }),
        ])
        .check(
          z.describe(
            "Where the `*` has a space: `before` is `function *run`, `after` is `function* run`, `both` is `function * run`, and `neither` is `function*run`.",
          ),
        ),
    ]),
    defaultOptions: ["before"],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [option] = context.options;

    function checkSide(side: Side, kind: "named" | "anonymous" | "method"): void {
      const specific = typeof option === "object" ? option[kind] : undefined;
      const wanted = wantsSpace(specific, side) ?? wantsSpace(option, side) ?? side.name === "before";
      const isApart = side.gap[0] < side.gap[1];
      if (isApart !== wanted && (wanted || hasSpace(sourceCode, side.gap)))
        reportSpace(context, side, wanted, side.token);
    }

    function check(node: FunctionLike): void {
      if (!node.generator) return;
      const method = methodOf(node);
      const decorator = method && "decorators" in method ? method.decorators?.at(-1) : undefined;
      const start = nextTokenStart(sourceCode, decorator?.range[1] ?? (method ?? node).range[0]);
      const star = characterAt(indexOfCode(sourceCode, "*", start));
      const kind = method ? "method" : node.id ? "named" : "anonymous";
      if (star[0] !== start) checkSide(sideBefore(sourceCode, star), kind);
      checkSide(sideAfter(sourceCode, star), kind);
    }

    return { FunctionDeclaration: check, FunctionExpression: check };
  },
});

function wantsSpace(option: z.output<typeof spacing> | undefined, { name }: Side): boolean | undefined {
  return typeof option === "string" ? option === name || option === "both" : option?.[name];
}
