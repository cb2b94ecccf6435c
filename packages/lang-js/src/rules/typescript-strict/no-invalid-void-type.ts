import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { implementsOverloads } from "../../helpers/typescript/overloads.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `void` other than as a return type or a type argument",
      why: "`void` says that a result is not to be used. For a value that may be missing, the type is `undefined`.",
      bad: ["let selected: string | void;", "function log(message: void) {}"],
      good: ["function log(): void {}", "let done: Promise<void>;", "type Hook = () => void | Promise<void>;"],
    },
    schema: z.tuple([
      z.strictObject({
        allowInGenericTypeArguments: z
          .union([z.boolean(), z.array(z.string())])
          .check(z.describe("Whether `void` may be a type argument, or the names of the types that may take it.")),
        allowAsThisParameter: z.boolean().check(z.describe("Whether to allow the parameter `this: void`.")),
      }),
    ]),
    defaultOptions: [{ allowInGenericTypeArguments: true, allowAsThisParameter: false }],
    messages: {
      value: "`void` is for results that are not used. For a value, write `undefined`.",
      union: "`void` cannot be told apart from the other members of this union. Write `undefined`.",
      argument: "`void` is not allowed as a type argument here.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowInGenericTypeArguments: generics, allowAsThisParameter }] = context.options;

    function takesVoid(generic: AST.Node): boolean {
      // The type argument of a call is mostly the type of a parameter.
      if (generic.type === "CallExpression") return false;
      if (typeof generics === "boolean") return generics;
      const name = genericName(sourceCode, generic);
      return generics.some((allowed) => withoutSpaces(allowed) === name);
    }

    function problemOf(node: AST.TSVoidKeyword): "value" | "union" | "argument" | undefined {
      const { parent } = node;
      switch (parent.type) {
        case "TSTypeParameterInstantiation":
          return takesVoid(parent.parent) ? undefined : "argument";
        case "TSTypeParameter":
          return parent.default === node && generics !== false ? undefined : "value";
        case "TSUnionType":
          return parent.types.every(isVoidLike) || isInHiddenSignature(sourceCode, parent) ? undefined : "union";
        case "TSTypeAnnotation": {
          const owner = parent.parent;
          const isResult = "returnType" in owner || owner.type === "TSTypePredicate";
          return isResult || (allowAsThisParameter && isIdentifierNamed(owner, "this")) ? undefined : "value";
        }
        default:
          return "value";
      }
    }

    return {
      TSVoidKeyword(node) {
        const messageId = problemOf(node);
        if (messageId) context.report({ node, messageId });
      },
    };
  },
});

function withoutSpaces(name: string): string {
  return name.replace(/\s/g, "");
}

/** The name before the type arguments of a reference, a heritage clause or a `new`. */
function genericName(sourceCode: SourceCode, generic: AST.Node): string {
  const name = "superClass" in generic ? generic.superClass : sourceCode.getChildren(generic)[0];
  return name ? withoutSpaces(sourceCode.getText(name)) : "";
}

/** `void`, `never`, or a wrapper such as `Promise<void>`: none has a value to use. */
function isVoidLike(type: AST.TypeNode): boolean {
  if (type.type !== "TSTypeReference") return type.type === "TSVoidKeyword" || type.type === "TSNeverKeyword";
  return type.typeArguments?.params.some((argument) => argument.type === "TSVoidKeyword") ?? false;
}

/** The implementation of overloads has to join their types, `void` included. Callers do not see its signature. */
function isInHiddenSignature(sourceCode: SourceCode, type: AST.Node): boolean {
  const owner = sourceCode.getAncestors(type).findLast(isFunction);
  return owner !== undefined && type.range[0] < owner.body.range[0] && implementsOverloads(sourceCode, owner);
}
