import type { Identifier, Signature } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `new` and `constructor` where they do not declare a constructor",
      why: "A class declares its constructor as `constructor`, and only the type of the class itself has `new`.",
      bad: [
        "declare class Box { new(): Box }",
        "interface Box { constructor(): void }",
        "interface Box { new (): Box }",
      ],
      good: ["declare class Box { constructor() }", "interface BoxClass { new (): Box }"],
      recommended: true,
    },
    messages: {
      methodNew: 'This declares a method named "new". A class declares its constructor as "constructor".',
      methodConstructor: 'This declares a method named "constructor". A type declares a constructor as "new (): T".',
      constructsItself:
        "This says that an instance can be called with new. Move it to an interface for the class itself.",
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
