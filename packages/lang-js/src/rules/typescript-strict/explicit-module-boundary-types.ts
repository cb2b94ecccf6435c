import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeFunction, isFunction } from "../../helpers/functions/functions.js";
import { variableOf } from "../../helpers/scopes/variables.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { headOf } from "../../helpers/typescript/heads.js";
import { parameterName } from "../../helpers/typescript/members.js";
import { implementsOverloads } from "../../helpers/typescript/overloads.js";
import { isExempt, lacksReturnType, returnedFunctions, SHARED_DEFAULTS, sharedOptions } from "./return-types.js";

const EXPORTS = ["ExportNamedDeclaration", "ExportDefaultDeclaration", "TSExportAssignment"] as const;
const GROUPS = new Set([...EXPORTS, "ExportSpecifier", "VariableDeclaration", "VariableDeclarator", "ClassBody"]);
const BODIES = new Set(["ClassBody", "TSEmptyBodyFunctionExpression"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require types for the parameters and results of exported functions and methods",
      why: "Other modules rely on these types. If they are inferred, an edit inside a function can change them unnoticed.",
      bad: [
        "export function area(side: number) { return side * side; }",
        "export const log = (value: any): void => {};",
      ],
      good: [
        "export function area(side: number): number { return side * side; }",
        "function square(side: number) { return side * side; }",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        ...sharedOptions,
        allowArgumentsExplicitlyTypedAsAny: z
          .boolean()
          .check(z.describe("Whether a parameter may have the type `any`.")),
        allowOverloadFunctions: z
          .boolean()
          .check(z.describe("Whether to pass the implementation of overloads, which callers do not see.")),
      }),
    ]),
    defaultOptions: [{ ...SHARED_DEFAULTS, allowArgumentsExplicitlyTypedAsAny: false, allowOverloadFunctions: false }],
    messages: {
      result: "Other modules can call this {{name}}, so give it a return type.",
      untyped: "Other modules can pass {{name}}, so give it a type.",
      any: "Other modules can pass {{name}}, so give it a type other than `any`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    function checkParameter(parameter: AST.Parameter): void {
      const node = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
      if (node.type === "AssignmentPattern") return;
      const type = node.typeAnnotation?.typeAnnotation.type;
      if (type && (type !== "TSAnyKeyword" || options.allowArgumentsExplicitlyTypedAsAny)) return;
      const name = parameterName(node);
      context.report({
        node,
        messageId: type ? "any" : "untyped",
        data: { name: name ? `\`${name}\`` : "this argument" },
      });
    }

    function check(node: AST.FunctionLike): void {
      if (
        isExempt(sourceCode, node, options) ||
        (options.allowOverloadFunctions && implementsOverloads(sourceCode, node))
      )
        return;
      if (lacksReturnType(sourceCode, node, options)) {
        context.report({
          range: headOf(sourceCode, node),
          messageId: "result",
          data: { name: describeFunction(node) },
        });
      }
      node.params.forEach(checkParameter);
    }

    return {
      Program() {
        const exposed = new Set(EXPORTS.flatMap((type): readonly AST.Node[] => sourceCode.getNodesOfType(type)));
        for (const node of exposed) {
          if (isFunction(node) || node.type === "TSEmptyBodyFunctionExpression") check(node);
          for (const part of exposedBy(sourceCode, node)) if (part) exposed.add(part);
        }
      },
    };
  },
});

/** What other modules can reach through a node that they can reach. */
function exposedBy(sourceCode: SourceCode, node: AST.Node): (AST.Node | null | undefined)[] {
  if (isFunction(node)) return node.returnType ? [] : returnedFunctions(sourceCode, node);
  if (node.type !== "Identifier") return sourceCode.getChildren(node).filter((child) => isContentOf(node, child));
  const { identifiers = [], references = [] } = variableOf(sourceCode, node) ?? {};
  return [...identifiers, ...references.map(({ identifier }) => identifier)].map(valueGivenTo);
}

/** What one mention of a name binds it to: the function or class that it names, or the right side of its `=`. */
function valueGivenTo(mention: AST.Node): AST.Node | null | undefined {
  const { parent } = mention;
  if (parent?.type === "VariableDeclarator") return parent.id === mention ? parent.init : undefined;
  if (parent?.type === "AssignmentExpression") return parent.left === mention ? parent.right : undefined;
  return parent && "id" in parent && parent.id === mention ? parent : undefined;
}

/** A group contains all in it that is more than a name. Any other node contains its body, and the values stored in it. */
function isContentOf(parent: AST.Node, child: AST.Node): boolean {
  const role = roleOf(child);
  if (GROUPS.has(parent.type)) return role !== "name" && role !== "declared" && !isPrivate(child);
  return role === "stored" ? child.type !== "SpreadElement" : BODIES.has(child.type);
}

function isPrivate(node: AST.Node): boolean {
  if ("key" in node && node.key.type === "PrivateIdentifier") return true;
  return "accessibility" in node && node.accessibility === "private";
}
