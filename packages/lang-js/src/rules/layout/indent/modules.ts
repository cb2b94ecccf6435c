import type { ExportNamedDeclaration, ImportDeclaration } from "../../../ast/index.js";
import { flush, type Layouts, type Page } from "./layout.js";
import { layOutList } from "./lists.js";

export const moduleLayouts: Layouts = {
  ExportAllDeclaration: flush,
  ExportDefaultDeclaration: flush,
  ExportSpecifier: flush,
  ImportDefaultSpecifier: flush,
  ImportNamespaceSpecifier: flush,
  ImportSpecifier: flush,

  ExportNamedDeclaration(node, page) {
    if (node.declaration) return;
    const { tokens, plan } = page;
    const [open, close] = bracesOf(node, page);
    layOutList(node.specifiers, open, close, 1, page);
    if (node.source) plan.hangAll(close + 1, tokens.last(node), tokens.first(node), 1);
    layOutAttributes(node, page);
  },

  ImportDeclaration(node, page) {
    const { tokens, plan, style } = page;
    const named = node.specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
    if (named.length > 0) layOutList(named, ...bracesOf(node, page), style.ImportDeclaration, page);
    const keyword = tokens.first(node);
    const source = tokens.first(node.source);
    plan.hangAll(tokens.before(source) === keyword ? source + 1 : tokens.before(source), source, keyword, 1);
    layOutAttributes(node, page);
  },
};

function bracesOf(node: ExportNamedDeclaration | ImportDeclaration, { tokens }: Page): [number, number] {
  const open = tokens.seek(tokens.first(node), "{");
  return [open, tokens.seek(open, "}")];
}

/** The entries of `with { … }` may stand anywhere, but its closing brace is level with the opening one. */
function layOutAttributes(node: ExportNamedDeclaration | ImportDeclaration, { tokens, plan }: Page): void {
  if (!node.source || !node.attributes?.length) return;
  const keyword = tokens.after(tokens.last(node.source));
  const open = tokens.after(keyword);
  if (node.specifiers.some(({ type }) => type === "ImportSpecifier" || type === "ExportSpecifier"))
    plan.hangAll(keyword, open, tokens.first(node), 1);
  plan.enclose(open, tokens.seek(open, "}"), 1);
}
