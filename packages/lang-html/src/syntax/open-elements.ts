import { ParseError } from "@polyglint/core";
import type { Element } from "../ast.js";
import { isIntegrationPoint } from "./namespaces.js";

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
    this.#index(keyOf(element), depth);
    if (isIntegrationPoint(element)) this.#index(INTEGRATION_POINT, depth);
  }

  pop(): Element {
    const element = this.#stack.pop()!;
    this.#depths.get(keyOf(element))!.pop();
    if (isIntegrationPoint(element)) this.#depths.get(INTEGRATION_POINT)!.pop();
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

  #index(key: string, depth: number): void {
    const depths = this.#depths.get(key);
    if (depths) depths.push(depth);
    else this.#depths.set(key, [depth]);
  }
}

/** Stands for all names with a hole in them. */
export const DYNAMIC_NAME = "";
/** Stands for all elements of SVG and MathML that can hold HTML. */
export const INTEGRATION_POINT = "#integration-point";

function keyOf(element: Element): string {
  if (element.hasDynamicName) return DYNAMIC_NAME;
  return element.namespace === "svg" ? element.name.toLowerCase() : element.name;
}
