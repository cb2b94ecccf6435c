/** Finds the keywords of each kind of node. Which of their sides count depends on the node. */
import type { Listeners } from "@polyglint/core";
import type { Node, NodeOfType } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import { isNotOpeningParen } from "../../../helpers/text/tokens.js";
import type { JsSyntax } from "../../../syntax.js";

export interface KeywordChecks {
  before(offset: number): void;
  after(offset: number): void;
  /** For the words of an import or an export, which may also touch a `*`. */
  inModuleSyntax(offset: number): void;
}

type Member = NodeOfType<"MethodDefinition" | "PropertyDefinition" | "Property">;

const WORD = /[a-z]*/y;

export function wordAt({ text }: SourceCode, offset: number): string {
  WORD.lastIndex = offset;
  return WORD.exec(text)![0];
}

export function keywordListeners(sourceCode: SourceCode, checks: KeywordChecks): Listeners<JsSyntax> {
  const { before, after, inModuleSyntax } = checks;
  const wordAfter = (offset: number): number => nextTokenStart(sourceCode, offset + wordAt(sourceCode, offset).length);
  const find = (keyword: string, { range }: Node): number => indexOfCode(sourceCode, keyword, range[1]);
  const beforeFirst = (node: Node): void => before(node.range[0]);
  const aroundFirst = (node: Node): void => around(node.range[0]);

  function around(offset: number): void {
    before(offset);
    after(offset);
  }

  function onFunction(node: Node): void {
    const word = wordAt(sourceCode, node.range[0]);
    if (word === "function" || word === "async") beforeFirst(node);
  }

  function onClass(node: NodeOfType<"ClassDeclaration" | "ClassExpression">): void {
    if (wordAt(sourceCode, node.range[0]) === "class") aroundFirst(node);
    if (node.superClass) around(sourceCode.getTokenBefore(node.superClass, isNotOpeningParen)!.range[0]);
  }

  function onMember(node: Member): void {
    const decorator = "decorators" in node ? node.decorators?.at(-1) : undefined;
    let offset = decorator ? nextTokenStart(sourceCode, decorator.range[1]) : node.range[0];
    for (let word; offset < node.key.range[0] && (word = wordAt(sourceCode, offset)); offset = wordAfter(offset)) {
      if (word === "static" || word === "get" || word === "set" || word === "async") around(offset);
    }
  }

  function onModuleDeclaration(node: Node & { source?: Node | null }): void {
    // Decorators may stand before `export`.
    if (sourceCode.text[node.range[0]] === "@") return;
    inModuleSyntax(node.range[0]);
    if (!node.source) return;
    // The word before the source is checked in its own right, as in ESLint, even where that is `import` again.
    const end = previousTokenEnd(sourceCode, node.source.range[0]);
    inModuleSyntax(sourceCode.text.endsWith("from", end) ? end - "from".length : node.range[0]);
  }

  return {
    BreakStatement: aroundFirst,
    ContinueStatement: aroundFirst,
    DebuggerStatement: aroundFirst,
    ForStatement: aroundFirst,
    ReturnStatement: aroundFirst,
    StaticBlock: aroundFirst,
    SwitchCase: aroundFirst,
    SwitchStatement: aroundFirst,
    ThrowStatement: aroundFirst,
    WhileStatement: aroundFirst,
    WithStatement: aroundFirst,
    AwaitExpression: beforeFirst,
    CatchClause: aroundFirst,
    NewExpression: beforeFirst,
    Super: beforeFirst,
    ThisExpression: beforeFirst,
    UnaryExpression: beforeFirst,
    YieldExpression: beforeFirst,
    ArrowFunctionExpression(node) {
      if (node.async) beforeFirst(node);
    },
    FunctionDeclaration: onFunction,
    FunctionExpression: onFunction,
    ClassDeclaration: onClass,
    ClassExpression: onClass,
    MethodDefinition: onMember,
    Property: onMember,
    PropertyDefinition: onMember,
    VariableDeclaration(node) {
      if (!node.declare && !node.kind.endsWith("using")) aroundFirst(node);
    },
    IfStatement(node) {
      aroundFirst(node);
      if (node.alternate) around(find("else", node.consequent));
    },
    TryStatement(node) {
      aroundFirst(node);
      if (node.finalizer) around(find("finally", node.handler ?? node.block));
    },
    DoWhileStatement(node) {
      aroundFirst(node);
      around(find("while", node.body));
    },
    ForInStatement(node) {
      aroundFirst(node);
      around(find("in", node.left));
    },
    ForOfStatement(node) {
      beforeFirst(node);
      after(node.await ? wordAfter(node.range[0]) : node.range[0]);
      around(find("of", node.left));
    },
    ImportDeclaration: onModuleDeclaration,
    ExportNamedDeclaration: onModuleDeclaration,
    ExportDefaultDeclaration(node) {
      onModuleDeclaration(node);
      if (sourceCode.text[node.range[0]] !== "@") around(wordAfter(node.range[0]));
    },
    ExportAllDeclaration(node) {
      onModuleDeclaration(node);
      if (node.exported) inModuleSyntax(indexOfCode(sourceCode, "as", node.range[0]));
    },
    ImportNamespaceSpecifier: (node) => inModuleSyntax(indexOfCode(sourceCode, "as", node.range[0])),
    ImportSpecifier({ imported, local }) {
      if (imported.range[0] !== local.range[0]) inModuleSyntax(find("as", imported));
    },
    ExportSpecifier({ local, exported }) {
      if (local.range[0] !== exported.range[0]) inModuleSyntax(find("as", local));
    },
  };
}
