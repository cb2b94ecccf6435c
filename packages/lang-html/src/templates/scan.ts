import type { Hole } from "../syntax/holes.js";
import { type BlockForm, type Dialect, SILENT, type TagForm } from "./dialect.js";
import { DIALECTS } from "./dialects.js";

type Form = TagForm | BlockForm;

/** Finds the tags of some dialects, in order. `offset` is where the text starts in its file. */
export function scanTags(text: string, dialects: readonly Dialect[], offset = 0): Hole[] {
  const forms = dialects.flatMap((dialect) => dialect.forms);
  if (forms.length === 0) return [];
  const openers = new RegExp(forms.map(({ open }) => `(${open.source})`).join("|"), "g");
  const ends = new EndFinder(text);
  const holes: Hole[] = [];

  for (let match; (match = openers.exec(text));) {
    const form = forms[match.indexOf(match[0], 1) - 1]!;
    const [start, contentStart] = [match.index, openers.lastIndex];
    const found = "end" in form ? ends.ofBlock(form, contentStart) : ends.ofTag(form, contentStart);
    if (!found) continue;
    const [contentEnd, end] = found;
    openers.lastIndex = end;

    if ("role" in form) {
      const role = typeof form.role === "function" ? form.role(text.slice(start, end)) : form.role;
      holes.push({ ...role, range: [offset + start, offset + end] });
    } else if (form.holds === "other") {
      holes.push({ ...SILENT, range: [offset + start, offset + end] });
    } else {
      // A raw block is there to keep the tags of a template that the browser fills in.
      const content = text.slice(contentStart, contentEnd);
      holes.push({ ...SILENT, range: [offset + start, offset + contentStart] });
      for (const hole of scanTags(content, [DIALECTS.handlebars], offset + contentStart)) holes.push(hole);
      holes.push({ ...SILENT, range: [offset + contentEnd, offset + end] });
    }
  }
  return holes;
}

/** Finds closers. It remembers the searches that reached the end of the text: to repeat them would be quadratic. */
class EndFinder {
  readonly #text: string;
  readonly #neverClosed = new Set<Form>();
  readonly #unbalanced = new Set<Form>();

  constructor(text: string) {
    this.#text = text;
  }

  ofBlock(form: BlockForm, from: number): [number, number] | undefined {
    if (this.#neverClosed.has(form)) return undefined;
    const end = new RegExp(form.end, "g");
    end.lastIndex = from;
    const match = end.exec(this.#text);
    if (!match) this.#neverClosed.add(form);
    return match ? [match.index, end.lastIndex] : undefined;
  }

  ofTag(form: TagForm, from: number): [number, number] | undefined {
    const { close, skips, mayStayOpen } = form;
    if (close === undefined) return [from, from];
    const { length } = this.#text;
    const first = this.#neverClosed.has(form) ? -1 : this.#text.indexOf(close, from);
    const balanced = first !== -1 && skips && !this.#unbalanced.has(form) ? this.#balanced(form, close, from) : first;
    if (balanced !== -1) return [balanced, balanced + close.length];
    if (mayStayOpen) return [length, length];
    (first === -1 ? this.#neverClosed : this.#unbalanced).add(form);
    return first === -1 ? undefined : [first, first + close.length];
  }

  /** The first closer outside strings and brackets, or -1. */
  #balanced(form: TagForm, close: string, from: number): number {
    const tokens = tokensOf(form, close);
    tokens.lastIndex = from;
    let depth = 0;
    for (let match; (match = tokens.exec(this.#text));) {
      if (match[0] === form.nests) depth++;
      else if (match[0] !== close[0]) continue;
      else if (depth > 0) depth--;
      else if (this.#text.startsWith(close, match.index)) return match.index;
    }
    return -1;
  }
}

const tokenPatterns = new WeakMap<TagForm, RegExp>();

function tokensOf(form: TagForm, close: string): RegExp {
  let pattern = tokenPatterns.get(form);
  if (!pattern) {
    pattern = new RegExp(`${form.skips!.source}|[${close[0]}${form.nests ?? ""}]`, "g");
    tokenPatterns.set(form, pattern);
  }
  return pattern;
}
