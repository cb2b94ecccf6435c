import type { TimingData } from "../src/formats/html/data.js";
import { bars } from "./bars.js";
import { type Child, figure, h, picker } from "./dom.js";
import { Scatter } from "./scatter.js";
import { duration, fileSize } from "./units.js";

const SLOWEST_FILES = 5;

export function dashboard(timing: TimingData | null): HTMLElement {
  const advice = h("p", {}, "This run has no timings. Add ", h("code", {}, "--stats"), " to see where the time goes.");
  return h(
    "aside",
    { id: "dashboard", ariaLabel: "Performance" },
    ...(timing ? charts(timing) : [card("Performance", advice)]),
  );
}

function card(title: string, ...children: Child[]): HTMLElement {
  return h("section", { className: "card" }, h("h2", {}, title), ...children);
}

function charts({ files, rules, parse, fix }: TimingData): HTMLElement[] {
  const inRules = sumOf(rules);
  const shares = rules.map(({ id, total }) => ({
    name: id,
    value: total,
    label: `${duration(total)} · ${((total / (inRules || 1)) * 100).toFixed(1)}%`,
  }));
  const control = picker(
    "Timed rule",
    "All rules",
    rules.map(({ id }) => id),
  );
  const shareChart = h("div", { id: "shares" });
  const scatter = new Scatter(files);
  const legend = h("p", { className: "caption", id: "legend" });
  const slowest = h("table", { id: "slowest" });

  function update(): void {
    const rule = rules.find(({ id }) => id === control.value);
    shareChart.replaceChildren(...bars(shares, control));
    const picked = shareChart.querySelector<HTMLElement>("[aria-pressed=true]");
    if (picked) shareChart.scrollTop = picked.offsetTop - shareChart.clientHeight / 2;
    scatter.show(rule?.byFile);
    legend.textContent = rule ? `${rule.id} in each file. Grey: the whole file.` : "Each file's whole time";
    slowest.replaceChildren(...slowestFiles(files, rule?.byFile));
  }
  control.oninput = update;
  update();

  const totals = h(
    "div",
    { className: "figures" },
    figure(duration(sumOf(files)), "in all"),
    figure(duration(parse), "parsing"),
    figure(duration(inRules), "rules"),
    figure(duration(fix), "fixing"),
  );
  return [
    card("Performance", totals, control),
    card("Share of the rules' time", shareChart),
    card("Time against file size", legend, scatter.element, slowest),
  ];
}

function sumOf(times: readonly { total: number }[]): number {
  return times.reduce((sum, { total }) => sum + total, 0);
}

function slowestFiles(files: TimingData["files"], ruleTimes: readonly number[] | undefined): HTMLElement[] {
  return files
    .map((file, index) => ({ ...file, time: ruleTimes?.[index] ?? file.total }))
    .filter(({ time }) => time > 0)
    .sort((a, b) => b.time - a.time)
    .slice(0, SLOWEST_FILES)
    .map(({ path, size, time }) =>
      h("tr", {}, h("td", {}, path), h("td", {}, fileSize(size)), h("td", {}, duration(time))),
    );
}
