/** The grammar of types, which decides where one needs parentheses, and the parts of types that fixes rearrange. */
import type { Fix } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { replaceCode } from "../fixes/edits.js";
import { findVariable } from "../scopes/variables.js";
import { isParenthesized } from "../text/parentheses.js";
import { contains } from "../text/ranges.js";

/** From the form that binds most loosely to the one that binds most tightly. */
const FORMS = ["function", "union", "intersection", "prefix", "primary"] as const;
export type TypeForm = (typeof FORMS)[number];

const FORM_OF: Partial<Record<AST.NodeType, TypeForm>> = {
  TSFunctionType: "function",
  TSConstructorType: "function",
  TSConditionalType: "function",
  TSUnionType: "union",
  TSIntersectionType: "intersection",
  TSTypeOperator: "prefix",
  TSInferType: "prefix",
};

export function formOfType(type: AST.Node): TypeForm {
  return FORM_OF[type.type] ?? "primary";
}

function formExpectedAt(node: AST.Node): TypeForm {
  const parent = node.parent!;
  switch (parent.type) {
    case "TSArrayType":
    case "TSOptionalType":
      return "primary";
    case "TSIndexedAccessType":
      return parent.objectType === node ? "primary" : "function";
    case "TSTypeOperator":
    case "TSIntersectionType":
      return "prefix";
    case "TSUnionType":
      return "intersection";
    case "TSConditionalType":
      return parent.checkType === node || parent.extendsType === node ? "union" : "function";
    default:
      return "function";
  }
}

function fitted(text: string, form: TypeForm, expected: TypeForm): string {
  return FORMS.indexOf(form) < FORMS.indexOf(expected) ? `(${text})` : text;
}

/** The text of a type for a place where the grammar expects this form. */
export function typeTextAs(expected: TypeForm, sourceCode: SourceCode, type: AST.Node): string {
  return fitted(sourceCode.getText(type), formOfType(type), expected);
}

/** The text of a type of this form for the place of a node, in parentheses if it needs them there. */
export function typeTextInPlaceOf(sourceCode: SourceCode, node: AST.Node, text: string, form: TypeForm): string {
  return isParenthesized(sourceCode, node) ? text : fitted(text, form, formExpectedAt(node));
}

/** Replaces a type, and adds the parentheses and the spaces that the new one needs there. */
export function replaceType(sourceCode: SourceCode, node: AST.Node, text: string, form: TypeForm = "primary"): Fix {
  return replaceCode(sourceCode, node.range, typeTextInPlaceOf(sourceCode, node, text, form));
}

/** The uses of the type `this` in a node. */
export function thisTypesIn(sourceCode: SourceCode, node: AST.Node): AST.TSThisType[] {
  return sourceCode.getNodesOfType("TSThisType").filter((type) => contains(node, type));
}

/** Whether a name means the built-in type at a node, because the file declares no type of that name. */
export function isBuiltInType(sourceCode: SourceCode, name: string, at: AST.Node): boolean {
  for (let variable = findVariable(sourceCode.getScope(at), name); variable;) {
    if (variable.defs.some(({ isTypeDefinition }) => isTypeDefinition)) return false;
    variable = variable.scope.upper ? findVariable(variable.scope.upper, name) : undefined;
  }
  return true;
}

/** The name that a type reference has, unless it is a qualified one. */
export function referencedName(type: AST.Node): string | undefined {
  return type.type === "TSTypeReference" && type.typeName.type === "Identifier" ? type.typeName.name : undefined;
}
