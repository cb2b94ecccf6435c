import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { hasCommentsOutside } from "../../helpers/text/comments.js";
import { isBuiltInType, referencedName, replaceType, typeTextAs } from "../../helpers/typescript/type-syntax.js";

const style = z.enum(["array", "generic", "array-simple"]);

/** An array type in any spelling. */
interface ArrayType {
  node: AST.Node;
  element: AST.Node;
  isReadonly: boolean;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one spelling of array types: `T[]` or `Array<T>`",
      why: "The two mean the same, and code that keeps to one is easier to scan.",
      bad: [
        "let names: Array<string>;",
        "let ids: ReadonlyArray<string | number>;",
        { code: "let ids: (string | number)[];", options: [{ default: "array-simple" }] },
      ],
      good: ["let names: string[];", { code: "let names: Array<string>;", options: [{ default: "generic" }] }],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        default: style.check(
          z.describe(
            "`array` is `T[]`, and `generic` is `Array<T>`. `array-simple` is `T[]` only where `T` is a plain name.",
          ),
        ),
        readonly: z.optional(style).check(z.describe("The spelling of read-only arrays, if it differs.")),
      }),
    ]),
    defaultOptions: [{ default: "array" }],
    messages: { respell: "Write this type as `{{spelling}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    function wantsBrackets({ element, isReadonly }: ArrayType): boolean {
      const wanted = (isReadonly && options.readonly) || options.default;
      return wanted === "array" || (wanted === "array-simple" && isSimple(element));
    }

    function report(array: ArrayType): void {
      const { node, element, isReadonly } = array;
      const brackets = wantsBrackets(array);
      const spell = (text: string): string =>
        brackets ? `${isReadonly ? "readonly " : ""}${text}[]` : `${isReadonly ? "Readonly" : ""}Array<${text}>`;
      const isBlocked =
        hasCommentsOutside(sourceCode, node, element) ||
        (!brackets && !isBuiltInType(sourceCode, isReadonly ? "ReadonlyArray" : "Array", node));
      const text = spell(typeTextAs(brackets ? "primary" : "function", sourceCode, element));
      context.report({
        node,
        messageId: "respell",
        data: { spelling: spell("T") },
        fix: isBlocked
          ? null
          : () => replaceType(sourceCode, node, text, brackets && isReadonly ? "prefix" : "primary"),
      });
    }

    return {
      TSArrayType(node) {
        const isReadonly = node.parent.type === "TSTypeOperator" && node.parent.operator === "readonly";
        const array = { node: isReadonly ? node.parent : node, element: node.elementType, isReadonly };
        if (!wantsBrackets(array)) report(array);
      },
      TSTypeReference(node) {
        const array = genericArray(sourceCode, node);
        // Even where the generic spelling is wanted, the element of `Readonly<T[]>` is reported in its own right.
        if (array && wantsBrackets(array)) report(array);
      },
    };
  },
});

/** `Array<T>`, `ReadonlyArray<T>` or `Readonly<T[]>`. */
function genericArray(sourceCode: SourceCode, node: AST.TSTypeReference): ArrayType | undefined {
  const name = referencedName(node);
  const [argument, extra] = node.typeArguments?.params ?? [];
  const isWrapper = name === "Readonly" && argument?.type === "TSArrayType";
  if (!argument || extra || !(isWrapper || name === "Array" || name === "ReadonlyArray")) return undefined;
  const element = isWrapper ? argument.elementType : argument;
  return isBuiltInType(sourceCode, name, node) ? { node, element, isReadonly: name !== "Array" } : undefined;
}

/** Whether a type is one word or dotted name, or an array, and so reads well before `[]`. */
function isSimple(type: AST.Node): boolean {
  if (type.type !== "TSTypeReference") return /Keyword$|^TS(?:This|Array)Type$/.test(type.type);
  const [argument, extra] = type.typeArguments?.params ?? [];
  return !argument || (!extra && referencedName(type) === "Array" && isSimple(argument));
}
