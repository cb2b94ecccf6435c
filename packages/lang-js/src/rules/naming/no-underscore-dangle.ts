import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { patternTargets } from "../../helpers/syntax/patterns.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow names that start or end with an underscore",
      why: "An underscore suggests that something is private, but nothing enforces that. A `#name` is really private.",
      bad: ["const _cache = new Map();", "socket._flush();"],
      good: ["const cache = new Map();", { code: "this._flush();", options: [{ allowAfterThis: true }] }],
    },
    schema: z.tuple([
      z.strictObject({
        allow: z.array(z.string()).check(z.describe("Names to allow.")),
        allowAfterSuper: z.boolean().check(z.describe("Whether to allow `super._name`.")),
        allowAfterThis: z.boolean().check(z.describe("Whether to allow `this._name`.")),
        allowAfterThisConstructor: z.boolean().check(z.describe("Whether to allow `this.constructor._name`.")),
        allowFunctionParams: z.boolean().check(z.describe("Whether to allow such names for parameters.")),
        allowInArrayDestructuring: z.boolean().check(z.describe("Whether to allow `const [_first] = items`.")),
        allowInObjectDestructuring: z.boolean().check(z.describe("Whether to allow `const { _id } = user`.")),
        enforceInClassFields: z.boolean().check(z.describe("Whether to also check the names of class fields.")),
        enforceInMethodNames: z.boolean().check(z.describe("Whether to also check the names of methods.")),
      }),
    ]),
    defaultOptions: [
      {
        allow: [],
        allowAfterSuper: false,
        allowAfterThis: false,
        allowAfterThisConstructor: false,
        allowFunctionParams: true,
        allowInArrayDestructuring: true,
        allowInObjectDestructuring: true,
        enforceInClassFields: false,
        enforceInMethodNames: false,
      },
    ],
    messages: { dangling: "The name `{{name}}` starts or ends with an underscore." },
  },
  create(context) {
    const [options] = context.options;

    function check(node: AST.Node, id: AST.Node | null): void {
      if (id?.type !== "Identifier" && id?.type !== "PrivateIdentifier") return;
      const { name } = id;
      if (name === "_" || !(name.startsWith("_") || name.endsWith("_")) || options.allow.includes(name)) return;
      context.report({ node, messageId: "dangling", data: { name } });
    }

    function checkFunction(node: AST.FunctionNode): void {
      if (node.type === "FunctionDeclaration") check(node, node.id);
      if (options.allowFunctionParams) return;
      for (const parameter of node.params) {
        if (parameter.type === "RestElement") check(parameter, parameter.argument);
        else check(parameter, parameter.type === "AssignmentPattern" ? parameter.left : parameter);
      }
    }

    function isAllowedAfter(object: AST.Node): boolean {
      if (object.type === "ThisExpression") return options.allowAfterThis;
      if (object.type === "Super") return options.allowAfterSuper;
      if (!options.allowAfterThisConstructor || object.type !== "MemberExpression") return false;
      return object.object.type === "ThisExpression" && isIdentifierNamed(object.property, "constructor");
    }

    function isAllowedInPattern(target: AST.Node): boolean {
      let holder = target.parent;
      while (holder?.type === "AssignmentPattern" || holder?.type === "RestElement") holder = holder.parent;
      return holder?.type === "ArrayPattern" ? options.allowInArrayDestructuring : options.allowInObjectDestructuring;
    }

    return {
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      ArrowFunctionExpression: checkFunction,
      VariableDeclarator(node) {
        if (node.id.type === "Identifier") check(node, node.id);
        else for (const target of patternTargets(node.id)) if (!isAllowedInPattern(target)) check(node, target);
      },
      MemberExpression(node) {
        if (!isIdentifierNamed(node.property, "__proto__") && !isAllowedAfter(node.object)) check(node, node.property);
      },
      MethodDefinition(node) {
        if (options.enforceInMethodNames) check(node, node.key);
      },
      Property(node) {
        if (options.enforceInMethodNames && node.method) check(node, node.key);
      },
      PropertyDefinition(node) {
        if (options.enforceInClassFields) check(node, node.key);
      },
    };
  },
});
