/** Code paths on demand. Listening to their events has a whole file analysed, where most rules need few functions. */
import type { CodePath, CodePathSegment, Place } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { withoutSegment, withSegment } from "./code-paths.js";
import { isFunction } from "../functions/functions.js";
import { isForeignScript, statementsOf } from "../syntax/statements.js";

/** `place` has the reachable segments that the node is in: none in dead code, several in `finally`. */
type Visit = (node: Node, place: Place) => void;

function ownsPath(node: Node): boolean {
  return isFunction(node) || node.type === "StaticBlock" || node.type === "Program";
}

/** The function, static block or program that is the node or lies around it. */
export function pathOwnerOf(node: Node): Node {
  let owner = node;
  while (!ownsPath(owner) && owner.parent) owner = owner.parent;
  return owner;
}

/** Visits the nodes on an owner's own code path, and gives that path. Nothing happens where the analysis is off. */
export function followPath(
  sourceCode: SourceCode,
  owner: Node,
  { enter, exit }: { enter?: Visit; exit?: Visit },
): CodePath | undefined {
  let path: CodePath | undefined;
  let place: Place = [];
  let depth = 0;
  sourceCode.traceCodePath(owner, {
    enter(node) {
      if (depth === 1) enter?.(node, place);
      return depth === 1;
    },
    exit(node) {
      if (depth === 1) exit?.(node, place);
    },
    event(name, subject) {
      if (name === "onCodePathStart") {
        if (depth++ === 0) path = subject as CodePath;
      } else if (name === "onCodePathEnd") depth--;
      else if (depth !== 1) return;
      else if (name === "onCodePathSegmentStart") place = withSegment(place, subject as CodePathSegment);
      else if (name === "onCodePathSegmentEnd") place = withoutSegment(place, subject as CodePathSegment);
    },
  });
  return path;
}

/** Whether the end of a function or of a `case` can be reached. */
export function isEndReachable(sourceCode: SourceCode, node: Node): boolean {
  const last = isFunction(node) ? node.body : statementsOf(node)?.at(-1);
  if (endsInJump(last)) return false;

  const owner = pathOwnerOf(node);
  const known = sourceCode.memo(reachedEndsByOwner);
  if (!known.has(owner)) {
    const ends = new Set<Node>();
    followPath(sourceCode, owner, {
      exit: (left, place) => place.length > 0 && (left === owner || left.type === "SwitchCase") && ends.add(left),
    });
    known.set(owner, ends);
  }
  return known.get(owner)!.has(node);
}

/** Whether the last statement on every branch is a jump. That settles most functions without their code path. */
function endsInJump(statement: Node | null | undefined): boolean {
  let node = statement;
  while (node?.type === "BlockStatement" || (node?.type === "IfStatement" && endsInJump(node.consequent))) {
    node = node.type === "BlockStatement" ? node.body.at(-1) : node.alternate;
  }
  return node != null && isJump(node);
}

function reachedEndsByOwner(): Map<Node, Set<Node>> {
  return new Map();
}

/** The owners whose path may have dead code, to judge by their syntax. All others have none. */
export function ownersWithDeadCode(sourceCode: SourceCode): ReadonlySet<Node> {
  return sourceCode.memo(findOwnersWithDeadCode);
}

function findOwnersWithDeadCode(sourceCode: SourceCode): Set<Node> {
  // A `catch` is dead if nothing in its `try` can throw.
  const suspects: Node[] = [...sourceCode.getNodesOfType("TryStatement")];
  function checkList(list: Node): void {
    const statements = statementsOf(list)!;
    for (let index = 0; index < statements.length - 1; index++)
      if (mayNeverEnd(statements[index]!)) suspects.push(list);
  }
  for (const type of ["Program", "BlockStatement", "SwitchCase", "StaticBlock", "TSModuleBlock"] as const) {
    for (const list of sourceCode.getNodesOfType(type)) checkList(list);
  }
  for (const part of statementsOf(sourceCode.ast) ?? []) if (isForeignScript(part)) checkList(part);
  for (const type of ["ForStatement", "DoWhileStatement"] as const) {
    for (const loop of sourceCode.getNodesOfType(type)) if (mayNeverEnd(loop.body)) suspects.push(loop);
  }
  return new Set(suspects.map(pathOwnerOf));
}

function isJump({ type }: Node): boolean {
  return (
    type === "ReturnStatement" || type === "BreakStatement" || type === "ThrowStatement" || type === "ContinueStatement"
  );
}

/** It looks only at the end of a list, as a statement that stops earlier makes that list a suspect by itself. */
export function mayNeverEnd(statement: Node): boolean {
  for (let node: Node | null | undefined = statement; node;) {
    switch (node.type) {
      case "BlockStatement":
        node = node.body.at(-1);
        break;
      case "IfStatement":
        node = node.alternate && mayNeverEnd(node.consequent) ? node.alternate : undefined;
        break;
      case "ForStatement":
      case "WhileStatement":
        return !node.test || node.test.type === "Literal";
      case "DoWhileStatement":
        return node.test.type === "Literal";
      case "SwitchStatement": {
        const last: Node | undefined = node.cases.some(({ test }) => !test)
          ? node.cases.at(-1)!.consequent.at(-1)
          : undefined;
        node = last?.type === "BreakStatement" && !last.label ? undefined : last;
        break;
      }
      case "MatchStatement":
        return node.cases.every(({ body }) => mayNeverEnd(body));
      case "LabeledStatement":
      case "WithStatement":
        node = node.body;
        break;
      case "TSModuleDeclaration":
        node = node.body?.body.at(-1);
        break;
      case "ExportNamedDeclaration":
        node = node.declaration;
        break;
      default:
        return isJump(node);
    }
  }
  return false;
}
