import * as z from "zod/mini";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { builtInNamesOf } from "../../types/questions/built-ins.js";
import { lineageOf } from "../../types/questions/lineage.js";
import { hasFlag, isAny } from "../../types/questions/parts.js";
import { matchesType, specifiersOption } from "../../types/questions/specifiers.js";
import { TypeFlags } from "../../types/typescript.js";
import { badlyPrintedPart, type PrintPolicy } from "./printed-parts.js";

const FLAGS_BY_OPTION = [
  ["allowAny", TypeFlags.Any],
  ["allowBoolean", TypeFlags.BooleanLike],
  ["allowNever", TypeFlags.Never],
  ["allowNullish", TypeFlags.Null | TypeFlags.Undefined],
  ["allowNumber", TypeFlags.NumberLike | TypeFlags.BigIntLike],
] as const;

const allows = (what: string): z.ZodMiniBoolean<boolean> =>
  z.boolean().check(z.describe(`Whether a template may hold ${what}.`));

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Restrict the types of the values in a template literal",
      why: "A template turns any value into a string, but the text of an object, an array or a function is seldom the one that was meant.",
      bad: ["declare const tags: string[];\nconsole.log(`Tags: ${tags}`);"],
      good: ['declare const tags: string[];\nconsole.log(`${tags.length} tags: ${tags.join(", ")}`);'],
    },
    schema: z.tuple([
      z.strictObject({
        allow: specifiersOption("More types that a template may hold, with the types that extend them."),
        allowAny: allows("a value of type `any`"),
        allowArray: allows("an array whose elements it may hold"),
        allowBoolean: allows("a boolean"),
        allowNever: allows("a value of type `never`"),
        allowNullish: allows("`null` and `undefined`"),
        allowNumber: allows("a number or a bigint"),
        allowRegExp: allows("a regular expression"),
      }),
    ]),
    defaultOptions: [
      {
        allow: [{ from: "lib", name: ["Error", "URL", "URLSearchParams"] }],
        allowAny: true,
        allowArray: false,
        allowBoolean: true,
        allowNever: false,
        allowNullish: true,
        allowNumber: true,
        allowRegExp: true,
      },
    ],
    messages: { type: "This template holds a value of type `{{type}}`. Convert it to a string first." },
  },
  create(context, types) {
    const [options] = context.options;
    const allowedFlags = FLAGS_BY_OPTION.reduce<TypeFlags>(
      (all, [option, flags]) => (options[option] ? all | flags : all),
      TypeFlags.StringLike,
    );
    const policy: PrintPolicy = {
      isExempt: (type) => lineageOf(types, type).some((each) => matchesType(types, each, options.allow)),
      printsWell: (part) =>
        hasFlag(part, allowedFlags) ||
        (isAny(part) && !types.isTrusted) ||
        (options.allowRegExp && builtInNamesOf(types, part).has("RegExp")),
      opensArrays: options.allowArray,
    };

    return {
      TemplateLiteral({ parent, expressions }) {
        if (parent.type === "TaggedTemplateExpression") return;
        for (const node of expressions) {
          const type = types.typeOf(node);
          if (badlyPrintedPart(types, type, policy))
            context.report({ node, messageId: "type", data: { type: types.textOf(type) } });
        }
      },
    };
  },
});
