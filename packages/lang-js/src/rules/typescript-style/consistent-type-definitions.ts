import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { hasComments, hasCommentsOutside } from "../../helpers/text/comments.js";
import { isOnSameLine } from "../../helpers/text/lines.js";
import { thisTypesIn } from "../../helpers/typescript/type-syntax.js";
import { aliasHead, headPartsOf, mayMerge } from "./aliases.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one way to name an object type: `interface` or `type`",
      why: "The two are nearly the same, so a mix makes readers look for a reason that is not there.",
      bad: [
        "type Point = { x: number };",
        { code: "interface Circle extends Point { radius: number }", options: ["type"] },
      ],
      good: ["interface Point { x: number }", "type Shape = Circle | Square;"],
    },
    fixable: "code",
    schema: z.tuple([z.enum(["interface", "type"]).check(z.describe("The keyword that names an object type."))]),
    defaultOptions: ["interface"],
    messages: { keyword: "Declare `{{name}}` with `{{wanted}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [wanted] = context.options;

    function report({ id }: { id: AST.Identifier }, fix: () => Fix[] | null): void {
      context.report({ node: id, messageId: "keyword", data: { name: id.name, wanted }, fix });
    }

    if (wanted === "type") return { TSInterfaceDeclaration: (node) => report(node, () => toAlias(sourceCode, node)) };
    return {
      TSTypeAliasDeclaration(node) {
        if (node.typeAnnotation.type === "TSTypeLiteral") report(node, () => toInterface(sourceCode, node));
      },
    };
  },
});

function toInterface(sourceCode: SourceCode, node: AST.TSTypeAliasDeclaration): Fix[] | null {
  const { id, typeParameters, typeAnnotation: body } = node;
  const equalsSign = sourceCode.getTokenAfter(typeParameters ?? id)!;
  const headEnd = sourceCode.getTokenBefore(equalsSign, { includeComments: true })!;
  const opening: Fix = { range: [headEnd.range[1], body.range[0]], text: " " };
  const closing = removal([body.range[1], node.range[1]]);
  if (headEnd.type === "Line" || hasComments(sourceCode, opening) || hasComments(sourceCode, closing)) return null;
  return [{ range: sourceCode.getTokenBefore(id)!.range, text: "interface" }, opening, closing];
}

function toAlias(sourceCode: SourceCode, node: AST.TSInterfaceDeclaration): Fix[] | null {
  const parts = [node.body, ...node.extends];
  const replaced = node.parent.type === "ExportDefaultDeclaration" ? node.parent : node;
  if (mayMerge(sourceCode, node) || thisTypesIn(sourceCode, node).length > 0) return null;
  if (hasCommentsOutside(sourceCode, replaced, ...headPartsOf(node), ...parts)) return null;

  const alias = `${aliasHead(sourceCode, node)} ${parts.map((part) => sourceCode.getText(part)).join(" & ")}`;
  const exported = replaced === node ? "" : `${sourceCode.lineEnd}export default ${node.id.name}`;
  const next = sourceCode.getTokenAfter(replaced);
  // An interface ends at its `}`, but an alias needs a `;` or the end of the line.
  const runsOn =
    next && !/^[;}]$/.test(next.value) && (isOnSameLine(sourceCode, node, next) || next.type === "Punctuator");
  return [{ range: replaced.range, text: alias + exported + (runsOn ? ";" : "") }];
}
