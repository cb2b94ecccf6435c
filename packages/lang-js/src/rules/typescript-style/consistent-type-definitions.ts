import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { rescuedComments } from "../../helpers/fixes/rescued-comments.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isOnSameLine } from "../../helpers/text/lines.js";
import type { Ranged } from "../../helpers/text/ranges.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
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

/** Writes the declaration anew from its name and its body. Only the comments before the `=` have a place in it. */
function toInterface(sourceCode: SourceCode, node: AST.TSTypeAliasDeclaration): Fix[] | null {
  const nameParts = headPartsOf(node);
  const head: Ranged = { range: [node.range[0], nextTokenStart(sourceCode, nameParts.at(-1)!.range[1])] };
  if (hasCommentsOutside(sourceCode, node, head, node.typeAnnotation)) return null;

  const name = nameParts.map((part) => sourceCode.getText(part)).join("");
  const body = rescuedComments(sourceCode, head, nameParts, " ") + sourceCode.getText(node.typeAnnotation);
  return [{ range: node.range, text: `${node.declare ? "declare " : ""}interface ${name} ${body}` }];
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
