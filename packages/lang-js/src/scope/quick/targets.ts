/** Steps for a target: the name, member or pattern that a declarator, a parameter, an assignment or a loop fills. */
import type { ForInStatement, ForOfStatement, Identifier, Node } from "../../ast/index.js";
import type { Definition } from "../types.js";
import { READ, WRITE } from "./model.js";
import { refuseDecorators } from "./steps.js";
import { type Step, UNSUPPORTED, type Walker } from "./walker.js";

/** The key under which each kind of target holds smaller ones. */
const INNER_KEYS = new Map([
  ["ArrayPattern", "elements"],
  ["ObjectPattern", "properties"],
  ["Property", "value"],
  ["AssignmentPattern", "left"],
  ["RestElement", "argument"],
  ["TSParameterProperty", "parameter"],
]);

/** A target and all the targets in it, each before those that it holds. */
function piecesOf(target: Node, pieces: Node[] = []): Node[] {
  refuseDecorators(undefined, target);
  pieces.push(target);
  if (target.type === "Identifier" || target.type === "MemberExpression") return pieces;
  const key = INNER_KEYS.get(target.type);
  if (key === undefined) throw UNSUPPORTED;
  const inner: Node | (Node | null)[] = Reflect.get(target, key);
  for (const piece of Array.isArray(inner) ? inner : [inner]) if (piece) piecesOf(piece, pieces);
  return pieces;
}

function namesIn(target: Node): Identifier[] {
  if (target.type === "Identifier" && !target.decorators?.length) return [target];
  return piecesOf(target).filter((piece) => piece.type === "Identifier");
}

/** Declares each name, as a definition of the node that the target belongs to. */
export function declare(type: Definition["type"]): Step<Node> {
  return (walker, target) => {
    const owner = target.parent!;
    const declaration = owner.type === "VariableDeclarator" ? owner.parent : null;
    const scope = declaration?.kind === "var" ? walker.scope.variableScope : walker.scope;
    for (const name of namesIn(target)) {
      const definition = walker.define(type, name, owner, declaration, scope);
      if (definition.type === "Parameter") definition.rest = name.parent.type === "RestElement";
    }
  };
}

/** Writes to each name all that it can get: each default value around it, and then the value of the whole target. */
export const fill: Step<Node> = (walker, target) => {
  const owner = target.parent!;
  const isAssigned =
    owner.type === "AssignmentExpression" || owner.type === "ForInStatement" || owner.type === "ForOfStatement";
  const value = isAssigned ? owner.right : owner.type === "VariableDeclarator" ? owner.init : null;
  const assignment = isAssigned ? owner : undefined;
  for (const name of namesIn(target)) {
    if (name !== target) writeDefaults(walker, name, name.parent, owner, assignment);
    if (value) walker.write(name, WRITE, value, !isAssigned, assignment);
  }
  if (target.type !== "Identifier") visitOperands(walker, target);
};

/** Climbs from a name to the owner of its target, and writes on the way back, so the outermost default is first. */
function writeDefaults(walker: Walker, name: Identifier, piece: Node, owner: Node, assignment?: Node): void {
  if (piece === owner) return;
  writeDefaults(walker, name, piece.parent!, owner, assignment);
  if (piece.type === "AssignmentPattern") walker.write(name, WRITE, piece.right, !assignment, assignment);
}

/** Visits the ordinary expressions in a pattern. */
function visitOperands(walker: Walker, target: Node): void {
  const startOf = (piece: Node): number => (piece.type === "AssignmentPattern" ? piece.right : piece).range[0];
  const holders = piecesOf(target).filter((piece) => operandsOf(piece).length > 0);
  for (const piece of holders.sort((a, b) => startOf(a) - startOf(b))) walker.visitAll(operandsOf(piece));
}

const NO_OPERANDS: readonly Node[] = [];

function operandsOf(piece: Node): readonly Node[] {
  if (piece.type === "AssignmentPattern") return [piece.right];
  if (piece.type === "MemberExpression") return piece.computed ? [piece.property, piece.object] : [piece.object];
  return piece.type === "Property" && piece.computed ? [piece.key] : NO_OPERANDS;
}

/** The target of `a.b = c`, `a += b` or `a++`, which is no pattern. */
export const modify: Step<Node> = (walker, target) => {
  const owner = target.parent!;
  if (target.type === "MemberExpression") walker.visit(target);
  else if (target.type !== "Identifier") throw UNSUPPORTED;
  else walker.write(target, READ | WRITE, owner.type === "AssignmentExpression" ? owner.right : null, false);
};

/** The names in `for (const a of b)` start each turn with a value from `b`. */
export const fillEachTurn: Step<ForInStatement | ForOfStatement> = (walker, loop) => {
  if (loop.left.type !== "VariableDeclaration") return;
  for (const name of namesIn(loop.left.declarations[0]!.id)) walker.write(name, WRITE, loop.right, true);
};

/** Visits the type of a target, which stands on the name in `private a: T = b`. */
export const annotation: Step<Node> = (walker, target) => {
  let piece = target.type === "TSParameterProperty" ? target.parameter : target;
  if (piece.type === "AssignmentPattern") piece = piece.left;
  if ("typeAnnotation" in piece) walker.visit(piece.typeAnnotation);
};
