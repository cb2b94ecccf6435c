import type { FunctionNode, Node } from "../../ast/index.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAny, isNever, isPrimitive, unionMembers } from "../../types/questions/parts.js";
import type { Type } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the return type `this` for a method that returns only `this`",
      why: "With the name of the class as its type, a chain of calls on a subclass loses the subclass's methods.",
      bad: ["class Query { limit(): Query { return this; } }"],
      good: ["class Query { limit(): this { return this; } }", "class Query { copy(): Query { return new Query(); } }"],
    },
    fixable: "code",
    messages: { useThis: "This returns only `this`, so write `this` in place of `{{name}}`." },
  },
  create(context, types) {
    const { sourceCode } = context;

    function returnsOnlyThis(method: FunctionNode, instance: Node): boolean {
      const values =
        method.body.type === "BlockStatement"
          ? returnsOf(sourceCode, method).flatMap(({ argument }) => argument ?? [])
          : [method.body];
      const others = values.filter(({ type }) => type !== "ThisExpression");
      const results = others.flatMap((value) => unionMembers(types.typeOf(value)));
      const isOtherInstance = (type: Type): boolean =>
        !isThis(type) &&
        !isPrimitive(type) &&
        !isAny(type) &&
        !isNever(type) &&
        types.isAssignable(type, types.typeOf(instance));
      return (others.length < values.length || results.some(isThis)) && !results.some(isOtherInstance);
    }

    return {
      ClassBody({ body, parent: { id, typeParameters } }) {
        for (const member of body) {
          const method = "value" in member && !member.static ? member.value : undefined;
          if (!id || !isFunction(method) || !method.returnType || isIdentifierNamed(method.params[0], "this")) continue;
          const node = alternativesIn(method.returnType.typeAnnotation).find(
            (each) => referencedName(each) === id.name,
          );
          if (!node || !returnsOnlyThis(method, node)) continue;
          // A `function` that is the value of a field cannot name the type `this`.
          const hasThisType = member.type === "MethodDefinition" || method.type === "ArrowFunctionExpression";
          // With other type arguments, the annotation tells the caller something that `this` does not.
          const given = (node.type === "TSTypeReference" && node.typeArguments?.params) || [];
          const isOwnType = (typeParameters?.params ?? []).every(
            ({ name }, index) => given[index] && referencedName(given[index]) === name.name,
          );
          context.report({
            node,
            messageId: "useThis",
            data: { name: id.name },
            fix: (fixer) => (hasThisType && isOwnType ? fixer.replaceText(node, "this") : null),
          });
        }
      },
    };
  },
});

function isThis(type: Type): boolean {
  return type.isTypeParameter() && !!type.isThisType;
}

function alternativesIn(type: Node): Node[] {
  return type.type === "TSUnionType" ? type.types.flatMap(alternativesIn) : [type];
}
