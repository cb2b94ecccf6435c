import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { insertion, removal } from "../../helpers/fixes/edits.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isDeclared } from "../../helpers/scopes/variables.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { contains } from "../../helpers/text/ranges.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { bindingOf } from "../../helpers/typescript/members.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { TYPED_ARRAYS } from "../../helpers/values/built-in-classes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one place for the type arguments of a new object: the `new` or the annotation",
      why: "Both give the same type, and code that keeps to one place is easier to scan.",
      bad: [
        "const ages: Map<string, number> = new Map();",
        { code: "const ages = new Map<string, number>();", options: ["type-annotation"] },
      ],
      good: ["const ages = new Map<string, number>();", "const ages: ReadonlyMap<string, number> = new Map();"],
    },
    fixable: "code",
    schema: z.tuple([z.enum(["constructor", "type-annotation"]).check(z.describe("Where the type arguments go."))]),
    defaultOptions: ["constructor"],
    messages: {
      constructor: "Write the type arguments after `new {{name}}`, and remove the type annotation.",
      "type-annotation": "Write the type arguments in a type annotation, not after `new {{name}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [place] = context.options;
    // Under `isolatedDeclarations`, the compiler needs the annotation of all that is exported.
    if (place === "constructor" && context.languageOptions.parserOptions.isolatedDeclarations === true) return {};

    return {
      NewExpression(node) {
        const { callee, typeArguments, parent } = node;
        const target = targetOf(node);
        if (!target || callee.type !== "Identifier") return;
        const { name } = callee;
        const annotation = target.typeAnnotation;
        const problem = { node: parent, messageId: place, data: { name } };

        if (place === "type-annotation") {
          if (annotation || !typeArguments) return;
          const equalsSign = previousTokenEnd(sourceCode, rangeWithParentheses(sourceCode, node)[0]) - 1;
          const text = `: ${name}${sourceCode.getText(typeArguments)}`;
          const fix = (): Fix[] => [
            insertion(previousTokenEnd(sourceCode, equalsSign), text),
            removal(typeArguments.range),
          ];
          context.report({ ...problem, fix });
          return;
        }

        const type = annotation?.typeAnnotation;
        if (typeArguments || type?.type !== "TSTypeReference" || referencedName(type) !== name) return;
        const moved = type.typeArguments;
        // The type of a typed array is generic, but the constructor that takes a length is not.
        if (!moved || (TYPED_ARRAYS.includes(name) && !isDeclared(sourceCode, name, node))) return;
        context.report({ ...problem, fix: () => moveToConstructor(sourceCode, annotation!, moved, node) });
      },
    };
  },
});

/** What may have the annotation for a value: a variable, a field or a parameter. */
function targetOf(value: AST.Node): { typeAnnotation?: AST.TSTypeAnnotation | null } | undefined {
  const holder = value.parent;
  switch (holder?.type) {
    case "VariableDeclarator":
      return holder.id;
    case "PropertyDefinition":
    case "AccessorProperty":
      return holder.value === value ? holder : undefined;
    case "AssignmentPattern":
      return isFunction(holder.parent) ? bindingOf(holder) : undefined;
    default:
      return undefined;
  }
}

function moveToConstructor(
  sourceCode: SourceCode,
  annotation: AST.Node,
  moved: AST.Node,
  node: AST.NewExpression,
): Fix[] {
  const comments = sourceCode
    .getCommentsInside(annotation)
    .filter((comment) => !contains(moved, comment))
    .map((comment) => sourceCode.getText(comment) + (comment.type === "Line" ? sourceCode.lineEnd : ""));
  const call = argumentsStart(sourceCode, node) === undefined ? "()" : "";
  const text = comments.join("") + sourceCode.getText(moved) + call;
  return [removal(annotation.range), insertion(rangeWithParentheses(sourceCode, node.callee)[1], text)];
}
