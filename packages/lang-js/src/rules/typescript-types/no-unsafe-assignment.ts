import type * as AST from "../../ast/index.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAnyArray } from "../../types/questions/any.js";
import { propertyTypeOf, typeArgumentsOf } from "../../types/questions/members.js";
import { isAny, isUnknown } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { bringsAny, describeValue, unsafeTypeOf } from "./unsafe-values.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow storing a value of type `any` in a variable or a property",
      why: "The `any` spreads from there and turns off the compiler's checks, or it hides behind a type that nobody has checked.",
      bad: [
        'const order = JSON.parse("{}");',
        "declare const row: [string, any];\nconst [name, size] = row;",
        "const names: Set<string> = new Set<any>();",
      ],
      good: ['const order: unknown = JSON.parse("{}");', "const names: Set<string> = new Set();"],
    },
    messages: {
      stored: "This stores {{value}}. Check the value first, or store it as `unknown`.",
      mistyped: "This stores {{value}} where `{{expected}}` is expected.",
      destructured: "This part of the pattern gets {{value}}.",
      spread: "This spreads {{value}} into an array.",
    },
  },
  create(context, types) {
    const report = (node: AST.Node, messageId: "stored" | "destructured" | "spread", type: Type): void =>
      context.report({ node, messageId, data: { value: describeValue(types, type) } });

    /** `expect` gives the type that the place is declared with. Returns whether the value is safe there. */
    function checkValue(node: AST.Node, value: AST.Node, expect: () => Type | undefined): boolean {
      const type = unsafeTypeOf(types, value);
      if (!type) return true;
      const expected = expect();
      if (isAny(type) && !(expected && isUnknown(expected))) report(node, "stored", type);
      else if (expected && bringsAny(types, value, expected)) {
        const data = { value: describeValue(types, type), expected: types.textOf(expected) };
        context.report({ node, messageId: "mistyped", data });
      } else return true;
      return false;
    }

    function checkPattern(pattern: AST.Node, type: Type): void {
      if (isAny(type) || (pattern.type === "ArrayPattern" && isAnyArray(types, type)))
        return report(pattern, "destructured", type);
      for (const [target, part] of partsOf(types, pattern, type)) if (part) checkPattern(target, part);
    }

    function checkAssignment(node: AST.Node, target: AST.Node, value: AST.Node, isDeclared: boolean): void {
      const isSafe = checkValue(node, value, () => (isDeclared ? types.typeOf(target) : undefined));
      if (isSafe && types.isTrusted && (target.type === "ArrayPattern" || target.type === "ObjectPattern"))
        checkPattern(target, types.typeOf(value));
    }

    function checkField(node: AST.PropertyDefinition | AST.AccessorProperty): void {
      const { value, typeAnnotation } = node;
      if (value) checkValue(node, value, () => (typeAnnotation ? types.typeOf(typeAnnotation) : undefined));
    }

    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      AssignmentPattern: (node) => checkAssignment(node, node.left, node.right, true),
      AssignmentExpression(node) {
        if (node.operator === "=") checkAssignment(node, node.left, node.right, true);
      },
      VariableDeclarator(node) {
        if (node.init) checkAssignment(node, node.id, node.init, Boolean(node.id.typeAnnotation));
      },
      ObjectExpression({ properties }) {
        for (const node of properties) {
          if (node.type === "Property") checkValue(node, node.value, () => types.contextualTypeOf(node.value));
        }
      },
      JSXAttribute({ value }) {
        if (value?.type !== "JSXExpressionContainer") return;
        checkValue(value.expression, value.expression, () => types.contextualTypeOf(value.expression));
      },
      SpreadElement(node) {
        const type = node.parent.type === "ArrayExpression" ? unsafeTypeOf(types, node.argument) : undefined;
        if (type && (isAny(type) || isAnyArray(types, type))) report(node, "spread", type);
      },
    };
  },
});

/** The targets in a pattern, each with the type of its part of the value, where that is known. */
function partsOf(types: Types, pattern: AST.Node, type: Type): [AST.Node, Type | undefined][] {
  if (pattern.type === "ArrayPattern" && type.isTupleType()) {
    const elements = typeArgumentsOf(types, type);
    return pattern.elements.flatMap((target, index) =>
      target && target.type !== "RestElement" ? [[target, elements[index]]] : [],
    );
  }
  if (pattern.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((property) => {
    const name = property.type === "Property" ? staticPropertyName(property) : undefined;
    return property.type === "Property" && name !== undefined
      ? [[property.value, propertyTypeOf(types, type, name)]]
      : [];
  });
}
