import * as z from "zod/mini";
import type { Node, Parameter, Signature } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { bindingOf } from "../../helpers/typescript/members.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { remember } from "../../types/memo.js";
import { specifiersOption } from "../../types/questions/specifiers.js";
import type { Type } from "../../types/typescript.js";
import { type Leniency, reachesWritable } from "./writable-parts.js";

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

    const isChecked = (parameter: Parameter): boolean =>
      (options.checkParameterProperties || parameter.type !== "TSParameterProperty") &&
      (!options.ignoreInferredTypes || !!bindingOf(parameter).typeAnnotation);

    function isMutable(parameter: Parameter): boolean {
      const type = types.typeOf(bindingOf(parameter));
      return remember(known, type, () => reachesWritable(types, type, options));
    }

    return {
      Program() {
        for (const node of parametersIn(context.sourceCode).filter(isChecked).filter(isMutable))
          context.report({ node: node.type === "TSParameterProperty" ? node.parameter : node, messageId: "mutable" });
      },
    };
  },
});

/** Whatever has parameters opens a scope for them, be it a function, an overload or a type. */
function parametersIn({ scopeManager }: SourceCode): Parameter[] {
  return scopeManager.scopes
    .filter(({ type }) => type === "function" || type === "functionType")
    .flatMap(({ block }) => (hasParameters(block) ? block.params : []));
}

function hasParameters(node: Node): node is Node & Signature {
  return "params" in node;
}
