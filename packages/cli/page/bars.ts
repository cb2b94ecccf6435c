import { h } from "./dom.js";

export interface Bar {
  name: string;
  value: number;
  label: string;
}

/** A bar chart whose rows pick a value of `control`, or let go of it. */
export function bars(rows: readonly Bar[], control: HTMLSelectElement): HTMLElement[] {
  const longest = Math.max(...rows.map(({ value }) => value)) || 1;
  return rows.map(({ name, value, label }) => {
    const isPicked = control.value === name;
    const fill = h("span", { className: "fill" });
    fill.style.width = `${(value / longest) * 100}%`;
    const onclick = (): void => {
      const chart = bar.parentElement;
      control.value = isPicked ? "" : name;
      control.dispatchEvent(new Event("input", { bubbles: true }));
      // The rows were drawn anew, and the keyboard must not lose its place.
      [...(chart?.querySelectorAll("button") ?? [])].find(({ title }) => title === name)?.focus();
    };
    const bar = h(
      "button",
      { className: "bar", type: "button", title: name, ariaPressed: String(isPicked), onclick },
      h("span", { className: "name" }, name),
      h("span", { className: "value" }, label),
      fill,
    );
    return bar;
  });
}
