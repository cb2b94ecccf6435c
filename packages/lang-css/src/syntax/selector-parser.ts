import type { AttributeSelector, Nth, PseudoSelector, Selector, SelectorList, SelectorPart } from "./ast.js";
import { decodeEscapes, withoutVendorPrefix } from "./names.js";
import { Kind, type TokenList } from "./token-list.js";

/** With those of CSS modules and of Vue. */
const TAKES_SELECTORS = /^(?:is|not|where|has|matches|any|host|host-context|global|local|(?:v-)?(?:deep|slotted))$/;
const ELEMENT_WITH_ONE_COLON = /^(?:before|after|first-line|first-letter)$/;
/** `>>>` and `/deep/` once crossed shadow roots, and Vue and Angular still read them. */
const COMBINATOR = />>>|\/deep\/|\|\||[>+~]/y;
const AN_PLUS_B = /^(?:([+-]?\d*)n([+-]\d+)?|([+-]?\d+))$/;
const NAMED_STEPS: Readonly<Record<string, string>> = { odd: "2n+1", even: "2n" };

/** https://www.w3.org/TR/selectors-4/#grammar, with nesting. It does not check the order of a selector's parts. */
export class SelectorParser {
  readonly #tokens: TokenList;
  /** The token to read next. After a failure, the token at fault. */
  index = 0;

  constructor(tokens: TokenList) {
    this.#tokens = tokens;
  }

  /** Null if the tokens are no list of selectors. The tree gets copies of lists, which have no spare room. */
  parseList(from: number, to: number): SelectorList | null {
    const children: Selector[] = [];
    for (this.index = from; this.index <= to; this.index++) {
      const selector = this.#selector(this.#tokens.find(Kind.Comma, this.index, to));
      if (!selector) return null;
      children.push(selector);
    }
    return { type: "SelectorList", range: this.#tokens.rangeOf(from, to), parent: null, children: children.slice() };
  }

  #selector(to: number): Selector | null {
    const tokens = this.#tokens;
    const from = this.index;
    if (from === to) return null;
    const children: SelectorPart[] = [];
    while (this.index < to) {
      const start = this.index;
      const part = this.#part(to);
      if (!part) return null;
      const joinsTwo = start > from && part.type !== "Combinator" && children.at(-1)!.type !== "Combinator";
      if (joinsTwo && tokens.hasSpaceBefore(start)) {
        children.push({ type: "Combinator", range: [tokens.ends[start - 1]!, part.range[0]], parent: null, name: " " });
      }
      children.push(part);
    }
    return { type: "Selector", range: tokens.rangeOf(from, to), parent: null, children: children.slice() };
  }

