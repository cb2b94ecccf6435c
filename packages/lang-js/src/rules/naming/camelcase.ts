import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isAssignmentTarget } from "../../helpers/syntax/assignments.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isIdentifierNamed, moduleExportName } from "../../helpers/syntax/names.js";
import { isLoop } from "../../helpers/syntax/statements.js";
import { isTypeWrapper } from "../../helpers/syntax/wrappers.js";
import type { Definition, Reference, Variable } from "../../scope/types.js";
import { isImportAttribute } from "./name-roles.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names in camel case",
      why: "With one convention, nobody has to look up how a name is spelled.",
      bad: ["const first_name = read();", "user.first_name = read();"],
      good: ["const firstName = row.first_name;", "const MAX_SIZE = 10;"],
    },
    schema: z.tuple([
      z.strictObject({
        allow: z.array(patternOption()),
        ignoreDestructuring: z.boolean(),
        ignoreGlobals: z.boolean(),
        ignoreImports: z.boolean(),
        properties: z.enum(["always", "never"]),
      }),
    ]),
    defaultOptions: [
      { allow: [], ignoreDestructuring: false, ignoreGlobals: false, ignoreImports: false, properties: "always" },
    ],
    messages: { underscored: 'Write "{{name}}" in camel case.' },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allow, ignoreDestructuring, ignoreGlobals, ignoreImports, properties }] = context.options;
    const isBad = (name: string): boolean =>
      isSnakeCase(name) && !allow.some((pattern) => pattern.source === name || pattern.test(name));
    /** By offset, since the key and the value of a shorthand are two nodes. */
    const reported = new Set<number>();
    let needsScopes = false;

    function report(node: AST.Identifier | AST.PrivateIdentifier | AST.JSXIdentifier): void {
      if (reported.has(node.range[0])) return;
      reported.add(node.range[0]);
      context.report({ node, messageId: "underscored", data: { name: node.name } });
    }

    function checkName(node: AST.Identifier | AST.PrivateIdentifier | AST.JSXIdentifier): void {
      if (!isBad(node.name)) return;
      if (isLabelOrExport(node) || (properties === "always" && definesProperty(node))) report(node);
      needsScopes ||= !(
        node.parent.type === "MemberExpression" &&
        !node.parent.computed &&
        node.parent.property === node
      );
    }

    function checkUse({ identifier, init }: Reference): void {
      const { parent } = identifier;
      if (init || parent.type === "CallExpression" || parent.type === "NewExpression") return;
      if (parent.type === "AssignmentPattern" && parent.right === identifier) return;
      if (parent.type === "Property" && parent.shorthand && isImportAttribute(parent)) return;
      if (!(ignoreDestructuring && repeatsKey(identifier))) report(identifier);
    }

    function checkVariable({ defs, identifiers: [id], references }: Variable): void {
      if (!id) {
        if (!ignoreGlobals && defs.length === 0) references.forEach(checkUse);
      } else if (defs.some(declaresValue)) {
        const isIgnored = id.parent.type === "ImportSpecifier" ? ignoreImports : ignoreDestructuring;
        if (!(isIgnored && repeatsKey(id))) report(id);
        references.forEach(checkUse);
      }
    }

    return {
      Identifier: checkName,
      PrivateIdentifier: checkName,
      JSXIdentifier: checkName,
      "Program:exit"() {
        if (!needsScopes) return;
        const { scopes, globalScope } = sourceCode.scopeManager;
        for (const scope of scopes)
          for (const variable of scope.variables) if (isBad(variable.name)) checkVariable(variable);
        for (const reference of globalScope.through) if (isBad(reference.identifier.name)) checkUse(reference);
      },
    };
  },
});

/** Underscores at either end, and those of a `CONSTANT_NAME`, do not count. */
function isSnakeCase(name: string): boolean {
  return name.includes("_") && /[^_]_+[^_]/.test(name) && name !== name.toUpperCase();
}

/** Types, enums and signatures without a body are left alone. */
function declaresValue({ type, node }: Definition): boolean {
  if (type === "Parameter" || type === "FunctionName") return isFunction(node);
  if (type === "ImportBinding") return node.type !== "TSImportEqualsDeclaration";
  return type === "Variable" || type === "ClassName" || type === "CatchClause";
}

function isLabelOrExport(node: AST.Node): boolean {
  const { parent } = node;
  return (
    parent !== null &&
    (("label" in parent && parent.type !== "TSNamedTupleMember" && parent.label === node) ||
      ("exported" in parent && parent.exported === node))
  );
}

function definesProperty(node: AST.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "MemberExpression":
      return (
        parent.property === node &&
        node.type === "Identifier" &&
        !parent.computed &&
        isAssignmentTarget(parent) &&
        isPlainWrite(parent.parent)
      );
    case "Property":
      return (
        parent.key === node &&
        !parent.computed &&
        parent.parent.type === "ObjectExpression" &&
        !isImportAttribute(parent)
      );
    case "MethodDefinition":
    case "PropertyDefinition":
      return parent.key === node && !parent.computed;
    default:
      return false;
  }
}

function isPlainWrite(writer: AST.Node): boolean {
  return writer.type !== "UpdateExpression" && !isLoop(writer) && !isTypeWrapper(writer);
}

/** Whether a variable has the name of the property or the export that it comes from or goes to. */
function repeatsKey(id: AST.Identifier | AST.JSXIdentifier): boolean {
  const value = id.parent.type === "AssignmentPattern" ? id.parent : id;
  const { parent } = value;
  if (parent.type === "ImportSpecifier") return moduleExportName(parent.imported) === id.name;
  return (
    parent.type === "Property" && parent.value === value && !parent.computed && isIdentifierNamed(parent.key, id.name)
  );
}
