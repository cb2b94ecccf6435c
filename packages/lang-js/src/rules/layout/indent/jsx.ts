import type { Node } from "../../../ast/index.js";
import { layOutAccess } from "./expressions.js";
import { flush, type Layouts, type Page } from "./layout.js";
import { layOutList } from "./lists.js";

export const jsxLayouts: Layouts = {
  JSXEmptyExpression: flush,
  JSXIdentifier: flush,
  JSXNamespacedName: flush,
  JSXText: flush,

  JSXExpressionContainer: layOutPair,
  JSXOpeningFragment: layOutPair,
  JSXSpreadAttribute: layOutPair,
  JSXMemberExpression: (node, page) => layOutAccess(node, node.object, undefined, page),

  JSXElement(node, page) {
    const { tokens } = page;
    if (node.closingElement) layOutList(node.children, tokens.first(node), tokens.first(node.closingElement), 1, page);
  },

  JSXFragment(node, page) {
    layOutList(node.children, page.tokens.first(node), page.tokens.first(node.closingFragment), 1, page);
  },

  JSXOpeningElement(node, page) {
    const { tokens, plan } = page;
    const last = tokens.last(node);
    const close = node.selfClosing ? tokens.before(last) : last;
    plan.hang(last, close, 0);
    layOutList(node.attributes, tokens.first(node), close, 1, page);
  },

  JSXClosingElement(node, { tokens, plan }) {
    plan.hangAll(tokens.first(node.name), tokens.last(node.name), tokens.first(node), 1);
  },

  JSXClosingFragment(node, { tokens, plan }) {
    const open = tokens.first(node);
    const close = tokens.last(node);
    const slash = tokens.before(close);
    plan.hangAll(open + 1, close, open, 1);
    plan.hang(tokens.shareLine(slash, close) ? slash : close, open, 0);
  },

  JSXAttribute(node, { tokens, plan }) {
    if (node.value) plan.hangAll(tokens.after(tokens.last(node.name)), tokens.last(node), tokens.first(node), 1);
  },
};

function layOutPair(node: Node, { tokens, plan }: Page): void {
  plan.enclose(tokens.first(node), tokens.last(node), 1);
}