  #part(to: number): SelectorPart | null {
    const tokens = this.#tokens;
    const { index } = this;
    switch (tokens.kinds[index]) {
      case Kind.Identifier:
        return this.#typeSelector();
      case Kind.Colon:
        return this.#pseudo();
      case Kind.OpenBracket:
        return this.#attribute();
      case Kind.Hash: {
        const name = tokens.textAt(index).slice(1);
        return /^-?\d/.test(name) ? null : this.#named("IdSelector", index + 1, name);
      }
      case Kind.Delimiter:
        return this.#delimited(to);
      default:
        return null;
    }
  }

  #delimited(to: number): SelectorPart | null {
    const tokens = this.#tokens;
    const { index } = this;
    const start = tokens.starts[index]!;
    const character = tokens.text[start];
    if (character === ".") {
      if (!this.#isJoined(index + 1, Kind.Identifier)) return null;
      return this.#named("ClassSelector", index + 2, tokens.textAt(index + 1));
    }
    if (character === "&") {
      // Build tools join a suffix to the outer selector, as in `&-title`.
      const hasSuffix = [Kind.Identifier, Kind.Number, Kind.Dimension].some((kind) => this.#isJoined(index + 1, kind));
      return this.#named("NestingSelector", index + (hasSuffix ? 2 : 1), hasSuffix ? tokens.textAt(index + 1) : "");
    }
    COMBINATOR.lastIndex = start;
    const name = COMBINATOR.exec(tokens.text)?.[0];
    if (name === undefined) return character === "*" || character === "|" ? this.#typeSelector() : null;
    let next = index;
    while (next < to && tokens.starts[next]! < start + name.length) next++;
    return this.#named("Combinator", next, name);
  }

  /** Its name is without the namespace. */
  #typeSelector(): SelectorPart {
    const tokens = this.#tokens;
    const bar = tokens.isDelimiter(this.index, "|") ? this.index : this.index + 1;
    const hasNamespace =
      tokens.isDelimiter(bar, "|") && (this.#isJoined(bar + 1, Kind.Identifier) || tokens.isDelimiter(bar + 1, "*"));
    const last = hasNamespace ? bar + 1 : this.index;
    return this.#named("TypeSelector", last + 1, tokens.textAt(last));
  }

  #attribute(): AttributeSelector | null {
    const tokens = this.#tokens;
    const from = this.index;
    const end = tokens.contentEnd(from);
    let equals = from + 1;
    while (equals < end && !tokens.isDelimiter(equals, "=")) equals++;
    const hasSign = equals < end && tokens.kinds[equals - 1] === Kind.Delimiter;
    const nameAt = equals - (hasSign ? 2 : 1);
    if (tokens.kinds[nameAt] !== Kind.Identifier) return null;
    this.index = tokens.after(from);
    return {
      type: "AttributeSelector",
      range: tokens.rangeOf(from, this.index),
      parent: null,
      name: decodeEscapes(tokens.textAt(nameAt)),
      matcher: equals === end ? null : `${hasSign ? tokens.textAt(equals - 1) : ""}=`,
    };
  }

  #pseudo(): PseudoSelector | null {
    const tokens = this.#tokens;
    const from = this.index;
    const nameAt = from + (this.#isJoined(from + 1, Kind.Colon) ? 2 : 1);
    const isCall = this.#isJoined(nameAt, Kind.Function);
    if (!isCall && !this.#isJoined(nameAt, Kind.Identifier)) return null;
    const name = tokens
      .textAt(nameAt)
      .slice(0, isCall ? -1 : undefined)
      .toLowerCase();
    const argument = isCall ? this.#argument(name, nameAt + 1, tokens.contentEnd(nameAt)) : null;
    const isElement = nameAt === from + 2 || ELEMENT_WITH_ONE_COLON.test(name);
    this.index = tokens.after(nameAt);
    const range = tokens.rangeOf(from, this.index);
    return { type: isElement ? "PseudoElementSelector" : "PseudoClassSelector", range, parent: null, name, argument };
  }

  /** What cannot be read is no error here, because `:is()` and `:where()` forgive it. */
  #argument(name: string, from: number, to: number): PseudoSelector["argument"] {
    if (from >= to) return null;
    const parsed = name.startsWith("nth-")
      ? this.#nth(from, to)
      : TAKES_SELECTORS.test(withoutVendorPrefix(name)) && this.parseList(from, to);
    return parsed || { type: "Raw", range: this.#tokens.rangeOf(from, to), parent: null };
  }

  #nth(from: number, to: number): Nth | null {
    const tokens = this.#tokens;
    let formula = "";
    let index = from;
    for (; index < to && tokens.textAt(index).toLowerCase() !== "of"; index++) formula += tokens.textAt(index);
    formula = formula.toLowerCase();
    const [isValid, step, offset, position] = AN_PLUS_B.exec(NAMED_STEPS[formula] ?? formula) ?? [];
    if (!isValid) return null;
    const a = step === undefined ? 0 : Number(/\d/.test(step) ? step : `${step}1`);
    const selector = index < to ? this.parseList(index + 1, to) : null;
    return {
      type: "Nth",
      range: tokens.rangeOf(from, to),
      parent: null,
      a,
      b: Number(offset ?? position ?? 0),
      selector,
    };
  }

  #named(
    type: Exclude<SelectorPart, AttributeSelector | PseudoSelector>["type"],
    to: number,
    name: string,
  ): SelectorPart {
    const range = this.#tokens.rangeOf(this.index, to);
    this.index = to;
    return { type, range, parent: null, name: decodeEscapes(name) };
  }

  #isJoined(index: number, kind: number): boolean {
    return this.#tokens.kinds[index] === kind && !this.#tokens.hasSpaceBefore(index);
  }
}
