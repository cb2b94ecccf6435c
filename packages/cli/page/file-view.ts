import type { ProblemData, ReportData } from "../src/formats/html/data.js";
import { h, plural } from "./dom.js";
import { problemView } from "./problem-view.js";

/** How many problems or folded files are drawn at a time, so that their number does not slow the page. */
export const PAGE_SIZE = 100;

/** A file's problems under its name. A click on the name folds them. */
export class FileView {
  readonly element: HTMLDetailsElement;
  readonly #problems: readonly ProblemData[];
  readonly #data: ReportData;
  readonly #rest = h("button", {
    className: "rest",
    type: "button",
    hidden: true,
    onclick: () => this.offerRest(true),
  });
  #shown = 0;

  constructor(problems: readonly ProblemData[], data: ReportData, isOpen: boolean) {
    this.#problems = problems;
    this.#data = data;
    const counts = (["error", "warning"] as const).map((severity) => {
      const { length } = problems.filter((problem) => problem.severity === severity);
      return length > 0 && h("span", { className: `count ${severity}` }, plural(length, severity));
    });
    const heading = h("summary", {}, h("h3", {}, data.files[problems[0]!.file]), ...counts);
    this.element = h("details", { className: "card file", open: isOpen }, heading, this.#rest);
  }

  /** How many problems are not drawn yet. */
  get left(): number {
    return this.#problems.length - this.#shown;
  }

  /** Draws up to `most` more problems, and says how many it drew. */
  draw(most: number): number {
    const next = this.#problems.slice(this.#shown, this.#shown + most);
    this.#rest.before(...next.map((problem) => problemView(problem, this.#data)));
    this.#shown += next.length;
    return next.length;
  }

  /** For a file that the list has moved past: it gets a button of its own for the problems that are not drawn. */
  offerRest(drawsPage: boolean = this.#shown === 0): void {
    if (drawsPage) this.draw(PAGE_SIZE);
    this.#rest.hidden = this.left === 0;
    this.#rest.textContent = `Show more of this file (${this.left.toLocaleString("en")} left)`;
  }
}
