import { Kind, type ASTNode } from "graphql";
import { nameNodeOf, parentOf } from "../syntax/nodes.js";

const NOUNS = new Map<Kind, string>([
  [Kind.OBJECT_TYPE_DEFINITION, "type"],
  [Kind.OBJECT_TYPE_EXTENSION, "type"],
  [Kind.INPUT_OBJECT_TYPE_DEFINITION, "input"],
  [Kind.INPUT_OBJECT_TYPE_EXTENSION, "input"],
]);

function nounOf(node: ASTNode): string {
  if (node.kind === Kind.OPERATION_DEFINITION) return node.operation;
  if (node.kind === Kind.INPUT_VALUE_DEFINITION) return "fields" in parentOf(node)! ? "input field" : "argument";
  const words = node.kind.replace(/(?:Type)?(?:Definition|Extension)$/, "").replace(/\B[A-Z]/g, " $&");
  return NOUNS.get(node.kind) ?? words.toLowerCase();
}

/** A node as a message names it: "type `User`", "anonymous query". */
export function describe(node: ASTNode): string {
  const name = nameNodeOf(node);
  if (name) return `${nounOf(node)} \`${name.value}\``;
  return node.kind === Kind.OPERATION_DEFINITION ? `anonymous ${node.operation}` : nounOf(node);
}

export function quoteAll(names: readonly string[], conjunction: "and" | "or"): string {
  return names.map((name) => `\`${name}\``).join(` ${conjunction} `);
}
