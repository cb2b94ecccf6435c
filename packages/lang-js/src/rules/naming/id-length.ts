import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { countGraphemes } from "../../helpers/text/graphemes.js";
import { isIdentifierNamed, moduleExportName } from "../../helpers/syntax/names.js";
import { isDictated, type Name, nameListeners, spellingOf } from "./name-roles.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names of a minimum and a maximum length",
      why: "A single letter says nothing about a value, and a very long name buries what it says.",
      bad: ["const t = sum(prices);", { code: "const sumOfAllThePrices = 0;", options: [{ max: 12 }] }],
      good: ["const total = sum(prices);", { code: "const x = 0;", options: [{ exceptions: ["x"] }] }],
    },
    schema: z.tuple([
      z.strictObject({
        min: z.int(),
        max: z.optional(z.int()),
        exceptions: z.array(z.string()),
        exceptionPatterns: z.array(patternOption()),
        properties: z.enum(["always", "never"]),
      }),
    ]),
    defaultOptions: [{ min: 2, exceptions: [], exceptionPatterns: [], properties: "always" }],
    messages: {
      tooShort: 'The name "{{name}}" has fewer than {{min}} characters.',
      tooLong: 'The name "{{name}}" has more than {{max}} characters.',
    },
  },
  create(context) {
    const [{ min, max = Infinity, exceptions, exceptionPatterns, properties }] = context.options;

    function isWrong(node: Name): boolean {
      const { name } = node;
      const length = countGraphemes(name);
      if ((length >= min && length <= max) || !isDefinition(node, properties === "always")) return false;
      return !exceptions.includes(name) && !exceptionPatterns.some((pattern) => pattern.test(name));
    }

    return nameListeners(isWrong, (node) => {
      context.report({
        node,
        messageId: countGraphemes(node.name) < min ? "tooShort" : "tooLong",
        data: { name: spellingOf(node), min, max },
      });
    });
  },
});

function isDefinition(node: Name, withProperties: boolean): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "MemberExpression":
      return withProperties && !parent.computed && isAssigned(parent);
    case "Property":
      if (parent.parent.type === "ObjectPattern") {
        // `{ a }` and `{ a: a }` take over a property's name.
        const keepsName = parent.key.type === "Identifier" && isIdentifierNamed(parent.value, parent.key.name);
        return keepsName ? withProperties && parent.key === node : parent.value === node;
      }
      return withProperties && !parent.computed && isIdentifierNamed(parent.key, node.name) && !isDictated(node);
    case "AssignmentPattern":
      return parent.left === node;
    case "VariableDeclarator":
      return parent.id === node;
    case "ImportSpecifier":
      return parent.local === node && moduleExportName(parent.imported) !== node.name;
    case "ArrayPattern":
    case "ArrowFunctionExpression":
    case "CatchClause":
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
    case "MethodDefinition":
    case "PropertyDefinition":
    case "RestElement":
      return true;
    default:
      return false;
  }
}

function isAssigned(member: AST.MemberExpression): boolean {
  const { parent } = member;
  if (parent.type !== "Property") return parent.type === "AssignmentExpression" && parent.left === member;
  const pattern = parent.parent;
  return parent.value === member && pattern.type === "ObjectPattern" && "left" in pattern.parent;
}
