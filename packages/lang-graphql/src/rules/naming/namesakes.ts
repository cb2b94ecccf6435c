import type { ExecutableDefinitionNode } from "graphql";
import type { GraphQLRuleContext } from "../../define-rule.js";
import { displayPath } from "../../project/documents.js";
import { documentOf } from "../../syntax/document.js";
import { describe } from "../wording.js";

export const namesakeMessages = { taken: "Another {{what}} is already defined {{where}}." };

/** Makes a listener that reports a definition whose name an earlier one here, or one in another document, has too. */
export function reportNamesakes(context: GraphQLRuleContext<"taken">): (node: ExecutableDefinitionNode) => void {
  const { siblings } = context.sourceCode.parserServices;
  const earlier = new Map<string, ExecutableDefinitionNode>();
  return (node) => {
    if (!node.name) return;
    const other = earlier.get(node.name.value) ?? siblings.findNamesake(node);
    earlier.set(node.name.value, node);
    if (!other) return;
    const where = siblings.isLocal(other)
      ? "in this document"
      : `in ${displayPath(context.project, documentOf(other)!.path)}`;
    context.report({ node: node.name, messageId: "taken", data: { what: describe(other), where } });
  };
}
