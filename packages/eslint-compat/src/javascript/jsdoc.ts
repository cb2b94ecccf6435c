import type { Comment, Node, SourceCode } from "@polyglint/lang-js";

const DOCUMENTABLE = new Set([
  "ArrowFunctionExpression",
  "ClassDeclaration",
  "ClassExpression",
  "FunctionDeclaration",
  "FunctionExpression",
]);

/** A comment on one of these constructs also describes the parts that it defines, exports or evaluates to. */
const DESCRIBED_PARTS: Partial<Record<string, string[]>> = {
  ExportDefaultDeclaration: ["declaration"],
  ExportNamedDeclaration: ["declaration"],
  TSExportAssignment: ["expression"],
  ExpressionStatement: ["expression"],
  ReturnStatement: ["argument"],

  VariableDeclaration: ["declarations"],
  VariableDeclarator: ["init"],
  AssignmentExpression: ["right"],
  AccessorProperty: ["value"],
  MethodDefinition: ["value"],
  Property: ["value"],
  PropertyDefinition: ["value"],

  ArrayExpression: ["elements"],
  ConditionalExpression: ["consequent", "alternate"],
  LogicalExpression: ["left", "right"],
  SequenceExpression: ["expressions"],
  TSAsExpression: ["expression"],
  TSNonNullExpression: ["expression"],
  TSSatisfiesExpression: ["expression"],
  TSTypeAssertion: ["expression"],
  // As in `function () {}.bind(this)`.
  MemberExpression: ["object"],
  CallExpression: ["callee"],
};

/** The JSDoc comment of a function or a class: that of the nearest construct that defines it, or else its own. */
export function jsDocCommentOf(node: Node, sourceCode: SourceCode): Comment | null {
  if (!DOCUMENTABLE.has(node.type)) return null;
  // A comment above a function that is called at once is about the call, and is often the file's header.
  const definitions = node.parent?.type === "CallExpression" ? [] : definitionsOf(node);
  return [...definitions, node].flatMap((place) => jsDocTouching(place, sourceCode) ?? [])[0] ?? null;
}

/** From the inside out. */
function* definitionsOf(part: Node): Generator<Node> {
  const { parent } = part;
  if (!parent) return;
  const parts = DESCRIBED_PARTS[parent.type]?.flatMap((key): unknown => Reflect.get(parent, key));
  if (!parts?.includes(part)) return;
  yield parent;
  yield* definitionsOf(parent);
}

/** Neither an empty line nor another comment may come between a JSDoc comment and its subject. */
function jsDocTouching(node: Node, sourceCode: SourceCode): Comment | undefined {
  const comment = sourceCode.getCommentsBefore(node).at(-1);
  if (!comment || !sourceCode.text.startsWith("/**", comment.range[0]) || comment.value === "") return undefined;
  const lineBreaks = sourceCode.text.slice(comment.range[1], node.range[0]).match(/\r\n?|[\n\u2028\u2029]/g) ?? [];
  return lineBreaks.length < 2 ? comment : undefined;
}
