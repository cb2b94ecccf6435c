import type { ArrayExpression, ArrayPattern, BinaryExpression, ConditionalExpression } from "../../../ast/index.js";
import type { LogicalExpression, Node, ObjectExpression, ObjectPattern } from "../../../ast/index.js";
import { hasColon } from "../../../helpers/syntax/members.js";
import { flush, type Layouts, type Page } from "./layout.js";
import { layOutList } from "./lists.js";
import { NONE } from "./token-table.js";

const statements = new WeakMap<Node, Node>();

export const expressionLayouts: Layouts = {
  AssignmentPattern: flush,
  AwaitExpression: flush,
  ChainExpression: flush,
  Identifier: flush,
  Literal: flush,
  PrivateIdentifier: flush,
  RestElement: flush,
  SequenceExpression: flush,
  SpreadElement: flush,
  Super: flush,
  TaggedTemplateExpression: flush,
  TemplateElement: flush,
  ThisExpression: flush,
  UnaryExpression: flush,
  UpdateExpression: flush,
  YieldExpression: flush,

  ArrayExpression: layOutArray,
  ArrayPattern: layOutArray,
  ObjectExpression: layOutObject,
  ObjectPattern: layOutObject,
  BinaryExpression: layOutOperation,
  LogicalExpression: layOutOperation,
  ConditionalExpression: layOutConditional,
  MemberExpression: (node, page) => layOutAccess(node, node.object, node.computed ? node.property : undefined, page),
  MetaProperty: (node, page) => layOutAccess(node, node.meta, undefined, page),

  AssignmentExpression(node, { tokens, plan }) {
    const operator = tokens.following(node.left);
    plan.hangAll(operator, tokens.last(node), tokens.last(node.left), 1);
    plan.release(operator);
    plan.release(tokens.after(operator));
  },

  Property(node, { tokens, plan }) {
    if (hasColon(node)) plan.release(tokens.firstWithParentheses(node.value));
  },

  TemplateLiteral(node, { tokens, plan }) {
    let opening = tokens.first(node);
    for (const expression of node.expressions) {
      const closing = tokens.following(expression);
      // After text that spans lines, no line of code is left to go by.
      const anchor = tokens.line(opening) === tokens.endLine(opening) ? opening : NONE;
      plan.hangAll(opening + 1, closing - 1, anchor, 1);
      plan.hang(closing, anchor, 0);
      opening = closing;
    }
  },
};

/** Lays out `object.name`, or `object[index]`. */
export function layOutAccess(node: Node, object: Node, index: Node | undefined, { tokens, plan, style }: Page): void {
  const operator = tokens.following(object);
  const operand = tokens.after(operator);
  const objectEnd = tokens.before(operator);
  const base = tokens.shareLine(objectEnd, index ? operator : operand) ? objectEnd : tokens.first(node);
  if (index) {
    plan.hang(tokens.last(node), operator, 0);
    plan.hangAll(tokens.first(index), tokens.last(index), operator, 1);
  }
  const levels = style.MemberExpression;
  if (levels === "off") {
    plan.release(operator);
    plan.release(operand);
    plan.hang(operator, base, 0);
    plan.hang(operand, operator, 0);
  } else {
    plan.hang(operator, base, levels);
    plan.hang(operand, index ? operator : base, levels);
  }
}

function layOutArray(node: ArrayExpression | ArrayPattern, page: Page): void {
  layOutList(node.elements, ...bracketsOf(node, page), page.style.ArrayExpression, page);
}

function layOutObject(node: ObjectExpression | ObjectPattern, page: Page): void {
  layOutList(node.properties, ...bracketsOf(node, page), page.style.ObjectExpression, page);
}

/** A pattern's range takes in its `?` and its type. */
function bracketsOf(
  node: ArrayExpression | ArrayPattern | ObjectExpression | ObjectPattern,
  { tokens }: Page,
): [number, number] {
  const type = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  const last = type ? tokens.before(tokens.first(type)) : tokens.last(node);
  return [tokens.first(node), tokens.is(last, "?") ? tokens.before(last) : last];
}

/** There are too many ways to wrap an operation to insist on one. */
function layOutOperation(node: BinaryExpression | LogicalExpression, { tokens, plan }: Page): void {
  const operator = tokens.following(node.left);
  const operand = tokens.after(operator);
  plan.release(operator);
  plan.release(operand);
  plan.hang(operand, operator, 0);
}

function layOutConditional(node: ConditionalExpression, page: Page): void {
  const { tokens, plan, style } = page;
  if (style.flatTernaryExpressions && isFlatRow(node, page)) return;
  const first = tokens.first(node);
  const question = tokens.following(node.test);
  const colon = tokens.following(node.consequent);
  const consequent = tokens.after(question);
  const alternate = tokens.after(colon);
  const levelsOf = (branch: number): number =>
    style.offsetTernaryExpressions && tokens.at(branch).type === "Punctuator" ? 2 : 1;

  plan.hang(question, first, 1);
  plan.hang(colon, first, 1);
  plan.hang(consequent, first, levelsOf(consequent));
  // In `a ? (⏎…⏎) : (⏎…⏎)` the second branch carries on at the level of the first.
  if (tokens.shareLine(tokens.before(colon), alternate)) plan.hang(alternate, consequent, 0);
  else plan.hang(alternate, first, levelsOf(alternate));
}

/** Whether it is a row `test ? value :` of a table that begins below the first line of its statement. */
function isFlatRow(node: ConditionalExpression, { tokens }: Page): boolean {
  if (!tokens.shareLine(tokens.last(node.test), tokens.first(node.consequent))) return false;
  return tokens.line(tokens.first(node)) > tokens.line(tokens.first(statementAround(node)));
}

/** Remembers its answers, so that a long chain of conditionals is climbed once. */
function statementAround(node: ConditionalExpression): Node {
  let outer: Node = node;
  while (outer.parent && !/(?:Statement|Declaration)$/.test(outer.type)) outer = statements.get(outer) ?? outer.parent;
  statements.set(node, outer);
  return outer;
}
