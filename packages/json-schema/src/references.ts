/** The links of `$ref`, for any language that holds JSON's data. */
import { type Link, type Links, nearestSpelling, type Range, urlLink } from "@polyglint/core";

/** A parsed text, seen as data. */
export interface DataTree<Node> {
  root: Node;
  /** The members of an object, or the items of a list by their index. */
  entriesOf(node: Node): Iterable<readonly [string, Node]>;
  /** The range is without quotes. */
  stringOf(node: Node): { value: string; range: Range } | undefined;
}

/** What stands under these keys is data, in which `$ref` means nothing. */
const LITERAL_KEYS = new Set(["example", "examples", "const", "enum"]);

/** The text is parsed only if it has a `$ref`, or once a pointer leads into it. */
export function referenceLinks<Node>(text: string, parse: () => DataTree<Node> | undefined): Links {
  let parsed: { tree: DataTree<Node> | undefined } | undefined;
  const treeOf = (): DataTree<Node> | undefined => (parsed ??= { tree: parse() }).tree;
  const members = new Map<Node, Map<string, Node>>();

  function lookUp(pointer: string): string[] {
    const tree = treeOf();
    if (!tree || !pointer.startsWith("/")) return [pointer];
    const steps = pointer.split("/").slice(1);
    let node = tree.root;
    for (const [depth, step] of steps.entries()) {
      if (!members.has(node)) members.set(node, new Map(tree.entriesOf(node)));
      const entries = members.get(node)!;
      const next = entries.get(step.replaceAll("~1", "/").replaceAll("~0", "~"));
      if (next !== undefined) {
        node = next;
        continue;
      }
      const keys = [...entries.keys()].map((key) => key.replaceAll("~", "~0").replaceAll("/", "~1"));
      // Tools follow a `$ref` on the way. And a part of a split document may point into the whole, which it does not have.
      const isPart = depth === 0 && steps.length > 1 && nearestSpelling(step, keys) === undefined;
      return entries.has("$ref") || isPart ? [pointer] : keys.map((key) => `/${steps.with(depth, key).join("/")}`);
    }
    return [pointer];
  }

  const tree = text.includes("$ref") ? treeOf() : undefined;
  return { links: tree ? referencesIn(tree) : [], offers: [], nameKind: "pointer", lookUp };
}

function referencesIn<Node>(tree: DataTree<Node>): Link[] {
  const links: Link[] = [];
  // An alias may bring a node back, so each is visited once.
  const nodes = new Map([[tree.root, { hasBase: false }]]);
  for (const [node, outer] of nodes) {
    const entries = [...tree.entriesOf(node)];
    // Paths then start at that address, and pointers at the schema that has it.
    const hasId = entries.some(([key, value]) => key === "$id" && tree.stringOf(value));
    if (hasId && node !== tree.root) continue;
    const hasBase = outer.hasBase || hasId;
    for (const [key, value] of entries) {
      const reference = key === "$ref" ? tree.stringOf(value) : undefined;
      if (reference && (!hasBase || reference.value.startsWith("#")))
        links.push(urlLink(reference.value, reference.range, "pointer"));
      else if (!LITERAL_KEYS.has(key) && !nodes.has(value)) nodes.set(value, { hasBase });
    }
  }
  return links;
}
