import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { thisOwnerOf } from "../../../helpers/functions/this-binding.js";
import { constantInitializerOf, variableOf } from "../../../helpers/scopes/variables.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { unwrap } from "../../../helpers/syntax/wrappers.js";
import { parameterPropertiesOf, parameterName } from "../../../helpers/typescript/members.js";

/** A member with the modifier `private`. */
export interface PrivateMember {
  name: string;
  key: AST.Node;
  /** The last one, where there are overloads, or a getter and a setter. */
  declaration: AST.Node;
  /** The member accesses, and the keys in destructuring patterns, that refer to it. */
  uses: AST.Node[];
}

/** What has members: a class itself if `isStatic`, or else its instances. */
interface Side {
  body: AST.ClassBody;
  isStatic: boolean;
}

/** All `private` members of a file. Without types, a use counts only where the syntax shows the object's class. */
export function privateMembersOf(sourceCode: SourceCode): PrivateMember[] {
  const classes = new Map(sourceCode.getNodesOfType("ClassBody").map((body) => [body, declaredIn(body)]));
  const members = [...classes.values()].flatMap((declared) => [...declared.values()]);
  const names = new Set(members.map(({ name }) => name));
  if (names.size === 0) return [];

  function noteUse(object: AST.Node, name: string | undefined, use: AST.Node): void {
    const side = name !== undefined && names.has(name) && sideOf(sourceCode, object);
    if (side) classes.get(side.body)?.get(slotOf(name, side.isStatic))?.uses.push(use);
  }

  for (const access of sourceCode.getNodesOfType("MemberExpression")) {
    noteUse(access.object, staticPropertyName(access), access);
  }
  for (const { parent, properties } of sourceCode.getNodesOfType("ObjectPattern")) {
    const source = parent.type === "VariableDeclarator" ? parent.init : "right" in parent ? parent.right : undefined;
    for (const property of properties) {
      if (source && property.type === "Property") noteUse(source, staticPropertyName(property), property.key);
    }
  }
  return members;
}

function slotOf(name: string, isStatic: boolean): string {
  return `${isStatic ? "class" : "instance"} ${name}`;
}

function declaredIn(body: AST.ClassBody): Map<string, PrivateMember> {
  const members = new Map<string, PrivateMember>();
  for (const declaration of [...body.body, ...parameterPropertiesOf(body)]) {
    if (declaration.type === "StaticBlock" || declaration.type === "TSIndexSignature") continue;
    if (declaration.accessibility !== "private" || ("kind" in declaration && declaration.kind === "constructor"))
      continue;
    const isParameter = declaration.type === "TSParameterProperty";
    const name = isParameter ? parameterName(declaration) : staticPropertyName(declaration);
    if (name === undefined) continue;
    const key = isParameter ? declaration.parameter : declaration.key;
    members.set(slotOf(name, declaration.static ?? false), { name, key, declaration, uses: [] });
  }
  return members;
}

/** The side that an expression stands for: `this`, a class, a variable of a class's type, or a constant for `this`. */
function sideOf(sourceCode: SourceCode, expression: AST.Node): Side | undefined {
  const node = unwrap(expression);
  if (node.type !== "Identifier") return sideOfThis(node);
  const variable = variableOf(sourceCode, node);
  const type = variable?.identifiers[0]?.typeAnnotation?.typeAnnotation;
  if (type) return sideOfType(sourceCode, type);
  const value = variable && constantInitializerOf(variable);
  return (value && sideOfThis(unwrap(value))) ?? sideOfClass(sourceCode, node, true);
}

function sideOfThis(node: AST.Node): Side | undefined {
  if (node.type !== "ThisExpression" && node.type !== "TSThisType") return undefined;
  const owner = thisOwnerOf(node);
  const member = owner.parent?.type === "ClassBody" ? owner : owner.parent;
  if (member?.parent?.type !== "ClassBody") return undefined;
  return { body: member.parent, isStatic: !("static" in member) || member.static === true };
}

function sideOfType(sourceCode: SourceCode, type: AST.TypeNode): Side | undefined {
  switch (type.type) {
    case "TSTypeReference":
      return sideOfClass(sourceCode, type.typeName, false);
    case "TSTypeQuery":
      return sideOfClass(sourceCode, type.exprName, true);
    case "TSUnionType":
      return type.types.map((member) => sideOfType(sourceCode, member)).find(Boolean);
    default:
      return sideOfThis(type);
  }
}

function sideOfClass(sourceCode: SourceCode, name: AST.Node, isStatic: boolean): Side | undefined {
  const definitions = name.type === "Identifier" ? variableOf(sourceCode, name)?.defs : undefined;
  const body = definitions?.find((definition) => definition.type === "ClassName")?.node.body;
  return body && { body, isStatic };
}
