/** Questions about the tree that several rules ask. */
import type { Atrule, Component, CssNode, Declaration, Keyframe, Rule, Statement } from "./ast.js";
import { withoutVendorPrefix } from "./names.js";

/** The at-rules that put a condition or a layer on what they hold. */
const GROUPING = /^(?:media|supports|container|layer|scope|starting-style|document)$/;
/** The at-rules of Tailwind and PostCSS that hold properties. */
const HOLDS_PROPERTIES = /^(?:utility|variant|screen|mixin|define-mixin|nest)$/;
/** CSS modules use these rules to pass values to and from JavaScript. */
const INTEROP = /^(?:export|import)$/;

/** The rule in whose block a statement stands. */
export function ownerOf(statement: Statement): Rule | Keyframe | Atrule | undefined {
  const owner = statement.parent?.parent;
  return owner?.type === "Rule" || owner?.type === "Keyframe" || owner?.type === "Atrule" ? owner : undefined;
}

/** From the inside out. */
export function ancestorsOf(node: CssNode): CssNode[] {
  const ancestors: CssNode[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** The statements of the same block, the given one included. */
export function siblingsOf({ parent }: Statement): readonly Statement[] {
  return parent?.type === "Block" || parent?.type === "StyleSheet" ? parent.children : [];
}

export function isGroupingRule(node: CssNode): boolean {
  return node.type === "Atrule" && GROUPING.test(withoutVendorPrefix(node.name));
}

function isFunctionRule(node: CssNode): boolean {
  return node.type === "Atrule" && node.name === "function";
}

/** Whether a declaration sets a property, and not a descriptor of an at-rule or an option of a tool. */
export function setsProperty(declaration: Declaration): boolean {
  const owner = ownerOf(declaration);
  if (declaration.property === "result" && ancestorsOf(declaration).some(isFunctionRule)) return false;
  if (owner?.type === "Atrule") return isGroupingRule(owner) || HOLDS_PROPERTIES.test(owner.name);
  if (owner?.type !== "Rule" || owner.prelude.type === "Raw") return true;
  const first = owner.prelude.children[0]?.children[0];
  return first?.type !== "PseudoClassSelector" || !INTEROP.test(first.name);
}

/** The name of an identifier, in small letters. */
export function keywordOf(component: Component | undefined): string | undefined {
  return component?.type === "Identifier" ? component.value.toLowerCase() : undefined;
}

export function isOperator(component: Component | undefined, operator: string): boolean {
  return component?.type === "Operator" && component.value === operator;
}

/** The components, each followed by all that it holds. */
export function flatten(components: readonly Component[], all: Component[] = []): Component[] {
  for (const component of components) {
    all.push(component);
    if ("children" in component) flatten(component.children, all);
  }
  return all;
}

export function importedUrlOf({ name, prelude }: Atrule): string | undefined {
  const first = name === "import" ? prelude?.children[0] : undefined;
  return first?.type === "String" || first?.type === "Url" ? first.value : undefined;
}
