import type { ProblemData, ReportData } from "../src/formats/html/data.js";
import { type Bar, bars } from "./bars.js";
import { figure, h, picker, plural } from "./dom.js";
import { ProblemList } from "./problem-list.js";
import { ruleReference } from "./rule-reference.js";

/** A way to narrow the problems down to those with one value. */
interface Facet {
  control: HTMLSelectElement;
  chart: HTMLElement;
  valueOf(problem: ProblemData): string;
}

export function showReport(data: ReportData, dashboard?: HTMLElement): void {
  const facet = (label: string, first: string, valueOf: Facet["valueOf"]): Facet => ({
    control: picker(label, first, [...new Set(data.problems.map(valueOf))].sort()),
    chart: h("div", { id: `by-${label.toLowerCase()}` }),
    valueOf,
  });
  const severity = facet("Severity", "All severities", (problem) => problem.severity);
  const language = facet("Language", "All languages", (problem) => problem.language);
  const rule = facet("Rule", "All rules", (problem) => data.rules[problem.rule]!.id);
  const facets = [severity, language, rule];
  const search = h("input", { type: "search", ariaLabel: "Search", placeholder: "Search files, messages and rules" });
  const fixable = h("input", { type: "checkbox" });
  const status = h("output", {});
  const list = new ProblemList(data);

  function update(): void {
    const query = search.value.trim().toLowerCase();
    const hasQuery = (problem: ProblemData): boolean =>
      [data.files[problem.file]!, problem.message, rule.valueOf(problem)].some((text) =>
        text.toLowerCase().includes(query),
      );
    const found = data.problems.filter(
      (problem) => (!fixable.checked || problem.isFixable) && (!query || hasQuery(problem)),
    );
    // A breakdown leaves out its own filter, so that it goes on showing the other choices.
    for (const own of [language, rule]) {
      const others = facets.filter((other) => other !== own);
      own.chart.replaceChildren(...bars(countBy(narrow(found, others), own), own.control));
    }
    const problems = narrow(found, facets);
    status.value = `${plural(problems.length, "problem")} in ${plural(new Set(problems.map(({ file }) => file)).size, "file")}`;
    list.show(problems);
  }

  const breakdown = h(
    "aside",
    { id: "breakdown", ariaLabel: "Breakdown" },
    h("section", { className: "card" }, h("h2", {}, "By language"), language.chart),
    h("section", { className: "card" }, h("h2", {}, "By rule"), rule.chart),
  );
  const filters = h(
    "div",
    { id: "filters", role: "search", oninput: update },
    search,
    ...facets.map(({ control }) => control),
    h("label", {}, fixable, "Fixable"),
    list.foldButton,
    status,
  );
  const hasProblems = data.problems.length > 0;
  const main = h("main", {}, hasProblems && filters, list.element, ruleReference(data.rules));
  document.body.append(banner(data), h("div", { id: "columns" }, hasProblems && breakdown, main, dashboard));
  update();
}

function narrow(problems: ProblemData[], facets: readonly Facet[]): ProblemData[] {
  return facets.reduce(
    (left, { control: { value }, valueOf }) => (value ? left.filter((problem) => valueOf(problem) === value) : left),
    problems,
  );
}

function countBy(problems: readonly ProblemData[], { valueOf }: Facet): Bar[] {
  const counts = new Map<string, number>();
  for (const name of problems.map(valueOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, value]) => ({ name, value, label: value.toLocaleString("en") }));
}

function banner({ problems, files }: ReportData): HTMLElement {
  const count = (test: (problem: ProblemData) => boolean): string => problems.filter(test).length.toLocaleString("en");
  return h(
    "header",
    { id: "banner" },
    h("h1", {}, "Polyglint report"),
    figure(
      count(({ severity }) => severity === "error"),
      "errors",
      "error",
    ),
    figure(
      count(({ severity }) => severity === "warning"),
      "warnings",
      "warning",
    ),
    figure(
      count(({ isFixable }) => isFixable),
      "fixable",
    ),
    figure(files.length.toLocaleString("en"), "files linted"),
  );
}
