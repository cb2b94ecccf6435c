import * as z from "zod/mini";
import type { Parameter } from "../../ast/index.js";
import { bindingOf } from "../../helpers/typescript/members.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { remember } from "../../types/memo.js";
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { propertyOf, targetOf, typeArgumentsOf } from "../../types/questions/members.js";
import { isPrimitive } from "../../types/questions/parts.js";
import { matchesType, type Specifier, specifiersOption } from "../../types/questions/specifiers.js";
import type { Types } from "../../types/types.js";
import { type NodeHandle, SyntaxKind, type Type } from "../../types/typescript.js";

interface Leniency {
  allow: Specifier[];
  treatMethodsAsReadonly: boolean;
}

/** A generic type can unfold without end. One that is read-only for this many parts counts as read-only. */
const MAX_PARTS = 500;

/** Code outside a class cannot reach a `#name`, and `Symbol.unscopables` is only there for `with`. */
const OUT_OF_REACH = /^__(?:#|@unscopables@)/;

const verdicts = new WeakMap<Leniency, WeakMap<Type, boolean>>();

const flag = (description: string): z.ZodMiniBoolean => z.boolean().check(z.describe(description));

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the type of a parameter to be read-only at every depth",
      why: "The caller can then be sure that the function does not change its arguments.",
      bad: [
        "declare function sum(sizes: number[]): number;",
        "declare function draw(shape: { readonly corner: { x: number } }): void;",
      ],
      good: [
        "declare function sum(sizes: readonly number[]): number;",
        "declare function draw(corner: Readonly<{ x: number }>): void;",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allow: specifiersOption("Types that count as read-only."),
        checkParameterProperties: flag("Whether to check a constructor's parameters that declare fields."),
        ignoreInferredTypes: flag("Whether to skip parameters without a type annotation."),
        treatMethodsAsReadonly: flag("Whether a method counts as read-only, although it can be replaced."),
      }),
    ]),
    defaultOptions: [
      { allow: [], checkParameterProperties: true, ignoreInferredTypes: false, treatMethodsAsReadonly: false },
    ],
    messages: {
      mutable: "The function could change this argument. Give the parameter a type that is read-only at every depth.",
    },
  },
  create(context, types) {
    const [options] = context.options;
    const known = remember(verdicts, options, () => new WeakMap<Type, boolean>());

    function check({ params }: { params: Parameter[] }): void {
      for (const parameter of params) {
        const isField = parameter.type === "TSParameterProperty";
        const binding = bindingOf(parameter);
        if ((isField && !options.checkParameterProperties) || (options.ignoreInferredTypes && !binding.typeAnnotation))
          continue;
        const type = types.typeOf(binding);
        if (remember(known, type, () => reachesMutable(types, type, options)))
          context.report({ node: isField ? parameter.parameter : parameter, messageId: "mutable" });
      }
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSCallSignatureDeclaration: check,
      TSConstructSignatureDeclaration: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: check,
      TSFunctionType: check,
      TSMethodSignature: check,
    };
  },
});

/** Searches all that can be reached from a value, the nearest first. */
function reachesMutable(types: Types, start: Type, leniency: Leniency): boolean {
  const reached = new Set([start]);
  for (const type of reached) {
    if (reached.size > MAX_PARTS) break;
    if (isPrimitive(type) || matchesType(types, type, leniency.allow)) continue;
    const contents = contentsOf(types, type, leniency);
    if (contents === "mutable") return true;
    for (const each of contents) reached.add(each);
  }
  return false;
}

/** The types that a value holds, unless the value itself can be changed. */
function contentsOf(types: Types, type: Type, { treatMethodsAsReadonly }: Leniency): readonly Type[] | "mutable" {
  if (type.isUnionType()) return type.getTypes();
  // The object in `string & { brand: "id" }` does not exist at run time.
  if (type.isIntersectionType()) return type.getTypes().some(isPrimitive) ? [] : type.getTypes();
  if (type.isConditionalType()) return [type.getTrueType(), type.getFalseType()];
  if (!type.isObjectType()) return [];
  if (isArrayOrTuple(types, type)) return propertyOf(targetOf(type), "push") ? "mutable" : typeArgumentsOf(types, type);
  const properties = type
    .getProperties()
    .filter(({ escapedName }) => !OUT_OF_REACH.test(String(escapedName)))
    .filter(({ declarations }) => !treatMethodsAsReadonly || !declarations.some(isMethod));
  if (!properties.every((each) => types.checker.isReadonlySymbol(each))) return "mutable";
  const indexes = type.getIndexInfos();
  if (!indexes.every(({ isReadonly }) => isReadonly)) return "mutable";
  return [...properties.map((each) => types.typeOfSymbol(each)), ...indexes.map(({ valueType }) => valueType)];
}

/** A mapped type turns a method into a property, but keeps its declaration. */
function isMethod({ kind }: NodeHandle): boolean {
  return kind === SyntaxKind.MethodDeclaration || kind === SyntaxKind.MethodSignature;
}
