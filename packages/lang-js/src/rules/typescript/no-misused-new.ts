import type { Identifier, Signature } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `new` and `constructor` where they do not declare a constructor",
      why: "A class declares its constructor with `constructor`. An interface uses `new`, but only when it describes the class itself, not an instance.",
      bad: [
        "declare class Box { new(): Box }",
        "interface Box { constructor(): void }",
        "interface Box { new (): Box }",
      ],
      good: ["declare class Box { constructor() }", "interface BoxClass { new (): Box }"],
      recommended: true,
    },
    messages: {
      methodNew: "This code declares a method named `new`. To declare the constructor of a class, write `constructor`.",
      methodConstructor:
        "This code declares a method named `constructor`. To declare a constructor in a type, write `new (): T`.",
      constructsItself:
        "This signature says that an instance can be called with `new`. Move it to an interface that describes the class itself.",
    },
  },
  create(context) {
    return {
      TSEmptyBodyFunctionExpression(node) {
        const method = node.parent;
        if (method.type !== "MethodDefinition" || method.computed || !isIdentifierNamed(method.key, "new")) return;
        if (returns(node, method.parent.parent.id)) context.report({ node: method, messageId: "methodNew" });
      },
      TSConstructSignatureDeclaration(node) {
        if (node.parent.type === "TSInterfaceBody" && returns(node, node.parent.parent.id))
          context.report({ node, messageId: "constructsItself" });
      },
      TSMethodSignature(node) {
        if (!node.computed && isIdentifierNamed(node.key, "constructor"))
          context.report({ node, messageId: "methodConstructor" });
      },
    };
  },
});

function returns({ returnType }: Signature, id: Identifier | null): boolean {
  const type = returnType?.typeAnnotation;
  return id != null && type?.type === "TSTypeReference" && isIdentifierNamed(type.typeName, id.name);
}
