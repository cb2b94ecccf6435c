import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isDictated, isExternal, isPartOfCall, type Name, nameListeners, spellingOf } from "./name-roles.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names to match a pattern",
      why: "A team's naming convention holds only where something checks it.",
      bad: [{ code: "const unit_price = 3;", options: ["^[a-z][A-Za-z]*$"] }],
      good: [{ code: "const unitPrice = row.unit_price;", options: ["^[a-z][A-Za-z]*$"] }],
    },
    schema: z.tuple([
      patternOption(),
      z.strictObject({
        properties: z.boolean(),
        classFields: z.boolean(),
        onlyDeclarations: z.boolean(),
        ignoreDestructuring: z.boolean(),
      }),
    ]),
    defaultOptions: [
      "^.+$",
      { properties: false, classFields: false, onlyDeclarations: false, ignoreDestructuring: false },
    ],
    messages: { mismatch: 'The name "{{name}}" does not match {{pattern}}.' },
  },
  create(context) {
    const [pattern, { properties, classFields, onlyDeclarations, ignoreDestructuring }] = context.options;

    function isCheckedInProperty(node: Name, property: AST.Property): boolean {
      if (property.parent.type === "ObjectPattern") {
        const keepsName = property.key.type === "Identifier" && isIdentifierNamed(property.value, property.key.name);
        if (property.shorthand || keepsName) return !ignoreDestructuring;
        return property.value === node;
      }
      if (property.key === node && !property.computed) return properties;
      return (properties || property.computed) && isCheckedInValue(node);
    }

    function isCheckedInValue(node: Name): boolean {
      return !onlyDeclarations && !(ignoreDestructuring && isInObjectPattern(node));
    }

    function isChecked(node: Name): boolean {
      const { parent } = node;
      if (parent.type === "PropertyDefinition") return classFields;
      if (node.type === "PrivateIdentifier") return true;
      switch (parent.type) {
        case "MemberExpression":
          return properties && (isIdentifierNamed(parent.object, node.name) || isPartOfAssignment(parent, node.name));
        case "Property":
          return isCheckedInProperty(node, parent);
        case "AssignmentPattern":
          return properties && parent.left === node && isCheckedInValue(node);
        case "ImportSpecifier":
        case "ImportDefaultSpecifier":
        case "ImportNamespaceSpecifier":
          return parent.local.name === node.name;
        case "FunctionDeclaration":
        case "VariableDeclarator":
          return true;
        default:
          return !onlyDeclarations && !isPartOfCall(node);
      }
    }

    return nameListeners(
      (node) =>
        !pattern.test(node.name) && isChecked(node) && !isDictated(node) && !isExternal(context.sourceCode, node),
      (node) => context.report({ node, messageId: "mismatch", data: { name: spellingOf(node), pattern } }),
    );
  },
});

/** Whether an assignment writes a property of this name. */
function isPartOfAssignment({ parent }: AST.MemberExpression, name: string): boolean {
  return (
    parent.type === "AssignmentExpression" &&
    parent.left.type === "MemberExpression" &&
    isIdentifierNamed(parent.left.property, name)
  );
}

function isInObjectPattern(start: AST.Node): boolean {
  let node = start.parent;
  while (node && node.type !== "ObjectPattern") node = node.parent;
  return node != null;
}
