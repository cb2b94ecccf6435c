import type { ClassDeclaration, TSInterfaceDeclaration } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { mergedWith } from "./merging.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a class and an interface of the same name",
      why: "TypeScript merges the two, and does not check that the class sets the members that the interface declares.",
      bad: ["interface Box { size: number } class Box {}"],
      good: ["interface Sized { size: number } class Box implements Sized { size = 0 }"],
      recommended: true,
    },
    messages: {
      merged:
        "The class and the interface named `{{name}}` are merged, so the compiler does not check that the interface's members are set.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function check(
      node: ClassDeclaration | TSInterfaceDeclaration,
      otherType: "ClassDeclaration" | "TSInterfaceDeclaration",
    ): void {
      const { id } = node;
      if (!id || sourceCode.getNodesOfType(otherType).length === 0) return;
      if (mergedWith(sourceCode, node).some(({ type }) => type === otherType))
        context.report({ node: id, messageId: "merged", data: { name: id.name } });
    }

    return {
      ClassDeclaration: (node) => check(node, "TSInterfaceDeclaration"),
      TSInterfaceDeclaration: (node) => check(node, "ClassDeclaration"),
    };
  },
});
