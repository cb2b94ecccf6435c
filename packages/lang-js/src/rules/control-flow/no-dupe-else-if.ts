import type { LogicalOperator, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { CodeIds } from "../../helpers/syntax/code-ids.js";
import { logicalOperandsOf } from "../../helpers/syntax/conditions.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an `else if` that can never run because of earlier conditions",
      why: "Whenever its condition is true, an earlier condition is true too, so the earlier branch runs instead.",
      bad: ["if (a || b) first(); else if (b && c) second();"],
      good: ["if (a && b) first(); else if (b) second();"],
      recommended: true,
    },
    messages: { covered: "This branch never runs: whenever its condition is true, an earlier condition is true too." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      IfStatement(node) {
        const { parent } = node;
        if (node.alternate?.type !== "IfStatement" || (parent.type === "IfStatement" && parent.alternate === node))
          return;
        const earlier = new FailedConditions(sourceCode);
        for (let link: Node | null = node; link?.type === "IfStatement"; link = link.alternate) {
          if (link !== node && earlier.covers(link.test)) context.report({ node: link.test, messageId: "covered" });
          earlier.add(link.test);
        }
      },
    };
  },
});

/** The conditions that were false so far, as clauses: `a && b || c` gives the clauses `a, b` and `c`. */
class FailedConditions {
  readonly #ids: CodeIds;
  /** Each clause is filed under one of its terms. */
  readonly #clauses = new Map<string, string[][]>();

  constructor(sourceCode: SourceCode) {
    this.#ids = new CodeIds(sourceCode);
  }

  add(test: Node): void {
    for (const clause of this.#clausesOf(test)) {
      // The rarest term keeps the lists short where all conditions share another.
      const term = clause.reduce((a, b) => (this.#filedUnder(b).length < this.#filedUnder(a).length ? b : a));
      this.#clauses.set(term, [...this.#filedUnder(term), clause]);
    }
  }

  covers(test: Node): boolean {
    const required = logicalOperandsOf(test, "&&");
    if (required.length > 1) required.push(test);
    return required.some((part) => this.#clausesOf(part).every((clause) => this.#hasFailed(clause)));
  }

  #hasFailed(clause: string[]): boolean {
    const terms = new Set(clause);
    return clause.some((term) => this.#filedUnder(term).some((failed) => failed.every((part) => terms.has(part))));
  }

  #filedUnder(term: string): string[][] {
    return this.#clauses.get(term) ?? [];
  }

  #clausesOf(test: Node): string[][] {
    return logicalOperandsOf(test, "||").map((clause) => this.#termsOf(clause, "&&"));
  }

  /** A key for each operand, in which the order of nested operands of `&&` and `||` plays no part. */
  #termsOf(node: Node, operator: LogicalOperator): string[] {
    return logicalOperandsOf(node, operator).map((term) =>
      term.type === "LogicalExpression" && term.operator !== "??"
        ? `(${this.#termsOf(term, term.operator).sort().join(term.operator)})`
        : String(this.#ids.idOf(term)),
    );
  }
}
