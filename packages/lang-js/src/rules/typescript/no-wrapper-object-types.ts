import type { Fix } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isTypeIrrelevant, isUnusedDeclaration } from "../../helpers/typescript/dependents.js";
import { onGlobalTypes } from "./global-types.js";

const WRAPPERS = new Set(["BigInt", "Boolean", "Number", "Object", "String", "Symbol"]);

/** The types that accept any type as a part. A type argument, by contrast, may have to meet a constraint. */
const PARTS_OF_TYPES = new Set([
  "TSArrayType",
  "TSIntersectionType",
  "TSPropertySignature",
  "TSTupleType",
  "TSTypeAnnotation",
  "TSTypeLiteral",
  "TSUnionType",
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `String`, `Number` and the other wrapper classes as types",
      why: "These types describe wrapper objects such as `new String()`, which cannot be used where a primitive is expected.",
      bad: ["let title: String;", "const id: Object = 1;"],
      good: ["let title: string;"],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      wrapper: "Use the type `{{primitive}}` instead of the class `{{name}}`.",
      replace: "Change it to `{{primitive}}`.",
    },
  },
  create(context) {
    return onGlobalTypes(context.sourceCode, WRAPPERS, (node) => {
      const { name, parent } = node;
      const primitive = name.toLowerCase();
      const problem = { node, messageId: "wrapper", data: { name, primitive } } as const;
      const fix = (): Fix => ({ range: node.range, text: primitive });
      // A keyword cannot be extended, be implemented or take type arguments.
      if (parent.type !== "TSTypeReference" || parent.typeArguments) context.report(problem);
      else if (canNarrow(context.sourceCode, parent, primitive)) context.report({ ...problem, fix });
      else context.report({ ...problem, suggest: [{ messageId: "replace", data: { primitive }, fix }] });
    });
  },
});

/** The keyword accepts less than the class: `string` no `new String()`, and `object` no number. */
function canNarrow(sourceCode: SourceCode, type: Node, primitive: string): boolean {
  const fits = (value: Node | null | undefined): boolean =>
    primitive === "object"
      ? value?.type === "ObjectExpression"
      : value?.type === "Literal" && typeof value.value === primitive;
  const { parent } = type;
  if (parent?.type === "TSAsExpression") return fits(parent.expression) && isTypeIrrelevant(sourceCode, parent);
  let owner = type;
  while (PARTS_OF_TYPES.has(owner.parent!.type)) owner = owner.parent!;
  const declaration = owner.parent?.type === "Identifier" ? owner.parent.parent : owner.parent!;
  if (declaration.type === "TSTypeAliasDeclaration") return isUnusedDeclaration(sourceCode, declaration);
  if (declaration.type !== "VariableDeclarator") return false;
  if (!declaration.init) return isUnusedDeclaration(sourceCode, declaration);
  const isWholeType = owner === parent;
  return (
    isWholeType &&
    fits(declaration.init) &&
    (declaration.parent.kind === "const" || isUnusedDeclaration(sourceCode, declaration))
  );
}
