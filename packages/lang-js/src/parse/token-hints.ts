import { type RawNode, type RawTree, walk } from "./raw-tree.js";

/** What a scanner cannot tell from the text alone. All but `Comment` and `JSXString` are token types. */
export const HINTS = [
  "Comment",
  "Identifier",
  "JSXIdentifier",
  "JSXString",
  "JSXText",
  "Keyword",
  "Punctuator",
  "RegularExpression",
  "Template",
] as const;
export const HINT_BITS = 4;

const IDENTIFIER = HINTS.indexOf("Identifier");

type Hint = (typeof HINTS)[number];

/**
 * For each offset at which the tree knows better than a scanner: the token's end, shifted by `HINT_BITS`, and its
 * index in `HINTS`. Elsewhere 0.
 */
export function tokenHints({ program, comments }: RawTree, text: string, typescript: boolean): Uint32Array {
  const hints = new Uint32Array(text.length + 1);
  const set = (hint: Hint, start: number, end: number): void => {
    if (end > start) hints[start] = (end << HINT_BITS) | HINTS.indexOf(hint);
  };
  const cover = (hint: Hint, { range }: Pick<RawNode, "range">): void => set(hint, range[0], range[1]);
  const single = (offset: number): void => set("Punctuator", offset, offset + 1);
  const elements: RawNode[] = [];

  for (const comment of comments) cover("Comment", comment);
  walk(program, (node) => {
    const { range } = node;
    switch (node.type) {
      case "Identifier":
        // The range of an identifier can take in its type, so only the start counts.
        hints[range[0]] ||= IDENTIFIER;
        break;
      case "Literal":
        if (node.regex) cover("RegularExpression", node);
        break;
      case "TemplateElement":
        cover("Template", node);
        break;
      case "MetaProperty":
        cover("Keyword", node.meta);
        break;
      case "JSXIdentifier":
        if (hints[range[0]] === 0) cover("JSXIdentifier", node);
        break;
      case "JSXNamespacedName":
        if (typescript) for (const part of [node.namespace, node.name]) cover("Identifier", part);
        break;
      case "JSXText":
        cover("JSXText", node);
        break;
      case "JSXAttribute":
        if (node.value?.type === "Literal") cover("JSXString", node.value);
        break;
      case "JSXElement":
      case "JSXFragment":
        elements.push(node);
        break;
      case "JSXOpeningElement":
      case "JSXClosingElement": {
        const first = firstOf(node.name, "object");
        if (typescript && first.name === "this") cover("Keyword", first);
        single(range[0]);
        single(range[1] - 1);
        break;
      }
      case "JSXOpeningFragment":
      case "JSXClosingFragment":
      case "TSTypeParameterDeclaration":
      case "TSTypeParameterInstantiation":
      case "TypeParameterDeclaration":
      case "TypeParameterInstantiation":
        single(range[0]);
        single(range[1] - 1);
        break;
      case "TSTypeQuery":
        if (firstOf(node.exprName, "left").type === "ThisExpression") hints[node.exprName.range[0]] = IDENTIFIER;
        break;
      case "TSImportType":
        if (node.options?.properties?.[0]?.key?.name === "with") cover("Keyword", node.options.properties[0].key);
        break;
      case "TSTypeAssertion":
        single(range[0]);
        break;
    }
    return true;
  });

  if (typescript) markMembersInJsx(elements, cover);
  return hints;
}

function firstOf(dottedName: RawNode, key: "object" | "left"): RawNode {
  let first = dottedName;
  while (first[key]) first = first[key];
  return first;
}

/** typescript-eslint types both names of `a.b` as JSX identifiers anywhere inside an element. */
function markMembersInJsx(elements: RawNode[], cover: (hint: Hint, node: RawNode) => void): void {
  for (const element of elements) {
    walk(element, (node) => {
      if (node.type === "MemberExpression" && !node.computed) {
        if (node.object.type === "Identifier") cover("JSXIdentifier", node.object);
        if (node.property.type === "Identifier") cover("JSXIdentifier", node.property);
      }
      return node === element || (node.type !== "JSXElement" && node.type !== "JSXFragment");
    });
  }
}
