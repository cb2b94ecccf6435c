import type { ProblemData, ReportData } from "../src/formats/html/data.js";
import type { Row } from "../src/formats/row.js";
import { h } from "./dom.js";
import { ruleLink } from "./rule-reference.js";

const PAGE_SIZE = 100;

/** Shows problems under their files' names, a page at a time, so that their number does not slow the page. */
export class ProblemList {
  readonly #data: ReportData;
  readonly #list = h("div", {});
  readonly #more = h("button", { className: "more", type: "button", onclick: () => this.#showMore() });
  readonly element = h("div", { id: "problems" }, this.#list, this.#more);
  #problems: readonly ProblemData[] = [];
  #shown = 0;

  constructor(data: ReportData) {
    this.#data = data;
  }

  show(problems: readonly ProblemData[]): void {
    this.#problems = problems;
    this.#shown = 0;
    const nothing = this.#data.problems.length === 0 ? "No problems found." : "No problem matches these filters.";
    this.#list.replaceChildren(problems.length === 0 ? h("p", { className: "card empty" }, nothing) : "");
    this.#showMore();
  }

  #showMore(): void {
    for (const problem of this.#problems.slice(this.#shown, this.#shown + PAGE_SIZE)) {
      if (problem.file !== this.#problems[this.#shown - 1]?.file) {
        this.#list.append(h("section", { className: "card file" }, h("h3", {}, this.#data.files[problem.file])));
      }
      this.#list.lastElementChild!.append(problemView(problem, this.#data));
      this.#shown++;
    }
    const left = this.#problems.length - this.#shown;
    this.#more.hidden = left === 0;
    this.#more.textContent = `Show more (${left.toLocaleString("en")} left)`;
  }
}

function problemView(problem: ProblemData, { rules }: ReportData): HTMLElement {
  const { severity, line, column, message, language, rule, rows, proposals } = problem;
  return h(
    "article",
    { className: `problem ${severity}` },
    h(
      "header",
      {},
      h("span", { className: "severity" }, severity),
      h("span", { className: "message" }, message),
      h("span", { className: "about" }, `${line}:${column} · ${language} · `, ruleLink(rules[rule]!, rule)),
    ),
    rows.length > 0 && excerpt(rows),
    ...proposals.map(({ title, rows }) => h("div", { className: "proposal" }, h("p", {}, title), excerpt(rows))),
  );
}

function excerpt(rows: readonly Row[]): HTMLElement {
  const lines = rows.map(({ line, before, marked, after }) =>
    h(
      "span",
      { className: marked === undefined ? "row context" : "row" },
      h("span", { className: "number" }, String(line)),
      before,
      marked !== undefined && h("mark", {}, marked),
      after,
    ),
  );
  return h("pre", {}, ...lines);
}
