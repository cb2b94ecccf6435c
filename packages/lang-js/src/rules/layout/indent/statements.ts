import type { Loop, Node, VariableDeclaration, WithStatement } from "../../../ast/index.js";
import { layOutBareBody, layOutBlock } from "./bodies.js";
import { bodyStyleOf } from "./functions.js";
import { flush, type Layouts, type Page } from "./layout.js";
import { layOutList } from "./lists.js";
import type { ListStyle, Style } from "./options.js";

export const statementLayouts: Layouts = {
  BreakStatement: flush,
  CatchClause: flush,
  ContinueStatement: flush,
  DebuggerStatement: flush,
  EmptyStatement: flush,
  ExpressionStatement: flush,
  LabeledStatement: flush,
  Program: flush,
  ReturnStatement: flush,
  ThrowStatement: flush,
  TryStatement: flush,

  BlockStatement: (node, page) => layOutBlock(node, bodyStyleOf(node.parent, page.style), page),
  DoWhileStatement: layOutLoop,
  ForInStatement: layOutLoop,
  ForOfStatement: layOutLoop,
  WhileStatement: layOutLoop,
  WithStatement: layOutLoop,

  ForStatement(node, page) {
    const { tokens, plan } = page;
    const open = tokens.after(tokens.first(node));
    for (const part of [node.init, node.test, node.update]) {
      if (part) plan.hangAll(tokens.first(part), tokens.last(part), open, 1);
    }
    layOutLoop(node, page);
  },

  IfStatement(node, page) {
    layOutBranch(node.consequent, node, page);
    if (node.alternate) layOutBranch(node.alternate, node, page);
  },

  SwitchStatement(node, { tokens, plan, style }) {
    const open = tokens.following(node.discriminant);
    const close = tokens.last(node);
    plan.hangAll(open + 1, close - 1, open, style.SwitchCase);
    if (node.cases.length === 0) return;
    // A closing comment may belong to the last case or to the whole statement.
    for (let comment = tokens.before(close) + 1; comment < close; comment++) plan.release(comment);
  },

  SwitchCase(node, { tokens, plan }) {
    if (node.consequent.length === 1 && node.consequent[0]!.type === "BlockStatement") return;
    const keyword = tokens.first(node);
    plan.hangAll(keyword + 1, tokens.after(tokens.last(node)) - 1, keyword, 1);
  },

  VariableDeclaration(node, page) {
    const { tokens, plan } = page;
    const keyword = tokens.first(node);
    const last = tokens.last(node);
    const listStyle = declaratorStyleOf(node, page.style);
    if (listStyle === "first" && node.declarations.length > 1) {
      layOutList(node.declarations, keyword, last, listStyle, page);
      return;
    }
    plan.hangAll(keyword + 1, last, keyword, typeof listStyle === "number" ? listStyle : 1);
    if (listStyle === "off") for (const declarator of node.declarations) plan.release(tokens.first(declarator));
    // With declarators below it, the lines of the first are indented like theirs.
    if (tokens.line(tokens.first(node.declarations.at(-1)!)) > tokens.line(keyword)) plan.insistent.add(keyword);
    if (tokens.is(last, ";")) plan.release(last);
  },

  VariableDeclarator(node, { tokens, plan }) {
    if (!node.init) return;
    const value = tokens.firstWithParentheses(node.init);
    const equals = tokens.before(value);
    plan.release(equals);
    plan.release(value);
    plan.hangAll(value, tokens.last(node), equals, 1);
    plan.hang(equals, tokens.last(node.id), 0);
  },
};

function layOutLoop(node: Loop | WithStatement, page: Page): void {
  layOutBranch(node.body, node, page);
}

function layOutBranch(branch: Node, statement: Node, page: Page): void {
  const { tokens, plan } = page;
  layOutBareBody(branch, page);

  // In code without semicolons, the `;` of `⏎;[a] = b` ends this branch but reads as part of the next statement.
  const last = tokens.last(branch);
  if (!tokens.is(last, ";") || tokens.shareLine(tokens.before(last), last)) return;
  if (tokens.shareLine(last, tokens.after(last))) plan.pin(last, tokens.first(statement));
}

function declaratorStyleOf({ kind }: VariableDeclaration, { VariableDeclarator: option }: Style): ListStyle {
  if (kind === "using" || kind === "await using") return 1;
  return typeof option === "object" ? (option[kind] ?? 1) : option;
}
