import type { Fault, Place } from "@polyglint/json-schema";
import { keyOf, type ObjectNode, type ValueNode } from "../../../syntax/ast.js";

/** Makes a search for the node at which a fault is shown: the value, or its key if the key is at fault. */
export function nodeFinder(root: ValueNode): (fault: Fault) => ValueNode {
  const members = new Map<ObjectNode, Map<string, ValueNode>>();

  function valueAt({ parent, key }: Place): ValueNode {
    if (!parent) return root;
    const holder = valueAt(parent);
    if (holder.type === "array") return holder.children[Number(key)]!;
    if (holder.type !== "object") return holder;
    if (!members.has(holder)) {
      members.set(holder, new Map(holder.children.map((property) => [keyOf(property).value, property.children[1]])));
    }
    return members.get(holder)!.get(String(key))!;
  }

  return ({ place, keyword }) => {
    const value = valueAt(place);
    return value.parent.type === "property" && (place.isKey || keyword === "false") ? keyOf(value.parent) : value;
  };
}
