import type { Fix, Fixer } from "@polyglint/core";
import type { Node, SwitchCase } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { offer } from "../../helpers/fixes/offer.js";
import { jumpTargetOf } from "../../helpers/flow/jumps.js";
import { followPath } from "../../helpers/flow/reachability.js";
import { returnsByOwner, returnsOf } from "../../helpers/flow/returns.js";
import { hasComments } from "../../helpers/text/comments.js";
import { functionKind, isFunction } from "../../helpers/functions/functions.js";
import { isInStatementList, isLoop, siblingStatement } from "../../helpers/syntax/statements.js";
import { isTypeScript } from "../../helpers/typescript/files.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a `return` without a value where the function ends anyway",
      why: "It makes the reader look for the code that it skips.",
      bad: [
        "function f() { work(); return; }",
        { code: "function find(): Row | undefined { search(); return; }", filename: "rows.ts" },
      ],
      good: ["function f() { if (done) return; work(); }"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      useless: "This `return` has no effect, because the function ends here anyway.",
      remove: "Remove the `return`.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function remove(fixer: Fixer, node: Node, owner: Node): Fix | null {
      if (!isInStatementList(node) || hasComments(sourceCode, node)) return null;
      // It claims the whole function, because another fix there, such as dropping an `else`, may rely on this `return`.
      const [start, end] = owner.range;
      const { text } = sourceCode;
      return fixer.replaceTextRange([start, end], text.slice(start, node.range[0]) + text.slice(node.range[1], end));
    }

    function report(node: Node, owner: Node): void {
      const fix = (fixer: Fixer): Fix | null => remove(fixer, node, owner);
      const isSafe = !isTypeScript(context) || !compilerMayNeed(sourceCode, node, owner);
      context.report({ node, messageId: "useless", ...offer({ messageId: "remove", fix }, { isSafe }) });
    }

    return {
      Program() {
        for (const [owner, returns] of returnsByOwner(sourceCode)) {
          const candidates = returns.filter((node) => !node.argument && !isInLoopOrFinally(node));
          if (candidates.length === 0) continue;
          const dead = new Set<Node>();
          followPath(sourceCode, owner, { enter: (node, place) => place.length === 0 && dead.add(node) });
          for (const node of candidates) if (!dead.has(node) && !skipsCode(node, dead)) report(node, owner);
        }
      },
    };
  },
});

/**
 * Whether TypeScript may reject the code without a `return`: it can forbid a case to fall through, and a function that
 * has a result to reach its end.
 */
function compilerMayNeed(sourceCode: SourceCode, statement: Node, owner: Node): boolean {
  for (let node = statement; node !== owner; node = node.parent!) {
    if (node.type === "SwitchCase" && node !== node.parent.cases.at(-1)) return true;
  }
  if (!isFunction(owner)) return false;
  if (owner.returnType) return !/^(?:void|Promise<void>)$/.test(sourceCode.getText(owner.returnType.typeAnnotation));
  return functionKind(owner) === "get" || returnsOf(sourceCode, owner).some(({ argument }) => argument);
}

/** There it ends the loop, or overrides what the function was about to return or throw. */
function isInLoopOrFinally(statement: Node): boolean {
  for (let node = statement; node.parent && !isFunction(node); node = node.parent) {
    if (isLoop(node) || (node.parent.type === "TryStatement" && node.parent.finalizer === node)) return true;
  }
  return false;
}

/** Whether any statement would run next if this one were not there. In `return; break;` it is the `break` that is spare. */
function skipsCode(statement: Node, dead: ReadonlySet<Node>): boolean {
  let node = statementAfter(statement);
  while (node) {
    if (node.type === "BlockStatement") node = node.body[0] ?? statementAfter(node);
    else if (node.type === "BreakStatement") node = statementAfter(dead.has(node) ? node : jumpTargetOf(node));
    else if (node.type === "ReturnStatement" ? !node.argument : isInert(node)) node = statementAfter(node);
    else return true;
  }
  return false;
}

function isInert({ type }: Node): boolean {
  return (
    type === "FunctionDeclaration" ||
    type === "TSDeclareFunction" ||
    type === "TSInterfaceDeclaration" ||
    type === "TSTypeAliasDeclaration"
  );
}

function statementAfter(statement: Node): Node | undefined {
  for (let node = statement; node.parent && !isFunction(node.parent); node = node.parent) {
    if (node.type === "TryStatement" && leavesFunction(node.finalizer?.body.at(-1))) break;
    const next = node.type === "SwitchCase" ? firstStatementAfter(node) : siblingStatement(node, 1);
    if (next) return next;
    if (node.type === "CatchClause" && node.parent.finalizer) return node.parent.finalizer;
  }
  return undefined;
}

function leavesFunction(statement: Node | undefined): boolean {
  return statement?.type === "ReturnStatement" || statement?.type === "ThrowStatement";
}

function firstStatementAfter(clause: SwitchCase): Node | undefined {
  const { cases } = clause.parent;
  return cases.slice(cases.indexOf(clause) + 1).find(({ consequent }) => consequent.length > 0)?.consequent[0];
}
