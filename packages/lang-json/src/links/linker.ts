import type { Link, Linker, Links } from "@polyglint/core";
import { type DataTree, referenceLinks } from "@polyglint/json-schema/references";
import path from "node:path";
import { endOf, type JsonSyntax, type ValueNode } from "../syntax/ast.js";

const ENTRY_FIELDS = new Set(["main", "module", "types", "typings", "bin", "exports"]);

export const jsonLinker: Linker<JsonSyntax> = {
  read(text, context): Links {
    const parse = (): DataTree<ValueNode> | undefined => {
      const root = context.parse()?.ast.children[0];
      return root && { root, entriesOf, stringOf };
    };
    if (path.basename(context.filePath) !== "package.json") return referenceLinks(text, parse);
    const root = parse()?.root;
    return { links: root ? entryPointsOf(root) : [], offers: [] };
  },
};

function entriesOf(node: ValueNode): [string, ValueNode][] {
  if (node.type === "array") return node.children.map((item, index) => [String(index), item]);
  return node.type === "object" ? node.children.map(({ children: [key, value] }) => [key.value, value]) : [];
}

function stringOf(node: ValueNode): ReturnType<DataTree<ValueNode>["stringOf"]> {
  return node.type === "string" ? { value: node.value, range: [node.offset + 1, endOf(node) - 1] } : undefined;
}

function entryPointsOf(manifest: ValueNode): Link[] {
  const pending = entriesOf(manifest)
    // `npm init` writes this into every package, whether anything will import it or not.
    .filter(([key, value]) => ENTRY_FIELDS.has(key) && !(key === "main" && stringOf(value)?.value === "index.js"))
    .map(([, value]) => value);
  const links: Link[] = [];
  for (const node of pending) {
    const entry = stringOf(node);
    if (entry) links.push({ kind: "url", specifier: entry.value, range: entry.range, names: [] });
    for (const [, inner] of entriesOf(node)) pending.push(inner);
  }
  return links;
}
