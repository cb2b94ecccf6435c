import { buildCodePaths, type CodePathAnalyzer, type Fork } from "@polyglint/core";
import { hasBlock, type Node, typeOf } from "../syntax/nodes.js";

export function createCodePathAnalyzer(): CodePathAnalyzer<Node> {
  // `@else` is a sibling of its `@if`, not a child, so the one hands its fork to the other.
  const forks = new Map<Node, Fork>();

  return buildCodePaths<Node>((node, flow) => {
    const type = typeOf(node);
    switch (type) {
      case "Stylesheet":
      case "Mixin":
      case "Function":
        return flow.path(type.toLowerCase());
      case "Include":
        // The mixin decides whether its content block runs.
        return hasBlock(node) ? flow.path("content") : undefined;
      case "If":
      case "ElseIf":
      case "Else": {
        const fork = (forks.get(node) ?? flow.fork()).branch();
        const next = type === "Else" ? undefined : nextBranchOf(node);
        if (next) return void forks.set(next, fork);
        return { leave: () => (type === "Else" ? fork : fork.branch()).join() };
      }
      case "Each":
      case "For":
      case "While": {
        const loop = flow.loop();
        const isEndless = type === "While" && node.type === "atrule" && /^\(?\s*true\s*\)?$/.test(node.params);
        if (!isEndless) loop.mayExit();
        flow.follow([flow.here]);
        return { leave: () => loop.end() };
      }
      case "Return":
        return { leave: () => flow.return() };
      case "Error":
        return { leave: () => flow.throw() };
      default:
        return undefined;
    }
  });
}

function nextBranchOf(node: Node): Node | undefined {
  let next = node.next();
  while (next?.type === "comment") next = next.next();
  return next && typeOf(next).startsWith("Else") ? next : undefined;
}
