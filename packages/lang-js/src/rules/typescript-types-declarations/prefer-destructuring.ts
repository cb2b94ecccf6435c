import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { wellKnownPropertyTypeOf } from "../../types/questions/members.js";
import { isAny, mustBe } from "../../types/questions/parts.js";
import { typesOf } from "../../types/types.js";
import { SymbolFlags } from "../../types/typescript.js";
import core, { checkDestructuring, Places } from "../modern/prefer-destructuring.js";
import { extensionMeta } from "./extension-meta.js";

const flag = (description: string): z.ZodMiniOptional<z.ZodMiniBoolean> =>
  z.optional(z.boolean().check(z.describe(description)));

export default defineRule({
  meta: {
    ...extensionMeta(core, {
      bad: [
        "const href = location.href;",
        "const first = navigator.languages[0];",
        "const enum Side { Left }\nconst Left = Side.Left;",
      ],
      good: [
        "const { href } = location;",
        "const href: unknown = location.href;",
        "declare const names: Record<number, string>;\nconst first = names[0];",
      ],
    }),
    schema: z.tuple([
      Places,
      z.optional(
        z.strictObject({
          enforceForRenamedProperties: flag("Whether to report a property that goes into a variable of another name."),
          enforceForDeclarationWithTypeAnnotation: flag("Whether to report a variable that has a type annotation."),
        }),
      ),
    ]),
  },
  create(context) {
    const types = typesOf(context);
    const checksAnnotated = context.options[1]?.enforceForDeclarationWithTypeAnnotation;
    return checkDestructuring(context, {
      isExempt: (target) =>
        !checksAnnotated && target.parent?.type === "VariableDeclarator" && !!target.parent.id.typeAnnotation,
      ...(types && {
        isIterable: (object) =>
          mustBe(
            types.constrainedTypeOf(object),
            (part) => isAny(part) || isArrayOrTuple(types, part) || !!wellKnownPropertyTypeOf(types, part, "iterator"),
          ),
        isConstEnum(object) {
          const type = types.typeOf(object);
          return type.isErrorType() || !!((type.getSymbol()?.flags ?? 0) & SymbolFlags.ConstEnum);
        },
      }),
    });
  },
});
