import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { bindingsUsedBy, usesOwnSuper } from "../../../helpers/functions/function-bindings.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isStringLiteral, stringValueOf } from "../../../helpers/syntax/literals.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { isIdentifierNamed, matchesName, startsWithUpperCase } from "../../../helpers/syntax/names.js";
import { toLongMethod, toShortMethod } from "./methods.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow the short forms of properties and methods in object literals",
      why: "The short forms say the same without repeating a name or the word `function`.",
      bad: [
        "const user = { name: name, greet: function () {} };",
        { code: "const user = { name };", options: ["never"] },
      ],
      good: ["const user = { name, greet() {} };"],
    },
    fixable: "code",
    schema: z.tuple([
      z.enum(["always", "methods", "properties", "never", "consistent", "consistent-as-needed"]),
      z.optional(
        z.strictObject({
          avoidExplicitReturnArrows: z.optional(z.boolean()),
          avoidQuotes: z.optional(z.boolean()),
          ignoreConstructors: z.optional(z.boolean()),
          methodsIgnorePattern: z.optional(z.union([z.literal(""), patternOption()])),
        }),
      ),
    ]),
    defaultOptions: ["always"],
    messages: {
      shorten: "Write this {{what}} in its short form.",
      lengthen: "Write this {{what}} in its long form.",
      mixed: "This object mixes short and long forms.",
      allShort: "Every property of this object has a short form. Use it.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { avoidExplicitReturnArrows, avoidQuotes, ignoreConstructors, methodsIgnorePattern } = {}] =
      context.options;

    function checkConsistency(node: AST.ObjectExpression): void {
      const properties = node.properties.filter(isPlainProperty);
      const short = properties.filter(({ shorthand, method }) => shorthand || method).length;
      if (short === properties.length) return;
      if (short > 0) context.report({ node, messageId: "mixed" });
      else if (mode === "consistent-as-needed" && properties.every(hasShortForm))
        context.report({ node, messageId: "allShort" });
    }

    function checkShort(node: AST.ObjectProperty): void {
      if ((mode !== "never" && !(avoidQuotes && isStringLiteral(node.key))) || formsDiffer(node)) return;
      if (node.method && usesOwnSuper(sourceCode, node.value)) return;
      context.report({
        node,
        messageId: "lengthen",
        data: { what: node.method ? "method" : "property" },
        fix: (fixer) =>
          node.method
            ? toLongMethod(fixer, sourceCode, node)
            : fixer.insertTextAfter(node, `: ${sourceCode.getText(node)}`),
      });
    }

    function checkFunction(node: AST.ObjectProperty, value: AST.FunctionNode): void {
      if (value.id || (avoidQuotes && isStringLiteral(node.key))) return;
      if (ignoreConstructors && isConstructorName(staticPropertyName(node) ?? "")) return;
      if (methodsIgnorePattern && matchesName(staticPropertyName(node), methodsIgnorePattern)) return;
      if (value.type === "ArrowFunctionExpression") {
        if (!avoidExplicitReturnArrows || value.body.type !== "BlockStatement") return;
        if (bindingsUsedBy(sourceCode, value).size > 0) return;
      }
      if (formsDiffer(node)) return;
      context.report({
        node,
        messageId: "shorten",
        data: { what: "method" },
        fix: (fixer) => toShortMethod(fixer, sourceCode, node, value),
      });
    }

    function checkName(node: AST.ObjectProperty, { name }: AST.Identifier): void {
      const { key } = node;
      if (node.computed || !(isIdentifierNamed(key, name) || (!avoidQuotes && stringValueOf(key) === name))) return;
      const comments = sourceCode.getCommentsInside(node);
      // A JSDoc cast needs the value to stand on its own.
      if (
        formsDiffer(node) ||
        comments.some(({ type, value }) => type === "Block" && value.startsWith("*") && value.includes("@type"))
      )
        return;
      context.report({
        node,
        messageId: "shorten",
        data: { what: "property" },
        fix: (fixer) => (comments.length > 0 ? null : fixer.replaceText(node, name)),
      });
    }

    if (mode === "consistent" || mode === "consistent-as-needed") return { ObjectExpression: checkConsistency };
    return {
      ObjectExpression({ properties }) {
        for (const node of properties) {
          if (!isPlainProperty(node)) continue;
          const { value } = node;
          if (node.shorthand || node.method) checkShort(node);
          else if (mode === "never") continue;
          else if (mode !== "properties" && isFunction(value)) checkFunction(node, value);
          else if (mode !== "methods" && value.type === "Identifier") checkName(node, value);
        }
      },
    };
  },
});

function isPlainProperty(node: AST.ObjectProperty | AST.SpreadElement): node is AST.ObjectProperty {
  return node.type === "Property" && node.kind === "init";
}

/** The long form of `__proto__` sets the prototype, and the short ones do not. */
function formsDiffer(node: AST.ObjectProperty): boolean {
  return !node.computed && staticPropertyName(node) === "__proto__";
}

function hasShortForm(node: AST.ObjectProperty): boolean {
  const { value } = node;
  if (formsDiffer(node)) return false;
  if (value.type === "FunctionExpression") return !value.id;
  return value.type === "Identifier" && staticPropertyName(node) === value.name;
}

function isConstructorName(name: string): boolean {
  return startsWithUpperCase(name.replace(/^[_$\d]+/, ""));
}
