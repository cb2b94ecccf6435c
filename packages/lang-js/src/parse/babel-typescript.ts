import type { RawNode } from "./raw-tree.js";
import { skipTrivia } from "./trivia.js";

type Reshape = (node: RawNode, parent: RawNode | undefined, text: string) => RawNode;

/** Brings one node of Babel 7's TypeScript tree to TS-ESTree. Its children are still Babel's, and come later. */
export function reshapeTypeScript(original: RawNode, parent: RawNode | undefined, text: string): RawNode {
  const node = withoutParentheses(original);
  if (node.typeParameters?.type === "TSTypeParameterInstantiation") rename(node, "typeParameters", "typeArguments");
  return RESHAPES.get(node.type)?.(node, parent, text) ?? node;
}

const RESHAPES = new Map<string, Reshape>([
  ["TSCallSignatureDeclaration", signature],
  ["TSConstructSignatureDeclaration", signature],
  ["TSConstructorType", signature],
  ["TSFunctionType", signature],
  ["TSMethodSignature", signature],
  ["TSTypeParameter", typeParameter],
  ["TSMappedType", mappedType],
  ["TSEnumDeclaration", enumDeclaration],
  ["TSModuleDeclaration", moduleDeclaration],
  ["TSModuleBlock", moduleBlock],
  ["TSExpressionWithTypeArguments", heritage],
  ["TSImportType", importType],
  ["TSLiteralType", literalType],
  ["TSImportEqualsDeclaration", importEquals],
  ["TSTypePredicate", typePredicate],
  ["TSTypeQuery", typeQuery],
  ["AssignmentPattern", parameterWithDefault],
  ["MethodDefinition", method],
  ["TSAbstractMethodDefinition", method],
  ["PropertyDefinition", member],
  ["AccessorProperty", member],
  ["TSAbstractPropertyDefinition", member],
  ["TSAbstractAccessorProperty", member],
]);

function withoutParentheses(type: RawNode): RawNode {
  let inner = type;
  while (inner.type === "TSParenthesizedType") inner = inner.typeAnnotation;
  return inner;
}

function rename(node: RawNode, from: string, to: string): RawNode {
  node[to] = node[from];
  node[from] = undefined;
  return node;
}

function signature(node: RawNode): RawNode {
  return rename(rename(node, "parameters", "params"), "typeAnnotation", "returnType");
}

function typeParameter(node: RawNode, _parent: unknown, text: string): RawNode {
  return { ...node, name: nameOf(node, text) };
}

/** Babel gives a type parameter's name as a string, after any of the modifiers `const`, `in` and `out`. */
function nameOf(parameter: RawNode, text: string): RawNode {
  const word = /(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{\w+\}|\\)+/uy;
  let start = parameter.range[0];
  for (let modifiers = ["const", "in", "out"].filter((key) => parameter[key]).length; ; modifiers--) {
    word.lastIndex = start;
    word.test(text);
    if (modifiers === 0) return { type: "Identifier", name: parameter.name, range: [start, word.lastIndex] };
    start = skipTrivia(text, word.lastIndex);
  }
}

function mappedType({ typeParameter, ...node }: RawNode, _parent: unknown, text: string): RawNode {
  return { ...node, key: nameOf(typeParameter, text), constraint: typeParameter.constraint };
}

function enumDeclaration({ members, ...node }: RawNode, _parent: unknown, text: string): RawNode {
  return { ...node, body: { type: "TSEnumBody", members, range: [skipTrivia(text, node.id.range[1]), node.range[1]] } };
}

/** `namespace a.b {}` is one declaration with a qualified name, where Babel nests two. */
function moduleDeclaration(node: RawNode): RawNode {
  let { id, body } = node;
  for (; body?.type === "TSModuleDeclaration"; body = body.body) {
    id = { type: "TSQualifiedName", left: id, right: body.id, range: [id.range[0], body.id.range[1]] };
  }
  return { ...node, id, body };
}

function moduleBlock(node: RawNode): RawNode {
  for (const statement of node.body) {
    const { expression } = statement;
    if (statement.type !== "ExpressionStatement" || expression.type !== "Literal") break;
    if (typeof expression.value !== "string" || expression.extra?.parenthesized) break;
    statement.directive = expression.raw.slice(1, -1);
  }
  return node;
}

function heritage(node: RawNode, parent: RawNode | undefined): RawNode {
  const type = parent?.type === "TSInterfaceDeclaration" ? "TSInterfaceHeritage" : "TSClassImplements";
  return { ...node, type, expression: toMemberExpression(node.expression) };
}

function toMemberExpression(name: RawNode): RawNode {
  if (name.type !== "TSQualifiedName") return name;
  const { left, right, range } = name;
  return { type: "MemberExpression", object: toMemberExpression(left), property: right, computed: false, range };
}

function importType(node: RawNode): RawNode {
  return rename(node, "argument", "source");
}

function literalType(node: RawNode): RawNode {
  const { type, quasis, expressions } = node.literal;
  if (type !== "TemplateLiteral" || expressions.length === 0) return node;
  return { type: "TSTemplateLiteralType", quasis, types: expressions, range: node.range };
}

function importEquals({ isExport, ...node }: RawNode, _parent: unknown, text: string): RawNode {
  node.phase = undefined;
  if (!isExport) return node;
  const declaration = { ...node, range: [skipTrivia(text, node.range[0] + "export".length), node.range[1]] };
  return { type: "ExportNamedDeclaration", declaration, specifiers: [], exportKind: "value", range: node.range };
}

function typePredicate(node: RawNode): RawNode {
  if (node.typeAnnotation) node.typeAnnotation.range = withoutParentheses(node.typeAnnotation.typeAnnotation).range;
  return node;
}

/** In `typeof this.a`, `this` is an expression and not a name. */
function typeQuery(node: RawNode): RawNode {
  let [holder, key] = [node, "exprName"];
  while (holder[key].type === "TSQualifiedName") [holder, key] = [holder[key], "left"];
  if (holder[key].name === "this") holder[key] = { type: "ThisExpression", range: holder[key].range };
  return node;
}

function parameterWithDefault(node: RawNode): RawNode {
  const { decorators, ...left } = node.left;
  return decorators?.length ? { ...node, decorators, left } : node;
}

function method(node: RawNode): RawNode {
  const { value, typeParameters } = node;
  if (typeParameters) Object.assign(value, { typeParameters, range: [typeParameters.range[0], value.range[1]] });
  if (!value.body) value.type = "TSEmptyBodyFunctionExpression";
  return member({ ...node, typeParameters: undefined });
}

function member({ abstract, ...node }: RawNode): RawNode {
  return abstract && !node.type.startsWith("TS") ? { ...node, type: `TSAbstract${node.type}` } : node;
}
