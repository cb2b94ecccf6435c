import { expectTypeOf } from "vitest";
import * as z from "zod/mini";
import { defineRule } from "./index.js";
import type { BaseNode, MemberExpression, Node, Program, Scope, SwitchCase } from "./index.js";

interface ForeignElement extends BaseNode {
  type: "ForeignElement";
  tagName: string;
}

declare module "@polyglint/lang-js" {
  interface NodeMap {
    ForeignElement: ForeignElement;
  }
}

export function anotherParsersNodesJoinTheTree(node: Node): void {
  if (node.type === "ForeignElement") expectTypeOf(node.tagName).toBeString();
  if (node.parent?.type === "ForeignElement") expectTypeOf(node.parent.tagName).toBeString();
}

defineRule({
  meta: {
    messages: { found: "Found." },
    schema: z.tuple([z.strictObject({ max: z.number() })]),
    defaultOptions: [{ max: 1 }],
  },
  create(context) {
    expectTypeOf(context.options).toEqualTypeOf<[{ max: number }]>();
    expectTypeOf(context.languageOptions.ecmaVersion).toBeNumber();
    expectTypeOf(context.sourceCode.ast).toEqualTypeOf<Program>();
    return {
      ForeignElement: (node) => expectTypeOf(node).toEqualTypeOf<ForeignElement>(),
      "SwitchCase:exit": (node) => expectTypeOf(node).toEqualTypeOf<SwitchCase>(),
      MemberExpression(node) {
        expectTypeOf(node).toEqualTypeOf<MemberExpression>();
        expectTypeOf(context.sourceCode.getScope(node)).toEqualTypeOf<Scope>();
        context.report({ node, messageId: "found" });
        // @ts-expect-error -- the rule has no such message
        context.report({ node, messageId: "fuond" });
      },
    };
  },
});
