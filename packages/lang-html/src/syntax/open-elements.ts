import { ParseError } from "@polyglint/core";
import type { Element } from "../ast.js";

/** Browsers flatten what is nested deeper than 512. The limit keeps rules that recurse within the call stack. */
const MAX_DEPTH = 2000;

/** The elements that are open, from the outermost in, indexed by name so that no search walks through them. */
export class OpenElements {
  readonly #stack: Element[] = [];
  readonly #depths = new Map<string, number[]>();

  get depth(): number {
    return this.#stack.length;
  }

  get innermost(): Element | undefined {
    return this.#stack[this.#stack.length - 1];
  }

  push(element: Element): void {
    if (this.depth === MAX_DEPTH) {
      throw new ParseError(`Elements are nested deeper than the limit of ${MAX_DEPTH} levels.`, element.range[0]);
    }
    const depth = this.#stack.push(element);
    const key = keyOf(element);
    const depths = this.#depths.get(key);
    if (depths) depths.push(depth);
    else this.#depths.set(key, [depth]);
  }

  pop(): Element {
    const element = this.#stack.pop()!;
    this.#depths.get(keyOf(element))!.pop();
    return element;
  }

  /** How deep the innermost element of a name lies: 1 for the outermost element, 0 if none is open. */
  depthOf(name: string): number {
    return this.#depths.get(name)?.at(-1) ?? 0;
  }

  depthOfAny(names: Iterable<string>): number {
    let depth = 0;
    for (const name of names) depth = Math.max(depth, this.depthOf(name));
    return depth;
  }

  at(depth: number): Element | undefined {
    return this.#stack[depth - 1];
  }
}

/** Stands for all names with a hole in them. */
export const DYNAMIC_NAME = "";

function keyOf(element: Element): string {
  if (element.hasDynamicName) return DYNAMIC_NAME;
  return element.namespace === "svg" ? element.name.toLowerCase() : element.name;
}
