import type { ProblemData, ReportData } from "../src/formats/html/data.js";
import { h } from "./dom.js";
import { FileView, PAGE_SIZE } from "./file-view.js";

/** Shows problems by file, a page at a time. A folded file takes the room of one problem. */
export class ProblemList {
  readonly #data: ReportData;
  readonly #list = h("div", {});
  readonly #more = h("button", { className: "more", type: "button", onclick: () => this.#showMore() });
  readonly element = h("div", { id: "problems" }, this.#list, this.#more);
  readonly foldButton = h("button", { className: "fold", type: "button", onclick: () => this.#foldAll() }, "Fold all");
  /** Whether a file is open, for those that the reader has clicked. It outlives a change of the filters. */
  readonly #choices = new Map<number, boolean>();
  #isFolded = false;
  #files: ProblemData[][] = [];
  #drawnFiles = 0;
  /** The file that the page ended in. */
  #unfinished: FileView | undefined;

  constructor(data: ReportData) {
    this.#data = data;
  }

  show(problems: readonly ProblemData[]): void {
    this.#files = [];
    for (const [index, problem] of problems.entries()) {
      if (problem.file !== problems[index - 1]?.file) this.#files.push([]);
      this.#files.at(-1)!.push(problem);
    }
    this.#drawnFiles = 0;
    this.#unfinished = undefined;
    const nothing = this.#data.problems.length === 0 ? "No problems found." : "No problem matches these filters.";
    this.#list.replaceChildren(problems.length === 0 ? h("p", { className: "card empty" }, nothing) : "");
    this.#showMore();
  }

  #foldAll(): void {
    this.#isFolded = !this.#isFolded;
    this.#choices.clear();
    this.foldButton.textContent = this.#isFolded ? "Unfold all" : "Fold all";
    this.show(this.#files.flat());
  }

  #showMore(): void {
    for (let room = PAGE_SIZE; room > 0 && (this.#unfinished || this.#drawnFiles < this.#files.length);) {
      const view = this.#unfinished ?? this.#addFile(this.#files[this.#drawnFiles++]!);
      room -= view.element.open ? view.draw(room) : 1;
      this.#unfinished = view.element.open && view.left > 0 ? view : undefined;
    }
    const left = this.#files
      .slice(this.#drawnFiles)
      .reduce((sum, { length }) => sum + length, this.#unfinished?.left ?? 0);
    this.#more.hidden = left === 0;
    this.#more.textContent = `Show more (${left.toLocaleString("en")} left)`;
  }

  #addFile(problems: readonly ProblemData[]): FileView {
    const { file } = problems[0]!;
    const view = new FileView(problems, this.#data, this.#choices.get(file) ?? !this.#isFolded);
    view.element.ontoggle = () => {
      // The event comes late, so the list may have been drawn anew.
      if (!view.element.isConnected) return;
      this.#choices.set(file, view.element.open);
      if (view.element.open && view !== this.#unfinished) view.offerRest();
    };
    this.#list.append(view.element);
    return view;
  }
}
