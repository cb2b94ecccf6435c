export type Child = Node | string | false | undefined;

/** Strings become text nodes: nothing on these pages is parsed as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) element.append(child);
  return element;
}

export function readData<T>(): T {
  return JSON.parse(document.getElementById("data")!.textContent) as T;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Its first choice has the empty value. */
export function picker(label: string, first: string, choices: readonly string[]): HTMLSelectElement {
  const options = choices.map((choice) => new Option(choice, choice));
  return h("select", { ariaLabel: label }, new Option(first, ""), ...options);
}

export function figure(value: string, label: string, className = ""): HTMLElement {
  return h("div", { className: `figure ${className}` }, h("strong", {}, value), " ", label);
}
