import uPlot from "uplot";
import type { TimingData } from "../src/formats/html/data.js";
import { h } from "./dom.js";
import { duration, fileSize } from "./units.js";

const HEIGHT = 260;
const HINT = "Point at a dot to see its file.";

/** A dot for each file, at its size and time. Both scales are logarithmic, as both span several powers of ten. */
export class Scatter {
  readonly #frame = h("div", {});
  readonly #caption = h("p", { className: "caption" }, HINT);
  readonly element = h("div", { id: "scatter" }, this.#frame, this.#caption);
  readonly #files: TimingData["files"];
  readonly #plot: uPlot;

  constructor(files: TimingData["files"]) {
    this.#files = files;
    const dots = (fill: () => string): uPlot.Series => ({
      paths: () => null,
      stroke: fill,
      points: { show: true, size: 6, width: 0, fill },
    });
    const options: uPlot.Options = {
      width: 400,
      height: HEIGHT,
      legend: { show: false },
      padding: [10, 22, 0, 0],
      scales: { x: { time: false, distr: 3, range: decades }, y: { distr: 3, range: decades } },
      axes: [axis(fileSize, 30), axis(duration, 58)],
      series: [{}, dots(() => `${color("--muted")}55`), dots(() => `${color("--accent")}b0`)],
      cursor: {
        x: false,
        y: false,
        drag: { x: false },
        points: { size: 11 },
        dataIdx: (_, series) => this.#pointed(series),
      },
    };
    this.#plot = new uPlot(options, [[], [], []], this.#frame);
    new ResizeObserver(() => this.#plot.setSize({ width: this.#frame.clientWidth, height: HEIGHT })).observe(
      this.#frame,
    );
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#plot.redraw());
  }

  /** Shows one rule's times in front of the whole files', or else those alone. */
  show(ruleTimes: readonly number[] | undefined): void {
    const totals = this.#files.map(({ total }) => total || null);
    const sizes = this.#files.map(({ size }) => Math.max(size, 1));
    const picked = ruleTimes?.map((time) => time || null);
    this.#plot.setData(picked ? [sizes, totals, picked] : [sizes, totals.map(() => null), totals]);
  }

  /** The dot in front that is nearest to the pointer. uPlot itself would look at the size alone. */
  #pointed(series: number): number | null {
    if (series !== 2) return null;
    const plot = this.#plot;
    const { left = 0, top = 0 } = plot.cursor;
    let [nearest, least] = [-1, Infinity];
    plot.data[2]!.forEach((time, index) => {
      if (time == null) return;
      const distance = Math.hypot(plot.valToPos(plot.data[0][index]!, "x") - left, plot.valToPos(time, "y") - top);
      if (distance < least) [nearest, least] = [index, distance];
    });
    const file = this.#files[nearest];
    if (!file) return null;
    this.#caption.textContent = `${duration(plot.data[2]![nearest]!)} · ${fileSize(file.size)} · file ${file.order} of the run · ${file.path}`;
    return nearest;
  }
}

function color(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

function decades(_: uPlot, min: number | null, max: number | null): [number, number] {
  return [10 ** Math.floor(Math.log10(min ?? 1)), 10 ** (Math.floor(Math.log10(max ?? 1)) + 1)];
}

function axis(label: (value: number) => string, size: number): uPlot.Axis {
  return {
    size,
    stroke: () => color("--muted"),
    grid: { stroke: () => color("--line"), width: 1 },
    ticks: { show: false },
    splits: (_plot, _axis, min, max) =>
      Array.from({ length: Math.round(Math.log10(max / min)) + 1 }, (_, power) => min * 10 ** power),
    filter: (_, splits) => splits,
    values: (_, splits) => splits.map(label),
  };
}
