import type { Comment, Node, SourceCode } from "@polyglint/lang-js";

/** Where the search for what holds a function ends. */
const HOLDER = /Function|^(?:MethodDefinition|Property|Program)$/;

/** The `/**` comment that documents a function or a class: it ends on the line before, or on the same one. */
export function jsDocCommentOf(node: Node, sourceCode: SourceCode): Comment | null {
  const documented = documentedBy(node, sourceCode);
  const comment = documented && sourceCode.getCommentsBefore(documented).at(-1);
  if (!comment || comment.type !== "Block" || !comment.value.startsWith("*")) return null;
  const gap = sourceCode.getLineFromIndex(documented.range[0]) - sourceCode.getLineFromIndex(comment.range[1]);
  return gap <= 1 ? comment : null;
}

/** The node in front of which the comment would stand. */
function documentedBy(node: Node, sourceCode: SourceCode): Node | undefined {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
    return node.parent.type.startsWith("Export") ? node.parent : node;
  }
  if (node.type === "ClassExpression") return node.parent.parent ?? undefined;
  if (node.type !== "FunctionExpression" && node.type !== "ArrowFunctionExpression") return undefined;
  if (node.parent.type === "CallExpression" || node.parent.type === "NewExpression") return node;

  let holder: Node = node.parent;
  while (!HOLDER.test(holder.type) && sourceCode.getCommentsBefore(holder).length === 0) holder = holder.parent!;
  return holder.type === "FunctionDeclaration" || holder.type === "Program" ? node : holder;
}
