import * as z from "zod/mini";
import { type Context, defineRule } from "../../define-rule.js";
import { isAmbientDefinition } from "../../helpers/typescript/ambient.js";
import { rangeInGlobalComment } from "../../helpers/text/comments.js";
import type { Definition, Variable } from "../../scope/types.js";

export const MESSAGES = {
  declared: "`{{name}}` is already declared on line {{line}}.",
  predefined: "`{{name}}` is already a predefined global.",
};

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring a name twice in one scope",
      why: "The second declaration looks like a new variable, but it overwrites the first.",
      bad: ["var size = 1; var size = 2;", "/* global Array */"],
      good: [
        "var size = 1; size = 2;",
        { code: "interface Point { x: number } interface Point { y: number }", filename: "point.ts" },
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowRepeatedVar: z
          .boolean()
          .check(
            z.describe("Whether a `var` may be declared again by `var`, as older code does in each branch or loop."),
          ),
        builtinGlobals: z
          .boolean()
          .check(
            z.describe(
              "Whether to also report a script that declares a predefined global, such as `Map`, at its top level.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ builtinGlobals: true, allowRepeatedVar: false }],
    messages: MESSAGES,
  },
  create(context) {
    const [{ builtinGlobals, allowRepeatedVar }] = context.options;
    const isAllowed = (a: Definition, b: Definition): boolean =>
      allowRepeatedVar && a.type === "Variable" && b.type === "Variable";
    return findRedeclarations(context, builtinGlobals, (a, b) => !isAllowed(a, b) && collide(a, b));
  },
});

/** Reports the declarations that `clash` with an earlier one, or replace a predefined global. */
export function findRedeclarations(
  context: Context<readonly unknown[], keyof typeof MESSAGES>,
  builtinGlobals: boolean,
  clash: (earlier: Definition, later: Definition) => boolean,
): { Program(): void } {
  const { sourceCode } = context;

  function check({ name, defs, eslintImplicitGlobalSetting, eslintExplicitGlobalComments = [] }: Variable): void {
    const isPredefined = builtinGlobals && (eslintImplicitGlobalSetting ?? "off") !== "off";
    for (const definition of defs) {
      const first = defs.find((other) => other === definition || clash(other, definition))!;
      // `declare const window: …` describes the global and does not replace it.
      if (isPredefined && isValue(definition) && !isAmbientDefinition(definition)) {
        context.report({ node: definition.name, messageId: "predefined", data: { name } });
      } else if (first !== definition) {
        const line = sourceCode.getLineInFile(first.name);
        context.report({ node: definition.name, messageId: "declared", data: { name, line } });
      }
    }
    for (const comment of eslintExplicitGlobalComments) {
      const first = defs[0]?.name ?? eslintExplicitGlobalComments[0]!;
      if (!isPredefined && first === comment) continue;
      context.report({
        range: rangeInGlobalComment(comment, name),
        messageId: isPredefined ? "predefined" : "declared",
        data: { name, line: sourceCode.getLineInFile(first) },
      });
    }
  }

  return {
    Program() {
      for (const scope of sourceCode.scopeManager.scopes) {
        for (const variable of scope.variables)
          if (variable.defs.length > 1 || scope.type === "global") check(variable);
      }
    },
  };
}

/** TypeScript keeps values and types apart, and merges enums with enums and interfaces with interfaces and classes. */
function collide(a: Definition, b: Definition): boolean {
  if (a.type === "TSEnumName" && b.type === "TSEnumName") return false;
  // Several `infer T` in one condition declare one type.
  if (a.node.parent?.type === "TSInferType") return false;
  if (isValue(a) && isValue(b)) return true;
  return isType(a) && isType(b) && !(isOpenType(a) && isOpenType(b));
}

/** Overloads and namespaces only add to a value. */
function isValue({ type, node }: Definition): boolean {
  if (type === "FunctionName") return node.type !== "TSDeclareFunction";
  return type !== "Type" && type !== "TSModuleName";
}

function isType({ type }: Definition): boolean {
  return type === "Type" || type === "ClassName" || type === "TSEnumName";
}

function isOpenType({ type, node }: Definition): boolean {
  return type === "ClassName" || node.type === "TSInterfaceDeclaration";
}
