import type { ProblemData, ReportData } from "../src/formats/html/data.js";
import { type Proposal, type Row, SIGNS } from "../src/formats/row.js";
import { h, plural } from "./dom.js";
import { ruleLink } from "./rule-reference.js";

export function problemView(problem: ProblemData, { rules }: ReportData): HTMLElement {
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
    rows.length > 0 && h("pre", {}, ...rows.map((row) => rowView(row, row.marked === undefined ? "context" : ""))),
    ...proposals.map(proposalView),
  );
}

function proposalView({ title, rows, omitted }: Proposal): HTMLElement {
  const lines = rows.map((row) => rowView(row, row.change, SIGNS[row.change]));
  const rest =
    omitted > 0 && h("span", { className: "row context omitted" }, `… ${plural(omitted, "more changed line")}`);
  return h("div", { className: "proposal" }, h("p", {}, title), h("pre", {}, ...lines, rest));
}

function rowView({ line, before, marked, after }: Row, className: string, sign?: string): HTMLElement {
  return h(
    "span",
    { className: `row ${className}` },
    h("span", { className: "number" }, sign && h("span", { className: "sign" }, sign), String(line)),
    before,
    marked !== undefined && h("mark", {}, marked),
    after,
  );
}
