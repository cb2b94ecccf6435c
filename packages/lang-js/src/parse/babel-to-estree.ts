import { addDefaults } from "./babel-defaults.js";
import { reshapeTypeScript } from "./babel-typescript.js";
import { includeDelimiters } from "./finish-tree.js";
import { MAX_DEPTH, tooDeep } from "./nesting.js";
import { isNode, type RawNode } from "./raw-tree.js";
import { skipTrivia } from "./trivia.js";

const BABEL_ONLY_KEYS = new Set(["__clone", "loc", "extra", "interpreter"]);

/** Copies the tree of Babel's `estree` plugin into the shape that Oxc gives, and refuses one that is too deep. */
export function toEstree(program: RawNode, text: string, typescript: boolean): RawNode {
  const pending: [RawNode, number][] = [];
  const convert = (original: RawNode, parent: RawNode | undefined, depth: number): RawNode => {
    if (depth > MAX_DEPTH) throw tooDeep(original.range[0]);
    const node = copy(typescript ? reshapeTypeScript(original, parent, text) : original);
    reshape(node, text, typescript);
    addDefaults(node, typescript);
    pending.push([node, depth + 1]);
    return node;
  };

  const root = convert(program, undefined, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    for (const key in node) {
      const value: unknown = node[key];
      if (isNode(value)) node[key] = convert(value, node, depth);
      else if (key !== "range" && Array.isArray(value)) {
        node[key] = value.map((child) => (isNode(child) ? convert(child, node, depth) : child));
      }
    }
  }
  return root;
}

function copy(original: RawNode): RawNode {
  const node = {} as RawNode;
  for (const key in original) {
    if (!BABEL_ONLY_KEYS.has(key) && original[key] !== undefined) node[key] = original[key];
  }
  node.range = [original.range[0], original.range[1]];
  [node.start, node.end] = node.range;
  return node;
}

function reshape(node: RawNode, text: string, typescript: boolean): void {
  switch (node.type) {
    case "JSXText":
      node.value = node.raw = text.slice(...node.range);
      break;
    case "JSXOpeningFragment":
      if (!typescript) Object.assign(node, { attributes: [], selfClosing: false });
      break;
    case "ExportDefaultDeclaration":
      excludeLeadingDecorators(node, text);
      break;
    case "Literal":
      if (node.bigint !== undefined) node.bigint = String(node.value);
      break;
    case "TemplateElement":
      if (typescript) includeDelimiters(node);
      break;
    case "ClassDeclaration":
    case "ClassExpression":
      if (node.superTypeParameters) node.superTypeArguments = node.superTypeParameters;
      delete node.superTypeParameters;
      break;
    case "ImportDeclaration":
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
      excludeLeadingDecorators(node, text);
      if (typescript) break;
      if (node.importKind === "value") delete node.importKind;
      if (node.exportKind === "value") delete node.exportKind;
      break;
  }
}

/** In `@a export class B {}`, neither the export nor the class starts at the decorator. */
function excludeLeadingDecorators(node: RawNode, text: string): void {
  const { declaration } = node;
  if (!declaration?.decorators?.length || declaration.decorators[0].range[0] > node.range[0]) return;
  const exportAt = skipTrivia(text, declaration.decorators.at(-1).range[1]);
  let classAt = skipTrivia(text, exportAt + "export".length);
  if (node.type === "ExportDefaultDeclaration") classAt = skipTrivia(text, classAt + "default".length);
  node.start = node.range[0] = exportAt;
  declaration.range = [classAt, declaration.range[1]];
}
