import type { Identifier, Node } from "../../ast/index.js";
import { isCallee } from "../../helpers/functions/functions.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { hasComments } from "../../helpers/text/comments.js";
import { contains } from "../../helpers/text/ranges.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { SymbolFlags } from "../../types/typescript.js";

const ANY_MEANING = SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Alias;

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the name of a namespace or an enum before a member that is in scope already",
      why: "Inside a namespace or an enum, its members need no prefix.",
      bad: [
        "enum Access { Read = 1, Default = Access.Read }",
        "namespace Shop { export type Id = string; export type Cart = Shop.Id[]; }",
      ],
      good: ["enum Access { Read = 1, Default = Read }"],
    },
    fixable: "code",
    messages: { unnecessary: "`{{name}}` is in scope here, so it needs no `{{qualifier}}.` before it." },
  },
  create(context, types) {
    const { sourceCode } = context;
    const containers = [...sourceCode.getNodesOfType("TSModuleBlock"), ...sourceCode.getNodesOfType("TSEnumBody")];
    if (containers.length === 0) return {};
    let reported: Node | undefined;

    function check(node: Node, qualifier: Node, name: Identifier): void {
      const lastName = namesIn(qualifier).at(-1);
      const container = containers.find(
        (each) => contains(each, node) && namesIn(each.parent.id).includes(lastName ?? ""),
      );
      if (!container || (reported && contains(reported, node)) || roleOf(node) === "deleted") return;
      const member = types.symbolOf(name);
      const inScope = member && types.checker.resolveName(name.name, ANY_MEANING, types.compilerNodeOf(node));
      if (!inScope || inScope.getExportSymbol() !== member.getExportSymbol()) return;
      reported = node;
      // A function that is called without the qualifier gets another `this`.
      const changesThis =
        isCallee(node) && sourceCode.getNodesOfType("ThisExpression").some((each) => contains(container, each));
      context.report({
        node: qualifier,
        messageId: "unnecessary",
        data: { name: name.name, qualifier: sourceCode.getText(qualifier) },
        fix: (fixer) => (changesThis || hasComments(sourceCode, node) ? null : fixer.replaceText(node, name.name)),
      });
    }

    return {
      TSQualifiedName: (node) => check(node, node.left, node.right),
      MemberExpression(node) {
        if (!node.computed && node.property.type === "Identifier") check(node, node.object, node.property);
      },
    };
  },
});

/** The parts of a dotted name. Any other node has none. */
function namesIn(node: Node): string[] {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "TSQualifiedName") return [...namesIn(node.left), node.right.name];
  if (node.type !== "MemberExpression" || node.computed) return [];
  const start = namesIn(node.object);
  return start.length > 0 ? [...start, ...namesIn(node.property)] : [];
}
