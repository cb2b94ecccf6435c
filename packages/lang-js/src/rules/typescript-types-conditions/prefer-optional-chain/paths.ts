/** An expression as a root with the accesses and calls that follow it. */
import type { CallExpression, MemberExpression, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, textAs } from "../../../helpers/fixes/code.js";
import { isWriting, roleOf } from "../../../helpers/syntax/roles.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { haveSameTokens } from "../../../helpers/text/same-tokens.js";
import { indexOfCode } from "../../../helpers/text/scan.js";
import { isAlways, OBJECT } from "../../../helpers/values/abstract-value.js";
import { abstractValueOf } from "../../../helpers/values/evaluation.js";

type Link = MemberExpression | CallExpression;

export interface Path {
  root: Node;
  links: Link[];
}

const baseOf = (link: Link): Node => (link.type === "MemberExpression" ? link.object : link.callee);

/** A `!` is skipped. An optional chain in parentheses is a root, because its `?.` skips nothing outside them. */
export function pathOf(expression: Node): Path {
  const links: Link[] = [];
  for (let node: Node = skipChain(expression); ;) {
    while (node.type === "TSNonNullExpression") node = node.expression;
    if (node.type !== "MemberExpression" && node.type !== "CallExpression")
      return { root: node, links: links.reverse() };
    links.push(node);
    node = baseOf(node);
  }
}

function partsOf(link: Link): Node[] {
  return link.type === "MemberExpression"
    ? [link.property]
    : [...(link.typeArguments ? [link.typeArguments] : []), ...link.arguments];
}

const bracketOf = (link: Link): string => (link.type === "CallExpression" ? "(" : link.computed ? "[" : ".");

/** The links that a path adds to another. Undefined if it does not start with that one. */
export function linksBeyond(sourceCode: SourceCode, start: Path, path: Path): Link[] | undefined {
  const isSame = (a: Node, b: Node | undefined): boolean => b !== undefined && haveSameTokens(sourceCode, a, b);
  const isRepeated = (link: Link, index: number): boolean => {
    const other = path.links[index];
    if (!other || bracketOf(other) !== bracketOf(link)) return false;
    const [own, others] = [partsOf(link), partsOf(other)];
    return own.length === others.length && own.every((part, at) => isSame(part, others[at]));
  };
  return isSame(start.root, path.root) && start.links.every(isRepeated)
    ? path.links.slice(start.links.length)
    : undefined;
}

/** TypeScript allows no private name in an optional chain. */
export function isChainable(link: Link): boolean {
  return link.type === "CallExpression" || link.property.type !== "PrivateIdentifier";
}

/** Whether a path can be trusted to give the same value twice. Getters and calls are trusted to. */
export function isRepeatable(sourceCode: SourceCode, expression: Node): boolean {
  const { root, links } = pathOf(expression);
  if (links.length === 0) return root.type === "Identifier" || root.type === "MetaProperty";
  return !someNodeIn(sourceCode, expression, (node) => leavesTrace(node) || createsObject(sourceCode, node));
}

/** Whether other code can tell how often a node is evaluated. */
function leavesTrace(node: Node): boolean {
  return isWriting(roleOf(node)) || node.type === "YieldExpression";
}

/** Only code that creates an object shows by its spelling that it gives one. A regular expression counts as a constant. */
function createsObject(sourceCode: SourceCode, node: Node): boolean {
  return (
    node.type.startsWith("JSX") || (node.type !== "Literal" && isAlways(abstractValueOf(sourceCode, node), OBJECT))
  );
}

export function someNodeIn(sourceCode: SourceCode, node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || sourceCode.getChildren(node).some((child) => someNodeIn(sourceCode, child, test));
}

/** One chain for paths that each extend the one before, with a `?.` wherever one of them ends. */
export function joinPaths(sourceCode: SourceCode, paths: readonly [Path, ...Path[]]): string {
  const [{ root }] = paths;
  let text = textAs("Call", asWritten(sourceCode, root));
  paths.forEach(({ links }, index) => {
    const known = paths[index - 1]?.links.length;
    links.slice(known).forEach((link, at) => (text += linkText(sourceCode, link, known !== undefined && at === 0)));
  });
  return text;
}

function linkText(sourceCode: SourceCode, link: Link, isGuarded: boolean): string {
  const base = baseOf(link);
  const bracket = link.type === "CallExpression" && link.typeArguments ? "<" : bracketOf(link);
  const isDotted = link.type === "MemberExpression" && !link.computed;
  const body = isDotted
    ? sourceCode.getText(link.property)
    : sourceCode.text.slice(indexOfCode(sourceCode, bracket, base.range[1]), link.range[1]);
  if (isGuarded || link.optional) return `?.${body}`;
  return (base.type === "TSNonNullExpression" ? "!" : "") + (isDotted ? "." : "") + body;
}
