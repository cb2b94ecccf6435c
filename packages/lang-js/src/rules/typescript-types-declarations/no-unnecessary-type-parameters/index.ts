import type { Fix, Range } from "@polyglint/core";
import type { Node, TSTypeParameter, TSTypeParameterDeclaration } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { removeCode } from "../../../helpers/fixes/edits.js";
import { variableDeclaredBy } from "../../../helpers/scopes/variables.js";
import { contains } from "../../../helpers/text/ranges.js";
import { formOfType, replaceType } from "../../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { reachesEnough } from "./inferred-uses.js";
import { ENOUGH, worthOfReference } from "./written-uses.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a type parameter that a function or a class uses only once",
      why: "A type parameter is there to relate two types. With one use, it is its constraint or a hidden type assertion.",
      bad: [
        "declare function parse<Result>(text: string): Result;",
        "function shout<Text extends string>(text: Text) { console.log(text); }",
      ],
      good: ["declare function parse(text: string): unknown;", "function wrap<Item>(item: Item) { return { item }; }"],
    },
    hasSuggestions: true,
    messages: {
      once: "The type parameter `{{name}}` relates no two types, because the {{owner}} uses it at most once.",
      replace: "Remove `{{name}}`, and write its constraint where it is used.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    return {
      TSTypeParameterDeclaration(list) {
        const owner = list.parent;
        if (owner.type === "TSTypeAliasDeclaration" || owner.type === "TSInterfaceDeclaration") return;
        for (const node of list.params) {
          const variable = variableDeclaredBy(sourceCode, node.name);
          if (!variable) continue;
          const uses = variable.references.filter((each) => each.isTypeReference).map(({ identifier }) => identifier);
          const count = uses.reduce((sum, use) => sum + worthOfReference(sourceCode, use, owner), 0);
          if (count >= ENOUGH || reachesEnough(types, owner, types.typeOf(node), count)) continue;
          const data = { name: node.name.name, owner: "params" in owner ? "signature" : "class" };
          const fix = (): Fix[] => inline(sourceCode, list, node, uses);
          context.report({ node, messageId: "once", data, suggest: [{ messageId: "replace", data, fix }] });
        }
      },
    };
  },
});

function inline(sourceCode: SourceCode, list: TSTypeParameterDeclaration, node: TSTypeParameter, uses: Node[]): Fix[] {
  // As a constraint, `any` means `unknown`.
  const constraint = node.constraint?.type === "TSAnyKeyword" ? undefined : node.constraint;
  const replace = ({ parent }: Node): Fix =>
    replaceType(
      sourceCode,
      parent!,
      constraint ? sourceCode.getText(constraint) : "unknown",
      constraint ? formOfType(constraint) : "primary",
    );
  return [
    ...removeCode(sourceCode, rangeInList(list, node)),
    ...uses.filter((use) => !contains(node, use)).map(replace),
  ];
}

function rangeInList({ params, range }: TSTypeParameterDeclaration, node: TSTypeParameter): Range {
  const index = params.indexOf(node);
  const [previous, next] = [params[index - 1], params[index + 1]];
  if (previous) return [previous.range[1], node.range[1]];
  return next ? [node.range[0], next.range[0]] : range;
}
