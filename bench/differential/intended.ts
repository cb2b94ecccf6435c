/**
 * Recognises the differences that docs/differences-from-eslint.md lists, as far as the inputs have them.
 * The compiler's tree decides, so that nothing of ours judges us.
 */
import ts from "typescript";
import type { Difference, Problem } from "./compare-problems.js";
import type { Source } from "./inputs.js";

interface Intention {
  rule: string;
  kind: Difference["kind"];
  what: string;
  /** `node` is the innermost node at the start of the problem. */
  applies(node: ts.Node): boolean;
}

const INTENTIONS: Intention[] = [
  { rule: "callback-return", kind: "missing", what: "a closing optional call", applies: isClosingOptionalCall },
  { rule: "dot-notation", kind: "fix as suggestion", what: "in TypeScript", applies: isInTypeScript },
  { rule: "id-length", kind: "missing", what: "the value of `{ a: a }`", applies: repeatsItsKey },
  { rule: "id-length", kind: "missing", what: "the body of `() => a`", applies: isArrowBody },
  { rule: "no-else-return", kind: "extra", what: "a deeply nested `return`", applies: followsDeepReturn },
  { rule: "no-redeclare", kind: "missing", what: "a type and a value of one name", applies: sharesNameWithType },
  {
    rule: "no-undef",
    kind: "missing",
    what: "a type",
    applies: (node) => !!ts.findAncestor(node, ts.isPartOfTypeNode),
  },
  { rule: "no-useless-return", kind: "fix as suggestion", what: "the compiler may need it", applies: mayBeNeeded },
  { rule: "prefer-template", kind: "fix as suggestion", what: "in a cast, JSX or a call", applies: mayBeTypedExactly },
];

const trees = new WeakMap<Source, ts.SourceFile>();

/** The name of the intended kind to which a difference belongs, if there is one. */
export function intentionOf({ kind, problem }: Difference, source: Source): string | undefined {
  const intention = INTENTIONS.find(
    (entry) => entry.rule === problem.rule && entry.kind === kind && entry.applies(nodeOf(problem, source)),
  );
  return intention && `${problem.rule}: ${kind}, ${intention.what}`;
}

/** Whether `no-else-return` and `no-lonely-if` both report one `else` block. Only one of the fixes can be applied. */
export function hasContestedElse(problems: Problem[], source: Source): boolean {
  const nodesOf = (rule: string): ts.Node[] =>
    problems.filter((problem) => problem.rule === rule).map((problem) => nodeOf(problem, source));
  const blocks = nodesOf("no-else-return");
  return nodesOf("no-lonely-if").some(({ parent }) => blocks.includes(parent));
}

function nodeOf({ start: [line, column] }: Problem, source: Source): ts.Node {
  const file = trees.get(source) ?? ts.createSourceFile(source.name, source.text, ts.ScriptTarget.Latest, true);
  trees.set(source, file);
  return nodeAt(file, file.getPositionOfLineAndCharacter(line - 1, column - 1));
}

function nodeAt(node: ts.Node, offset: number): ts.Node {
  const holds = (child: ts.Node): boolean => child.getStart() <= offset && offset < child.end;
  return ts.forEachChild(node, (child) => (holds(child) ? nodeAt(child, offset) : undefined)) ?? node;
}

function isInTypeScript(node: ts.Node): boolean {
  return /\.tsx?$/.test(node.getSourceFile().fileName);
}

function isClosingOptionalCall({ parent: call }: ts.Node): boolean {
  if (!ts.isCallChain(call) || !ts.isExpressionStatement(call.parent)) return false;
  const block = call.parent.parent;
  return ts.isBlock(block) && ts.isFunctionLike(block.parent) && block.statements.at(-1) === call.parent;
}

function repeatsItsKey(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isPropertyAssignment(parent) && parent.initializer === node && parent.name.getText() === node.getText();
}

function isArrowBody(node: ts.Node): boolean {
  return ts.isArrowFunction(node.parent) && node.parent.body === node;
}

/** Whether all branches before an `else` return, one of them only through `if … else` within `if … else`. */
function followsDeepReturn(branch: ts.Node): boolean {
  let depth = 0;
  for (let node = branch; ts.isIfStatement(node.parent) && node.parent.elseStatement === node; node = node.parent) {
    depth = Math.max(depth, returnDepth(node.parent.thenStatement));
  }
  return depth > 1 && depth < Infinity;
}

/** Through how many levels of `if … else` a statement is certain to return. Infinite if it is not certain to. */
function returnDepth(node: ts.Node | undefined): number {
  if (!node) return Infinity;
  if (ts.isBlock(node)) return Math.min(...node.statements.map(returnDepth));
  if (ts.isIfStatement(node)) return 1 + Math.max(returnDepth(node.thenStatement), returnDepth(node.elseStatement));
  return ts.isReturnStatement(node) ? 0 : Infinity;
}

function sharesNameWithType(node: ts.Node): boolean {
  const types = node
    .getSourceFile()
    .statements.filter((s) => ts.isInterfaceDeclaration(s) || ts.isTypeAliasDeclaration(s));
  return types.some(({ name }) => name.text === node.getText());
}

/** Whether a `return` is in a `case`, or in a function with a result. */
function mayBeNeeded(statement: ts.Node): boolean {
  const owner = ts.findAncestor(statement, (node) => ts.isFunctionLike(node) || ts.isCaseClause(node));
  if (!owner || !isInTypeScript(owner)) return false;
  if (!ts.isFunctionLike(owner)) return true;
  return owner.type ? owner.type.kind !== ts.SyntaxKind.VoidKeyword : returnsValue(owner);
}

function returnsValue(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return node.expression !== undefined;
  return ts.forEachChild(node, (child) => !ts.isFunctionLike(child) && returnsValue(child)) ?? false;
}

function mayBeTypedExactly(node: ts.Node): boolean {
  const keepsType = (outer: ts.Node): boolean =>
    ts.isAsExpression(outer) ||
    ts.isSatisfiesExpression(outer) ||
    ts.isJsxExpression(outer) ||
    (ts.isCallOrNewExpression(outer) && outer.expression.end <= node.pos);
  return isInTypeScript(node) && ts.findAncestor(node, keepsType) !== undefined;
}
