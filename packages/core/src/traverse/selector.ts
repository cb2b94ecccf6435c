import esquery from "esquery";
import { classTest, compile, type Matcher, type SelectorEnvironment } from "./matcher.js";

type Syntax = esquery.Selector;

/** A listener's key, parsed once for the process. */
export class Selector {
  static readonly #parsed = new Map<string, Selector>();
  readonly source: string;
  readonly isExit: boolean;
  /** Set if the selector is nothing but a node type. */
  readonly type: string | undefined;
  /** Missing where a node's type settles the matter. */
  readonly matches: Matcher | undefined;
  readonly #syntax: Syntax | undefined;
  readonly #specificity: [attributes: number, types: number];

  private constructor(source: string) {
    const query = source.replace(/:exit$/, "");
    this.source = source;
    this.isExit = query !== source;
    this.type = /^[\w-]+$/.test(query) ? query : undefined;
    this.#syntax = this.type === undefined ? parse(query) : undefined;
    this.matches = this.#syntax && !dependsOnTypeAlone(this.#syntax) ? compile(this.#syntax) : undefined;
    this.#specificity = this.#syntax ? specificityOf(this.#syntax) : [0, 1];
  }

  static of(source: string): Selector {
    let selector = Selector.#parsed.get(source);
    if (!selector) Selector.#parsed.set(source, (selector = new Selector(source)));
    return selector;
  }

  /** Less specific selectors are called first, as in ESLint. */
  static compare(a: Selector, b: Selector): number {
    if (a === b) return 0;
    const [first, second] = [a.#specificity, b.#specificity];
    return first[0] - second[0] || first[1] - second[1] || (a.source < b.source ? -1 : 1);
  }

  couldMatch(type: string, { classes }: Pick<SelectorEnvironment, "classes">): boolean {
    return this.#syntax ? couldMatch(this.#syntax, type, classes) : type === this.type;
  }
}

function parse(query: string): Syntax {
  try {
    return esquery.parse(query);
  } catch (error) {
    throw new SyntaxError(`The selector "${query}" is not valid: ${(error as Error).message}`, { cause: error });
  }
}

function couldMatch(syntax: Syntax, type: string, classes: SelectorEnvironment["classes"]): boolean {
  switch (syntax.type) {
    case "identifier":
      return syntax.value.toLowerCase() === type.toLowerCase();
    case "class":
      return classTest(syntax.name, classes)(type);
    case "matches":
      return syntax.selectors.some((part) => couldMatch(part, type, classes));
    case "compound":
      return syntax.selectors.every((part) => couldMatch(part, type, classes));
    default:
      return "right" in syntax ? couldMatch(syntax.right, type, classes) : true;
  }
}

function dependsOnTypeAlone(syntax: Syntax): boolean {
  if (syntax.type === "matches" || syntax.type === "compound") return syntax.selectors.every(dependsOnTypeAlone);
  return syntax.type === "identifier" || syntax.type === "class" || syntax.type === "wildcard";
}

function specificityOf(syntax: Syntax): [number, number] {
  if (syntax.type === "identifier") return [0, 1];
  if (["attribute", "field", "nth-child", "nth-last-child"].includes(syntax.type)) return [1, 0];
  if (syntax.type === "has") return [0, 0];
  const parts = "right" in syntax ? [syntax.left, syntax.right] : "selectors" in syntax ? syntax.selectors : [];
  return parts.map(specificityOf).reduce((sum, part) => [sum[0] + part[0], sum[1] + part[1]], [0, 0]);
}
