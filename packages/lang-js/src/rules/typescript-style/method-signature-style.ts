import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { removal } from "../../helpers/fixes/edits.js";
import { offer } from "../../helpers/fixes/offer.js";
import { variableDeclaredBy } from "../../helpers/scopes/variables.js";
import { hasComments, hasCommentsOutside } from "../../helpers/text/comments.js";
import { contains } from "../../helpers/text/ranges.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { overloadSets } from "../../helpers/typescript/overloads.js";
import { thisTypesIn } from "../../helpers/typescript/type-syntax.js";
import { mayMerge } from "./aliases.js";
import { removeKeyword } from "./keywords.js";
import { type Signature, signatureParts, signatureText } from "./signatures.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one spelling of the functions in an object type: a property or a method",
      why: "Under `strictFunctionTypes`, the compiler checks the parameters of a property more strictly than those of a method.",
      bad: [
        "interface Store { close(): void }",
        "export interface Store { read(key: string): Value }",
        { code: "interface Store { readonly read: (key: string) => Value }", options: ["method"] },
      ],
      good: ["interface Store { read: (key: string) => Value }"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([z.enum(["property", "method"]).check(z.describe("The spelling to use."))]),
    defaultOptions: ["property"],
    messages: {
      property: "Write this method as a property with a function type.",
      method: "Write this property as a method.",
      tighten: "Turn it into a property, whose parameters the compiler checks more strictly.",
      dropReadonly: "Turn it into a method, which cannot be `readonly`.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function checkMethod(node: AST.TSMethodSignature): void {
      if (node.kind !== "method") return;
      const methods = overloadsOf(sourceCode, node);
      // The stricter check of parameters can reject code that compiled.
      const isSafe = methods.every(({ params }) => params.length === 0) || isInUnusedType(sourceCode, node);
      const fix = (): Fix[] | null => toProperty(sourceCode, node, methods);
      context.report({ node, messageId: "property", ...offer({ messageId: "tighten", fix }, { isSafe }) });
    }

    function checkProperty(node: AST.TSPropertySignature): void {
      const annotation = node.typeAnnotation;
      const type = annotation?.typeAnnotation;
      if (!annotation || type?.type !== "TSFunctionType") return;
      const fix = (): Fix[] | null => {
        if (hasCommentsOutside(sourceCode, annotation, ...signatureParts(sourceCode, type))) return null;
        const method: Fix = { range: annotation.range, text: signatureText(sourceCode, type, ": ") };
        return node.readonly ? [removeKeyword(sourceCode, sourceCode.getFirstToken(node)!), method] : [method];
      };
      const edit = offer({ messageId: "dropReadonly", fix }, { isSafe: !node.readonly });
      context.report({ node, messageId: "method", ...edit });
    }

    return context.options[0] === "property"
      ? { TSMethodSignature: checkMethod }
      : { TSPropertySignature: checkProperty };
  },
});

function overloadsOf(sourceCode: SourceCode, node: AST.TSMethodSignature): Signature[] {
  const set = overloadSets(sourceCode).find((overloads) => overloads.some(({ item }) => item === node));
  return set?.map(({ signature }) => signature) ?? [node];
}

/** Whether a member belongs to an interface or an alias that no other code uses or can import. */
function isInUnusedType(sourceCode: SourceCode, member: AST.Node): boolean {
  const [, statement] = sourceCode.getAncestors(member);
  if (statement?.type !== "TSInterfaceDeclaration" && statement?.type !== "TSTypeAliasDeclaration") return false;
  const references = variableDeclaredBy(sourceCode, statement.id)?.references ?? [];
  return references.every(({ identifier }) => contains(statement, identifier));
}

/** A property is declared once, so its type joins all overloads, in the place of the last. */
function toProperty(sourceCode: SourceCode, node: AST.TSMethodSignature, methods: Signature[]): Fix[] | null {
  const returnsThis = methods.some(({ returnType }) => returnType && thisTypesIn(sourceCode, returnType).length > 0);
  if (returnsThis || mayHaveOtherOverloads(sourceCode, node)) return null;

  const last = methods.at(-1)!;
  const parts = signatureParts(sourceCode, last);
  const types = methods.map((method) => signatureText(sourceCode, method, " => "));
  const property: Fix = {
    range: [previousTokenEnd(sourceCode, parts[0]!.range[0]), parts.at(-1)!.range[1]],
    text: `: ${types.length > 1 ? types.map((type) => `(${type})`).join(" & ") : types[0]}`,
  };
  const removals = methods.slice(0, -1).map(({ range }) => removal([range[0], nextTokenStart(sourceCode, range[1])]));
  const losesComment =
    removals.some((edit) => hasComments(sourceCode, edit)) || hasCommentsOutside(sourceCode, property, ...parts);
  return losesComment ? null : [...removals, property];
}

/** The interfaces of a namespace are often merged with others, whose methods add overloads. Properties would collide. */
function mayHaveOtherOverloads(sourceCode: SourceCode, { parent }: AST.TSMethodSignature): boolean {
  if (sourceCode.getAncestors(parent).some(({ type }) => type === "TSModuleDeclaration")) return true;
  return parent.type === "TSInterfaceBody" && mayMerge(sourceCode, parent.parent);
}
