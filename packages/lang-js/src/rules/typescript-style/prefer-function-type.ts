import type { Fix } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { insertion, replaceCode } from "../../helpers/fixes/edits.js";
import { rescuedComments } from "../../helpers/fixes/rescued-comments.js";
import { thisTypesIn, typeTextInPlaceOf } from "../../helpers/typescript/type-syntax.js";
import { aliasHead, canBeAlias, headPartsOf } from "./aliases.js";
import { signatureParts, signatureText } from "./signatures.js";

type Signature = AST.TSCallSignatureDeclaration | AST.TSConstructSignatureDeclaration;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a function type in place of an object type that has only a call signature",
      why: "`(event: Event) => void` is shorter, and shows at once that the value is a function.",
      bad: ["interface Listener { (event: Event): void }", "let make: { new (): Widget } | undefined;"],
      good: ["type Listener = (event: Event) => void;", "interface Counter { (): number; reset(): void }"],
    },
    fixable: "code",
    messages: {
      lone: "This signature is the only member of its type. Write a function type.",
      selfReference:
        "`{{name}}` has only a signature, but a function type cannot use the type `this`. Write out the type that you mean.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function checkInterface(node: AST.TSInterfaceDeclaration, signature: Signature): void {
      if (node.extends.some((base) => sourceCode.getText(base) !== "Function")) return;
      const self = thisTypesIn(sourceCode, signature).find((type) => objectTypeAround(sourceCode, type) === node);
      if (self) context.report({ node: self, messageId: "selfReference", data: { name: node.id.name } });
      else context.report({ node: signature, messageId: "lone", fix: () => toAlias(sourceCode, node, signature) });
    }

    function check(node: Signature): void {
      const { parent } = node;
      const isInterface = parent.type === "TSInterfaceBody";
      if (!node.returnType || (isInterface ? parent.body : parent.members).length > 1) return;
      if (isInterface) checkInterface(parent.parent, node);
      else context.report({ node, messageId: "lone", fix: () => toFunctionType(sourceCode, parent, node) });
    }

    return { TSCallSignatureDeclaration: check, TSConstructSignatureDeclaration: check };
  },
});

function objectTypeAround(sourceCode: SourceCode, node: AST.Node): AST.Node | undefined {
  return sourceCode
    .getAncestors(node)
    .findLast(({ type }) => type === "TSTypeLiteral" || type === "TSInterfaceDeclaration");
}

function functionTypeFor(sourceCode: SourceCode, signature: Signature): string {
  return (signature.type === "TSCallSignatureDeclaration" ? "" : "new ") + signatureText(sourceCode, signature, " => ");
}

function toFunctionType(sourceCode: SourceCode, node: AST.TSTypeLiteral, signature: Signature): Fix {
  const comments = rescuedComments(sourceCode, node, signatureParts(sourceCode, signature), " ");
  const type = typeTextInPlaceOf(sourceCode, node, functionTypeFor(sourceCode, signature), "function");
  return replaceCode(sourceCode, node.range, comments + type);
}

function toAlias(sourceCode: SourceCode, node: AST.TSInterfaceDeclaration, signature: Signature): Fix[] | null {
  if (!canBeAlias(sourceCode, node)) return null;
  const kept = [...headPartsOf(node), ...signatureParts(sourceCode, signature)];
  const statement = node.parent.type === "ExportNamedDeclaration" ? node.parent : node;
  return [
    insertion(statement.range[0], rescuedComments(sourceCode, node, kept, sourceCode.lineEnd)),
    { range: node.range, text: `${aliasHead(sourceCode, node)} ${functionTypeFor(sourceCode, signature)};` },
  ];
}
