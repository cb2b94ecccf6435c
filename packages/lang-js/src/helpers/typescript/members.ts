/** The members of classes, interfaces and object types. */
import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../syntax/members.js";
import { nextTokenStart } from "../text/scan.js";

/** A member's name, for options and messages: `size`, `#size`, or `[Symbol.iterator]` for a computed key. */
export function memberName(sourceCode: SourceCode, member: AST.Node & { key: AST.Node }): string {
  const { key } = member;
  return (
    staticPropertyName(member) ?? (key.type === "PrivateIdentifier" ? `#${key.name}` : `[${sourceCode.getText(key)}]`)
  );
}

/** Where a member or a parameter starts once its decorators are over. Its modifiers stand there. */
export function startAfterDecorators(sourceCode: SourceCode, node: AST.Node): number {
  const last = "decorators" in node ? node.decorators?.at(-1) : undefined;
  return last ? nextTokenStart(sourceCode, last.range[1]) : node.range[0];
}

/** The constructor that has a body. */
export function constructorOf({ body }: AST.ClassBody): AST.FunctionExpression | undefined {
  for (const member of body) {
    const isConstructor = member.type === "MethodDefinition" && member.kind === "constructor";
    if (isConstructor && member.value.type === "FunctionExpression") return member.value;
  }
  return undefined;
}

/** The fields that a class declares in its constructor's parameters. */
export function parameterPropertiesOf(body: AST.ClassBody): AST.TSParameterProperty[] {
  return constructorOf(body)?.params.filter((parameter) => parameter.type === "TSParameterProperty") ?? [];
}

/** The part of a parameter that has its type annotation: without modifiers and without a default value. */
export function bindingOf(parameter: AST.Parameter): AST.Node & AST.Annotated {
  const node = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
  const left = node.type === "AssignmentPattern" ? node.left : undefined;
  return left?.type === "Identifier" || left?.type === "ObjectPattern" || left?.type === "ArrayPattern" ? left : node;
}

/** Undefined for a parameter that is destructured. */
export function parameterName(parameter: AST.Parameter): string | undefined {
  const binding = bindingOf(parameter);
  const name = binding.type === "RestElement" ? binding.argument : binding;
  return name.type === "Identifier" ? name.name : undefined;
}
