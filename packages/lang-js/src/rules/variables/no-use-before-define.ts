import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { initializersOf } from "../../helpers/scopes/initialization.js";
import { contains } from "../../helpers/text/ranges.js";
import { isLoop } from "../../helpers/syntax/statements.js";
import { isReferenceInType } from "../../helpers/scopes/variables.js";
import type { Definition, Reference, Scope, Variable } from "../../scope/types.js";

const DEFAULTS = {
  allowNamedExports: false,
  classes: true,
  enums: true,
  functions: true,
  ignoreTypeReferences: true,
  typedefs: true,
  variables: true,
};

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a name before its declaration",
      why: "Until its declaration has run, a `var` is `undefined`, and a `let`, `const` or class throws.",
      bad: ["listen(port); const port = 80;"],
      good: ["const port = 80; listen(port);", { code: "start(); function start() {}", options: ["nofunc"] }],
    },
    schema: z.tuple([
      z.union([
        z.literal("nofunc"),
        z.strictObject({
          allowNamedExports: z.boolean(),
          classes: z.boolean(),
          enums: z.boolean(),
          functions: z.boolean(),
          ignoreTypeReferences: z.boolean(),
          typedefs: z.boolean(),
          variables: z.boolean(),
        }),
      ]),
    ]),
    defaultOptions: [DEFAULTS],
    messages: { early: '"{{name}}" is used before it is defined.' },
  },
  create(context) {
    const [setting] = context.options;
    const options = setting === "nofunc" ? { ...DEFAULTS, functions: false } : setting;

    function isAllowed(reference: Reference, variable: Variable, definition: Definition): boolean {
      const { identifier } = reference;
      const { parent } = identifier;
      if (parent.type === "ExportSpecifier" && options.allowNamedExports) return true;
      if (options.ignoreTypeReferences && parent.type !== "ExportSpecifier" && isReferenceInType(reference))
        return true;
      switch (definition.type) {
        case "FunctionName":
          return !options.functions;
        case "Variable":
          return !options.variables && runsLater(reference, variable);
        case "ClassName":
          return isInDecoratorOf(definition.node, identifier) || (!options.classes && runsLater(reference, variable));
        case "TSEnumName":
          return !options.enums;
        case "Type":
          return !options.typedefs;
        default:
          return false;
      }
    }

    return {
      Program() {
        for (const scope of context.sourceCode.scopeManager.scopes) {
          for (const reference of scope.references) {
            const { identifier, resolved: variable } = reference;
            const definition = variable?.defs[0];
            if (!definition || reference.init) continue;
            const isEarly =
              identifier.range[1] < definition.name.range[1] ||
              (isInInitializer(identifier, definition) &&
                !runsLater(reference, variable) &&
                !isReferenceInType(reference));
            if (!isEarly || isAllowed(reference, variable, definition)) continue;
            context.report({ node: identifier, messageId: "early", data: { name: identifier.name } });
          }
        }
      },
    };
  },
});

/** TypeScript evaluates a class's decorators after it has defined the class. */
function isInDecoratorOf(node: AST.ClassNode, identifier: AST.Node): boolean {
  return node.decorators?.some((decorator) => contains(decorator, identifier)) ?? false;
}

/** Whether a reference is in a function or an instance field, which the code that declares the variable does not run. */
function runsLater(reference: Reference, variable: Variable): boolean {
  let scope = reference.from.variableScope;
  while (scope !== variable.scope.variableScope) {
    if (!(isStaticInitializer(scope) || runsAtOnce(scope.block)) || !scope.upper) return true;
    scope = scope.upper.variableScope;
  }
  return false;
}

/** An async function may go on later, and a generator starts later. */
function runsAtOnce(node: AST.Node): boolean {
  if (!isFunction(node) || node.async || node.generator) return false;
  return node.parent.type === "CallExpression" && node.parent.callee === node;
}

function isStaticInitializer({ type, block: { parent } }: Scope): boolean {
  if (type === "class-static-block") return true;
  return type === "class-field-initializer" && parent !== null && "static" in parent && parent.static === true;
}

function isInInitializer(identifier: AST.Node, definition: Definition): boolean {
  if (definition.type === "ClassName") {
    // The binding has its value by the time that static fields and blocks run.
    if (!contains(definition.node, identifier)) return false;
    return !definition.node.body.body.some((member) => {
      const code = member.type === "StaticBlock" ? member : "value" in member && member.static && member.value;
      return code && contains(code, identifier);
    });
  }
  // Most references come after the whole declaration.
  if (definition.type === "Variable" && !contains(definition.node, identifier) && !isLoop(definition.parent.parent))
    return false;
  return initializersOf(definition.name).some((initializer) => contains(initializer, identifier));
}
