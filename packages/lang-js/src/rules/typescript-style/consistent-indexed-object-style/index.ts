import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { variableDeclaredBy } from "../../../helpers/scopes/variables.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { isParenthesized } from "../../../helpers/text/parentheses.js";
import { isBuiltInType, referencedName, replaceType } from "../../../helpers/typescript/type-syntax.js";
import { aliasHead, canBeAlias, headPartsOf } from "../aliases.js";
import { isRecursive } from "./recursion.js";

/** A type that gives one value type to a set of keys. */
interface Dictionary {
  key: AST.Node;
  value: AST.Node | null | undefined;
  /** The utility types that go around its `Record`, from the inside out. Null for a modifier that none stands for. */
  wrappers: (string | null)[];
}

const OPTIONAL = { true: "Partial", "+": "Partial", "-": "Required" };
const READONLY = { true: "Readonly", "+": "Readonly", "-": null };

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one spelling of dictionary types: `Record` or an index signature",
      why: "The two mean the same, and code that keeps to one is easier to scan.",
      bad: [
        "let ages: { [name: string]: number };",
        "interface Ages { readonly [name: string]: number }",
        { code: "let ages: Record<Name, number>;", options: ["index-signature"] },
      ],
      good: ["let ages: Record<string, number>;", "interface Tree { [branch: string]: Tree }"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([z.enum(["record", "index-signature"]).check(z.describe("The spelling to use."))]),
    defaultOptions: ["record"],
    messages: { respell: "Write this type as {{wanted}}.", convert: "Turn it into {{wanted}}." },
  },
  create(context) {
    const { sourceCode } = context;

    function wantRecord(node: AST.Node, dictionary: Dictionary | undefined): void {
      if (!dictionary || (dictionary.value && isRecursive(sourceCode, node, dictionary.value))) return;
      const { key, value, wrappers } = dictionary;
      const isInterface = node.type === "TSInterfaceDeclaration";
      const isPossible =
        (!isInterface || (node.extends.length === 0 && canBeAlias(sourceCode, node))) &&
        ["Record", ...wrappers].every((name) => name !== null && isBuiltInType(sourceCode, name, node));
      const record = wrappers.reduce<string>(
        (inner, wrapper) => `${wrapper}<${inner}>`,
        `Record<${sourceCode.getText(key)}, ${value ? sourceCode.getText(value) : "any"}>`,
      );
      const fix = (): Fix =>
        replaceType(sourceCode, node, isInterface ? `${aliasHead(sourceCode, node)} ${record};` : record);
      const kept = [key, value ?? key, ...(isInterface ? headPartsOf(node) : [])];
      const data = { wanted: "a `Record`" };
      const isSafe = !hasCommentsOutside(sourceCode, node, ...kept);
      context.report({
        node,
        messageId: "respell",
        data,
        ...(isPossible && offer({ messageId: "convert", data, fix }, { isSafe })),
      });
    }

    function wantIndexSignature(node: AST.TSTypeReference): void {
      const [key, value, extra] = node.typeArguments?.params ?? [];
      if (referencedName(node) !== "Record" || !key || !value || extra || !isBuiltInType(sourceCode, "Record", node))
        return;
      const fix = (): Fix =>
        replaceType(sourceCode, node, `{ [key: ${sourceCode.getText(key)}]: ${sourceCode.getText(value)} }`);
      const data = { wanted: "an index signature" };
      // An index signature does not take literal types for its key, and a name may stand for some.
      const isSafe =
        /^TS(?:String|Number|Symbol)Keyword$/.test(key.type) && !hasCommentsOutside(sourceCode, node, key, value);
      context.report({ node, messageId: "respell", data, ...offer({ messageId: "convert", data, fix }, { isSafe }) });
    }

    if (context.options[0] === "index-signature") return { TSTypeReference: wantIndexSignature };
    return {
      TSInterfaceDeclaration: (node) => wantRecord(node, ofMembers(node.body.body)),
      TSTypeLiteral: (node) => wantRecord(node, ofMembers(node.members)),
      TSMappedType: (node) => wantRecord(node, ofMappedType(sourceCode, node)),
    };
  },
});

function ofMembers([member, another]: AST.TypeElement[]): Dictionary | undefined {
  if (member?.type !== "TSIndexSignature" || another) return undefined;
  const [parameter] = member.parameters;
  const key = parameter?.type === "Identifier" ? parameter.typeAnnotation?.typeAnnotation : undefined;
  const value = member.typeAnnotation?.typeAnnotation;
  return key && value && { key, value, wrappers: member.readonly ? ["Readonly"] : [] };
}

/** A mapped type is more than a `Record` if it uses or renames its key, or copies modifiers through `keyof`. */
function ofMappedType(sourceCode: SourceCode, node: AST.TSMappedType): Dictionary | undefined {
  const { constraint, optional, readonly } = node;
  const copiesModifiers = constraint.type === "TSTypeOperator" && !isParenthesized(sourceCode, constraint);
  if (node.nameType || copiesModifiers || variableDeclaredBy(sourceCode, node.key)?.references.length) return undefined;
  const wrappers = [...(optional ? [OPTIONAL[`${optional}`]] : []), ...(readonly ? [READONLY[`${readonly}`]] : [])];
  return { key: constraint, value: node.typeAnnotation, wrappers };
}
