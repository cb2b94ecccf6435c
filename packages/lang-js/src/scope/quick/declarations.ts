import type { ClassNode, FunctionLike, Node, Parameter, Statement, VariableDeclaration } from "../../ast/index.js";
import { type ScopeBuilder, UNSUPPORTED } from "./builder.js";
import { visitPattern, writeBinding } from "./patterns.js";
import { visitType } from "./types.js";
import { visit, visitAll } from "./values.js";

export function visitVariables(builder: ScopeBuilder, declaration: VariableDeclaration): void {
  const scope = declaration.kind === "var" ? builder.scope.variableScope : builder.scope;
  for (const declarator of declaration.declarations) {
    const { id, init } = declarator;
    visitPattern(builder, id, (name, defaults) => {
      builder.define("Variable", name, declarator, declaration, scope);
      writeBinding(builder, name, defaults, init);
    });
    visit(builder, init);
    visitType(builder, id.typeAnnotation);
  }
}

export function visitFunction(builder: ScopeBuilder, node: FunctionLike): void {
  const { id, body } = node;
  if (id) {
    if (node.type === "FunctionExpression") builder.open("function-expression-name", node);
    builder.define("FunctionName", id, node);
  }
  builder.open("function", node, body?.type === "BlockStatement" && hasUseStrict(body.body));
  if (node.type !== "ArrowFunctionExpression") builder.declareImplicit("arguments");
  for (const parameter of node.params) {
    defineParameter(builder, parameter, node);
    visitType(builder, annotationOf(parameter));
  }
  visitType(builder, node.returnType);
  visitType(builder, node.typeParameters);
  if (body?.type === "BlockStatement") visitAll(builder, body.body);
  else visit(builder, body);
  builder.close(node);
}

export function defineParameter(builder: ScopeBuilder, parameter: Parameter, owner: Node): void {
  visitPattern(builder, parameter, (name, defaults, isRest) => {
    const definition = builder.define("Parameter", name, owner);
    if (definition.type === "Parameter") definition.rest = isRest;
    writeBinding(builder, name, defaults, undefined);
  });
}

export function annotationOf(parameter: Parameter): Node | null | undefined {
  if (parameter.type === "TSParameterProperty") return annotationOf(parameter.parameter);
  const annotated = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  return "typeAnnotation" in annotated ? annotated.typeAnnotation : undefined;
}

export function hasUseStrict(statements: readonly Statement[]): boolean {
  for (const statement of statements) {
    if (statement.type !== "ExpressionStatement" || typeof statement.directive !== "string") return false;
    if (statement.directive === "use strict") return true;
  }
  return false;
}

export function visitClass(builder: ScopeBuilder, node: ClassNode): void {
  const { id } = node;
  if (node.decorators?.length) throw UNSUPPORTED;
  if (id && node.type === "ClassDeclaration") builder.define("ClassName", id, node);
  builder.open("class", node, true);
  if (id) builder.define("ClassName", id, node);
  visit(builder, node.superClass);
  visitType(builder, node.typeParameters);
  visitType(builder, node.superTypeArguments);
  for (const heritage of node.implements ?? []) visitType(builder, heritage);

  for (const member of node.body.body) {
    if (member.type === "TSIndexSignature") {
      visitType(builder, member);
    } else if (member.type === "StaticBlock") {
      builder.open("class-static-block", member);
      visitAll(builder, member.body);
      builder.close(member);
    } else {
      if (member.decorators?.length) throw UNSUPPORTED;
      if (member.computed) visit(builder, member.key);
      if (member.type === "MethodDefinition" || member.type === "TSAbstractMethodDefinition") {
        visitFunction(builder, member.value);
        continue;
      }
      if (member.value) {
        builder.open("class-field-initializer", member.value);
        visit(builder, member.value);
        builder.close(member.value);
      }
      visitType(builder, member.typeAnnotation);
    }
  }
  builder.close(node);
}
