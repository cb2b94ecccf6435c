import type { Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";

/** The nodes that form chains and open no scope, each with the key that leads to the next link. */
const LINK_KEYS = new Map([
  ["BinaryExpression", "left"],
  ["LogicalExpression", "left"],
  ["MemberExpression", "object"],
  ["CallExpression", "callee"],
  ["ConditionalExpression", "alternate"],
  ["IfStatement", "alternate"],
]);

/** A short chain may be a type's name, which must keep its shape. */
const MIN_LINKS = 100;

/**
 * Both libraries recurse once for each link of `a + b + …` or `a.b().c()…`, and generated code has thousands. While
 * `analyze` runs, the rest of each long chain is a flat list of its parts, which has the same references.
 */
export function withFlatChains<Result>(sourceCode: SourceCode, analyze: () => Result): Result {
  const cut: { head: Node; key: string; rest: Node; parts: Node[] }[] = [];
  for (const [type, key] of LINK_KEYS) {
    for (const head of sourceCode.getNodesOfType(type)) {
      const rest = nextLink(head);
      if (!rest || (head.parent && nextLink(head.parent) === head)) continue;
      const links = linksOf(rest);
      if (links.size >= MIN_LINKS) cut.push({ head, key, rest, parts: partsOf(links, sourceCode) });
    }
  }

  for (const { head, key, parts } of cut) Reflect.set(head, key, { type: "SequenceExpression", expressions: parts });
  try {
    return analyze();
  } finally {
    for (const { head, key, rest } of cut) Reflect.set(head, key, rest);
  }
}

function nextLink(node: Node): Node | null | undefined {
  const key = LINK_KEYS.get(node.type);
  return key === undefined ? undefined : Reflect.get(node, key);
}

function linksOf(chain: Node): Set<Node> {
  const links = new Set<Node>();
  for (let link: Node | null | undefined = chain; link && LINK_KEYS.has(link.type); link = nextLink(link))
    links.add(link);
  return links;
}

function partsOf(links: Set<Node>, sourceCode: SourceCode): Node[] {
  const parts = [...links].flatMap((link) => {
    const name = link.type === "MemberExpression" && !link.computed ? link.property : undefined;
    return sourceCode.getChildren(link).filter((child) => !links.has(child) && child !== name);
  });
  return parts.sort((a, b) => a.range[0] - b.range[0]);
}
