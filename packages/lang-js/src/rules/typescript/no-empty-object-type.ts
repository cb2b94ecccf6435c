import type { SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, TSInterfaceDeclaration } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { mergedWith } from "./merging.js";
import { optionalPattern } from "./optional-pattern.js";

const WIDE_TYPES = ["object", "unknown"];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the type `{}` and empty interfaces",
      why: "`{}` looks like the type of an empty object, but it accepts every value except `null` and `undefined`.",
      bad: ["let options: {};", "interface Options {}"],
      good: ["let options: object;", "type Defined<T> = T & {};", "interface Both extends Left, Right {}"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowInterfaces: z
          .enum(["always", "never", "with-single-extends"])
          .check(
            z.describe(
              "`always` allows empty interfaces, and `never` reports them. `with-single-extends` allows one that extends a single type.",
            ),
          ),
        allowObjectTypes: z
          .enum(["always", "never"])
          .check(z.describe("`always` allows the type `{}`, and `never` reports it.")),
        allowWithName: optionalPattern("u").check(
          z.describe("Interfaces and type aliases whose names match this pattern may be empty."),
        ),
      }),
    ]),
    defaultOptions: [{ allowInterfaces: "never", allowObjectTypes: "never" }],
    messages: {
      empty:
        "An empty {{what}} accepts every value except `null` and `undefined`, even numbers. Use `object` or `unknown`.",
      sameAsBase: "This interface adds nothing to the type that it extends.",
      replace: "Use `{{type}}` instead.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowInterfaces, allowObjectTypes, allowWithName }] = context.options;

    function replacements(node: Node, types: string[], prefix = ""): SuggestionDescriptor<"replace">[] {
      return types.map((type) => ({
        messageId: "replace",
        data: { type },
        fix: (fixer) => fixer.replaceText(node, prefix + type),
      }));
    }

    return {
      TSInterfaceDeclaration(node) {
        if (node.body.body.length > 0 || node.extends.length > 1 || allowInterfaces === "always") return;
        const [base] = node.extends;
        if ((base && allowInterfaces === "with-single-extends") || allowWithName?.test(node.id.name)) return;
        const parameters = node.typeParameters ? sourceCode.getText(node.typeParameters) : "";
        const types = base ? [sourceCode.getText(base)] : WIDE_TYPES;
        context.report({
          node: node.id,
          messageId: base ? "sameAsBase" : "empty",
          data: { what: "interface" },
          suggest: canBeAlias(sourceCode, node)
            ? replacements(node, types, `type ${node.id.name}${parameters} = `)
            : [],
        });
      },
      TSTypeLiteral(node) {
        const { parent } = node;
        if (node.members.length > 0 || allowObjectTypes === "always" || parent.type === "TSIntersectionType") return;
        if (parent.type === "TSTypeAliasDeclaration" && allowWithName?.test(parent.id.name)) return;
        context.report({
          node,
          messageId: "empty",
          data: { what: "object type" },
          suggest: replacements(node, WIDE_TYPES),
        });
      },
    };
  },
});

/** An alias neither merges nor follows `export default`. */
function canBeAlias(sourceCode: SourceCode, node: TSInterfaceDeclaration): boolean {
  if (node.parent.type === "ExportDefaultDeclaration") return false;
  return !mergedWith(sourceCode, node).some(
    ({ type }) => type === "ClassDeclaration" || type === "TSInterfaceDeclaration",
  );
}
