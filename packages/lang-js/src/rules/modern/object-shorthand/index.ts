import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { constructorProperties } from "../../../helpers/functions/constructors.js";
import { isStringLiteral } from "../../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { matchesName, startsWithUpperCase } from "../../../helpers/syntax/names.js";
import { dependsOnSpelling, isShort, type Kind, kindOf, respell } from "./spellings.js";
import { usesEval } from "../../../helpers/scopes/eval.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow shorthand properties and methods in object literals",
      why: "The shorthand means the same, without repeating a name or the word `function`.",
      bad: [
        "const user = { name: name, greet: function () {} };",
        { code: "const user = { name };", options: ["never"] },
        "const shapes = { Point: function () {} }; new shapes.Point();",
      ],
      good: ["const user = { name, greet() {} };"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z
        .enum(["always", "methods", "properties", "never", "consistent", "consistent-as-needed"])
        .check(
          z.describe(
            "`always` requires `{ a, run() {} }`, and `never` disallows it. `methods` and `properties` require shorthand only for that kind. `consistent` requires an object to use it everywhere or nowhere. `consistent-as-needed` also requires it if every property can use it.",
          ),
        ),
      z.optional(
        z.strictObject({
          avoidExplicitReturnArrows: z
            .optional(z.boolean())
            .check(
              z.describe("Whether `run: () => {}`, an arrow function with a block, must also be written as a method."),
            ),
          avoidQuotes: z.optional(z.boolean()).check(z.describe("Whether a key in quotes must use the full form.")),
          ignoreConstructors: z
            .optional(z.boolean())
            .check(z.describe("Whether to skip functions whose key starts with a capital letter.")),
          methodsIgnorePattern: z
            .optional(z.union([z.literal(""), patternOption()]))
            .check(z.describe("Functions whose key matches this pattern need not be written as methods.")),
        }),
      ),
    ]),
    defaultOptions: ["always"],
    messages: {
      shorten: "Write this {{what}} in shorthand form.",
      lengthen: "Write this {{what}} in full, as `key: value`.",
      useMethod: "Write it as a method. It can then no longer be called with `new`.",
      mixed: "This object mixes shorthand properties with full ones. Use one form.",
      allShort: "Every property of this object can be written in shorthand form. Use that form.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { avoidExplicitReturnArrows, avoidQuotes, ignoreConstructors, methodsIgnorePattern } = {}] =
      context.options;

    /** The spelling that the options ask for. Undefined where both will do. */
    function spellingFor(property: AST.ObjectProperty, kind: Kind): "short" | "long" | undefined {
      if (mode === "never" || (avoidQuotes && isStringLiteral(property.key))) return "long";
      if (kind === "variable") return mode === "methods" ? undefined : "short";
      const name = staticPropertyName(property);
      const isExempt =
        mode === "properties" ||
        (kind === "arrow" && !avoidExplicitReturnArrows) ||
        (ignoreConstructors === true && isConstructorName(name ?? "")) ||
        (methodsIgnorePattern && matchesName(name, methodsIgnorePattern));
      return isExempt ? undefined : "short";
    }

    function checkProperty(node: AST.ObjectProperty): void {
      const kind = kindOf(node);
      const other = isShort(node) ? "long" : "short";
      if (!kind || spellingFor(node, kind) !== other || dependsOnSpelling(sourceCode, node)) return;
      // A method cannot be a constructor.
      const name = kind === "function" && other === "short" ? staticPropertyName(node) : undefined;
      const isConstructed = name !== undefined && sourceCode.memo(constructorProperties).has(name);
      // Evaluated code may use the `this` of an arrow function.
      const isSafe = !isConstructed && !(kind === "arrow" && usesEval(sourceCode, sourceCode.getScope(node.value)));
      context.report({
        node,
        messageId: other === "short" ? "shorten" : "lengthen",
        data: { what: kind === "variable" ? "property" : "method" },
        ...offer({ messageId: "useMethod", fix: () => respell(sourceCode, node) }, { isSafe }),
      });
    }

    function checkObject(node: AST.ObjectExpression, properties: AST.ObjectProperty[]): void {
      const spellings = new Set(properties.map(isShort));
      if (spellings.size > 1) return context.report({ node, messageId: "mixed" });
      const couldAllBeShort = spellings.has(false) && properties.map(kindOf).every((kind) => kind && kind !== "arrow");
      if (mode === "consistent-as-needed" && couldAllBeShort) context.report({ node, messageId: "allShort" });
    }

    return {
      ObjectExpression(node) {
        const properties = node.properties.filter(isDataProperty);
        if (mode.startsWith("consistent")) checkObject(node, properties);
        else properties.forEach(checkProperty);
      },
    };
  },
});

function isDataProperty(node: AST.ObjectProperty | AST.SpreadElement): node is AST.ObjectProperty {
  return node.type === "Property" && node.kind === "init";
}

function isConstructorName(name: string): boolean {
  return startsWithUpperCase(name.replace(/^[_$\d]+/, ""));
}
