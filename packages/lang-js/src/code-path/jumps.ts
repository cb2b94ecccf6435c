import type { CodePathBuilder, Construct, Place } from "@polyglint/core";
import type { BreakStatement, ContinueStatement, LabeledStatement, Node } from "../ast/index.js";

export interface JumpTarget {
  break(): void;
  continue?(): void;
}

/** By statement: loops, switches and labels. */
export type JumpTargets = Map<Node, JumpTarget>;

export function labeled(node: LabeledStatement, flow: CodePathBuilder, targets: JumpTargets): Construct<Node> {
  const exits: Place[] = [];
  targets.set(node, { break: () => flow.jump((from) => exits.push(from)) });
  return {
    leave() {
      if (exits.length > 0) flow.follow([...exits, flow.here]);
    },
  };
}

export function jump(node: BreakStatement | ContinueStatement, flow: CodePathBuilder, targets: JumpTargets): void {
  const kind = node.type === "BreakStatement" ? "break" : "continue";
  const statement = statementLeftBy(node, targets);
  const target = statement && targets.get(statement);
  if (target?.[kind]) target[kind]();
  else flow.jump(() => {});
}

function statementLeftBy(node: BreakStatement | ContinueStatement, targets: JumpTargets): Node | undefined {
  const isBreak = node.type === "BreakStatement";
  for (let outer: Node | null = node.parent; outer && !startsPath(outer); outer = outer.parent) {
    if (outer.type !== "LabeledStatement") {
      if (!node.label && targets.has(outer) && (isBreak || outer.type !== "SwitchStatement")) return outer;
    } else if (outer.label.name === node.label?.name) {
      let body: Node = outer.body;
      if (isBreak) return body.type !== "LabeledStatement" && targets.has(body) ? body : outer;
      while (body.type === "LabeledStatement") body = body.body;
      return body;
    }
  }
  return undefined;
}

function startsPath({ type }: Node): boolean {
  return type === "StaticBlock" || type === "FunctionDeclaration" || type.endsWith("FunctionExpression");
}
