/** A value as a browser sees it after it has replaced each `var()`, as far as one file shows that. */
import type { SourceCode } from "@polyglint/core";
import { CSS_WIDE_KEYWORDS } from "../facts/grammar.js";
import type { Component, CssSyntax, FunctionNode, Value } from "../syntax/ast.js";
import { isCustomName } from "../syntax/names.js";
import { keywordOf } from "../syntax/queries.js";

/** For each custom property of a file, its different values. One that only `@property` declares has none. */
export type Variables = ReadonlyMap<string, readonly Value[]>;

export interface Word {
  component: Component;
  /** Where it stands in the declaration: it is the component itself, or the `var()` that brought it. */
  written: Component;
  /** `close` ends a function or a group. `unknown` stands for anything. */
  role: "plain" | "open" | "close" | "unknown";
  /** How many functions and groups are around it. */
  depth: number;
}

/** Variables that use others many times grow fast, and they may form a circle. */
const MOST_STEPS = 2000;
const MOST_VARIABLES_DEEP = 32;
const MOST_LEVELS = 64;
const MOST_CHOICES = 8;
const REPLACED_BY_BROWSER = /^(?:env|attr|if|inherit|--.*)$/;

export function variablesOf(sourceCode: SourceCode<CssSyntax>): Variables {
  const variables = new Map<string, Value[]>();
  for (const { name, prelude } of sourceCode.getNodesOfType("Atrule")) {
    if (name === "property" && prelude) variables.set(sourceCode.getText(prelude), []);
  }
  for (const { property, value } of sourceCode.getNodesOfType("Declaration")) {
    if (!isCustomName(property)) continue;
    const values = variables.get(property);
    if (!values) variables.set(property, [value]);
    else if (values.length < MOST_CHOICES) {
      const text = sourceCode.getText(value);
      if (values.every((other) => sourceCode.getText(other) !== text)) values.push(value);
    }
  }
  return variables;
}

export function variableNameOf({ children: [first] }: FunctionNode): string {
  return first?.type === "Identifier" ? first.value : "";
}

export class Expansion {
  readonly words: Word[] = [];
  /** The first variable that has neither a value nor a fallback. */
  missing: { name: string; written: Component } | undefined;
  /** How many values the variable with the most has. */
  choices = 1;
  readonly #variables: () => Variables;
  readonly #choice: number;
  readonly #entered: string[] = [];
  #steps = 0;

  /** Of each variable's values it takes the one at `choice`, or else the last. */
  constructor(value: Value, variables: () => Variables, choice = 0) {
    this.#variables = variables;
    this.#choice = choice;
    this.#addAll(value.children, undefined, 0);
  }

  #addAll(components: readonly Component[], origin: Component | undefined, depth: number): void {
    for (const component of components) {
      const written = origin ?? component;
      if (++this.#steps > MOST_STEPS || depth > MOST_LEVELS) {
        this.words.push({ component, written, role: "unknown", depth });
        return;
      }
      if (!("children" in component)) {
        this.words.push({ component, written, role: "plain", depth });
      } else if (component.type === "Function" && component.name === "var") {
        this.#addVariable(component, written, depth);
      } else {
        const isUnknown = component.type === "Function" && REPLACED_BY_BROWSER.test(component.name);
        this.words.push({ component, written, role: isUnknown ? "unknown" : "open", depth });
        this.#addAll(component.children, origin, depth + 1);
        this.words.push({ component, written, role: "close", depth });
      }
    }
  }

  #addVariable(component: FunctionNode, written: Component, depth: number): void {
    const name = variableNameOf(component);
    const values = this.#variables().get(name);
    const fallback = component.children.length > 1 ? component.children.slice(2) : undefined;
    const replacement = values ? (values[this.#choice] ?? values.at(-1))?.children : fallback;
    if (values) this.choices = Math.max(this.choices, values.length);
    else if (!fallback) this.missing ??= { name, written };

    const isTooDeep = this.#entered.includes(name) || this.#entered.length === MOST_VARIABLES_DEEP;
    if (!replacement || isPlaceholder(replacement) || isTooDeep) {
      this.words.push({ component, written, role: "unknown", depth });
      return;
    }
    const { missing } = this;
    this.#entered.push(name);
    this.#addAll(replacement, written, depth);
    this.#entered.pop();
    // A browser takes the fallback if the variable's own value lacks a variable.
    if (values && fallback) this.missing = missing;
  }
}

/** An empty value, or one such as `initial`, waits for another rule to set the variable. */
function isPlaceholder(components: readonly Component[]): boolean {
  return components.length === 0 || (components.length === 1 && CSS_WIDE_KEYWORDS.has(keywordOf(components[0]) ?? ""));
}
