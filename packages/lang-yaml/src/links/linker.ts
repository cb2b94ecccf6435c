import type { Linker } from "@polyglint/core";
import { type DataTree, referenceLinks } from "@polyglint/json-schema/references";
import { isMerge, resolve, type ValueNode, type YamlSyntax } from "../syntax/ast.js";

export const yamlLinker: Linker<YamlSyntax> = {
  read: (text, context) =>
    referenceLinks(text, () => {
      // A pointer does not say which of several documents it means.
      const [document, ...others] = context.parse()?.ast.documents ?? [];
      return document && others.length === 0 ? { root: document.value, entriesOf, stringOf } : undefined;
    }),
};

function entriesOf(start: ValueNode): [string, ValueNode][] {
  const node = resolve(start);
  if (node?.type === "sequence") return node.items.map((item, index) => [String(index), resolve(item) ?? item]);
  const entries: [string, ValueNode][] = [];
  const mappings = new Set<ValueNode | null>([node]);
  for (const mapping of mappings) {
    for (const pair of mapping?.type === "mapping" ? mapping.pairs : []) {
      const value = resolve(pair.value) ?? pair.value;
      if (isMerge(pair))
        for (const each of value.type === "sequence" ? value.items : [value]) mappings.add(resolve(each));
      else if (pair.key.type === "scalar") entries.push([pair.key.text, value]);
    }
  }
  // Of two equal keys the later one counts, and a mapping's own key wins over a merged one.
  return entries.reverse();
}

function stringOf(node: ValueNode): ReturnType<DataTree<ValueNode>["stringOf"]> {
  if (node.type !== "scalar" || typeof node.value !== "string" || node.tag) return undefined;
  const quote = node.style === "single" || node.style === "double" ? 1 : 0;
  return { value: node.value.trim(), range: [node.range[0] + quote, node.range[1] - quote] };
}
