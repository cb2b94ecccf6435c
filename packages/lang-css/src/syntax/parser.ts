/**
 * Builds the tree as https://www.w3.org/TR/css-syntax-3/#parsing does, which knows no at-rule and no property. So what
 * a build tool adds to CSS is no syntax error. css-tree's parser rejects much of that, and knows no holes.
 */
import { ParseError } from "@polyglint/core";
import type { CssOptions } from "../manifest.js";
import type { Atrule, Block, Keyframe, Raw, Statement, StyleSheet, Value } from "./ast.js";
import { isCustomName, withoutVendorPrefix } from "./names.js";
import { SelectorParser } from "./selector-parser.js";
import { Kind, type TokenList } from "./token-list.js";
import { parseValue } from "./value-parser.js";

type Context = NonNullable<CssOptions["cssContext"]>;

const MOST_ERRORS = 20;
const DISABLED_DECLARATION = /^(?:\/\/|\* +[\w-]+ *:).*$/;

export class Parser {
  readonly #tokens: TokenList;
  readonly #selectors: SelectorParser;
  readonly #errors: ParseError[] = [];
  /** The token after the statement that was read last. */
  #next = 0;

  constructor(tokens: TokenList) {
    this.#tokens = tokens;
    this.#selectors = new SelectorParser(tokens);
  }

  parse(context: Context, isTolerant: boolean): StyleSheet {
    const { fault, length, text } = this.#tokens;
    if (fault && !isTolerant) throw fault;
    const children = this.#statements(0, length, context);
    if (this.#errors.length > 0 && !isTolerant) {
      throw this.#errors.length === 1 ? this.#errors[0]! : new AggregateError(this.#errors, "The CSS is not valid.");
    }
    return { type: "StyleSheet", range: [0, text.length], parent: null, children };
  }

  #statements(from: number, to: number, context: Context): Statement[] {
    const statements: Statement[] = [];
    for (let index = from; index < to; index = this.#next) {
      const kind = this.#tokens.kinds[index];
      this.#next = index + 1;
      if (kind === Kind.Semicolon) {
        if (context === "stylesheet") this.#checkStraySemicolon(index, to);
      } else if (kind !== Kind.HtmlCommentStart && kind !== Kind.HtmlCommentEnd) {
        statements.push(this.#statement(index, to, context));
      }
    }
    return statements;
  }

  /** Between rules, a semicolon becomes the start of the next selector. */
  #checkStraySemicolon(index: number, to: number): void {
    const tokens = this.#tokens;
    if (index + 1 === to || tokens.kinds[index + 1] === Kind.Semicolon) return;
    if (index > 0 && tokens.touchesHole(index - 1, index + 2)) return;
    this.#fail("Remove this `;`. It makes browsers drop the next rule.", index);
  }

  #statement(from: number, to: number, context: Context): Statement {
    const tokens = this.#tokens;
    const { kinds } = tokens;
    let stop = from;
    while (stop < to && kinds[stop] !== Kind.Semicolon && kinds[stop] !== Kind.OpenBrace) stop = tokens.after(stop);
    const hasBlock = stop < to && kinds[stop] === Kind.OpenBrace;

    if (kinds[from] === Kind.AtKeyword) return this.#atRule(from, stop, to);
    if (this.#isInterpolatedStatement(from, stop, hasBlock)) return this.#raw(from, from + 1);
    if (context === "declarations" && this.#isDisabledDeclaration(from, stop)) return this.#raw(from, stop + 1);
    if (!hasBlock) return this.#declaration(from, stop, context);
    // The value of a custom property may hold braces.
    if (kinds[from + 1] === Kind.Colon && isCustomName(tokens.textAt(from))) {
      return this.#declaration(from, tokens.find(Kind.Semicolon, stop, to), context);
    }
    // A mixin or a template may hold the keyframes of an animation that is declared elsewhere.
    const isKeyframe = context === "keyframes" || (context === "declarations" && kinds[from] === Kind.Percentage);
    return isKeyframe && stop > from ? this.#keyframe(from, stop) : this.#rule(from, stop);
  }

  /** `${mixin}` needs no semicolon. A hole may also start a property or, on the same line, a selector. */
  #isInterpolatedStatement(from: number, stop: number, hasBlock: boolean): boolean {
    const tokens = this.#tokens;
    const next = from + 1;
    if (tokens.kinds[from] !== Kind.Identifier || !tokens.touchesHole(from, next)) return false;
    if (next === stop) return !hasBlock;
    if (!tokens.hasSpaceBefore(next) || tokens.kinds[next] === Kind.Comma) return false;
    if (!hasBlock) return tokens.kinds[next] !== Kind.Colon;
    return (
      tokens.kinds[next] === Kind.AtKeyword || /[\r\n]/.test(tokens.text.slice(tokens.ends[from], tokens.starts[next]))
    );
  }

  /**
   * Browsers drop `// top: 0;` and `* top: 0;` and nothing else, which is what their authors want. Old versions of
   * Internet Explorer read the second.
   */
  #isDisabledDeclaration(from: number, stop: number): boolean {
    const tokens = this.#tokens;
    if (tokens.kinds[from] !== Kind.Delimiter || tokens.kinds[stop] !== Kind.Semicolon) return false;
    return DISABLED_DECLARATION.test(tokens.text.slice(tokens.starts[from], tokens.starts[stop]));
  }

  #atRule(from: number, stop: number, to: number): Atrule {
    const tokens = this.#tokens;
    const name = tokens.textAt(from).slice(1).toLowerCase();
    const prelude = stop > from + 1 ? parseValue(tokens, from + 1, stop) : null;
    const hasBlock = stop < to && tokens.kinds[stop] === Kind.OpenBrace;
    const context = withoutVendorPrefix(name) === "keyframes" ? "keyframes" : "declarations";
    const block = hasBlock ? this.#block(stop, context) : null;
    if (!block) this.#next = Math.min(stop + 1, to);
    return { type: "Atrule", range: tokens.rangeOf(from, this.#next), parent: null, name, prelude, block };
  }

  #block(brace: number, context: Context): Block {
    const tokens = this.#tokens;
    const children = this.#statements(brace + 1, tokens.contentEnd(brace), context);
    this.#next = tokens.after(brace);
    return { type: "Block", range: tokens.rangeOf(brace, this.#next), parent: null, children };
  }

  #keyframe(from: number, brace: number): Keyframe {
    const tokens = this.#tokens;
    const selectors: Value[] = [];
    for (let start = from; start < brace;) {
      const comma = tokens.find(Kind.Comma, start, brace);
      if (comma > start) selectors.push(parseValue(tokens, start, comma));
      start = comma + 1;
    }
    const block = this.#block(brace, "declarations");
    return { type: "Keyframe", range: tokens.rangeOf(from, this.#next), parent: null, selectors, block };
  }

  #rule(from: number, brace: number): Statement {
    const tokens = this.#tokens;
    const list = this.#selectors.parseList(from, brace);
    if (!list && !this.#isComputed(from, brace)) {
      const at = this.#selectors.index;
      const message =
        at === brace || tokens.kinds[at] === Kind.Comma
          ? `A selector is missing before this \`${tokens.textAt(at)}\`.`
          : `This \`${tokens.textAt(at)}\` is not valid in a selector.`;
      this.#fail(message, at);
      return this.#raw(from, tokens.after(brace));
    }
    const prelude = list ?? this.#raw(from, brace);
    const block = this.#block(brace, "declarations");
    return { type: "Rule", range: tokens.rangeOf(from, this.#next), parent: null, prelude, block };
  }

  /** Whether a selector has a hole, or a `$variable` or `%placeholder` of PostCSS. */
  #isComputed(from: number, to: number): boolean {
    const tokens = this.#tokens;
    for (let index = from; index < to; index = tokens.after(index)) {
      if (tokens.isDelimiter(index, "$") || tokens.isDelimiter(index, "%")) return true;
    }
    return from < to && tokens.touchesHole(from, to);
  }

  #declaration(from: number, to: number, context: Context): Statement {
    const tokens = this.#tokens;
    const colon = tokens.find(Kind.Colon, from, to);
    // A name may have several tokens: `*zoom`, `$gap`, `--color-*`.
    let nameEnd = from + 1;
    while (nameEnd < colon && !tokens.hasSpaceBefore(nameEnd)) nameEnd++;
    const isAllowed = context !== "stylesheet" || tokens.isDelimiter(from, "$");
    if (colon === to || nameEnd !== colon || !isAllowed || this.#startsLineComment(from)) {
      const expected = isAllowed ? "a declaration such as `color: red`" : "a rule such as `a { color: red }`";
      if (!tokens.touchesHole(from, to)) this.#fail(`Expected ${expected}.`, from);
      // The semicolon belongs to the broken statement.
      return this.#raw(from, tokens.kinds[to] === Kind.Semicolon ? to + 1 : to);
    }

    const propertyRange = tokens.rangeOf(from, colon);
    const name = tokens.text.slice(propertyRange[0], propertyRange[1]);
    const isImportant =
      to - 2 > colon && tokens.isDelimiter(to - 2, "!") && tokens.textAt(to - 1).toLowerCase() === "important";
    this.#next = tokens.kinds[to] === Kind.Semicolon ? to + 1 : to;
    return {
      type: "Declaration",
      range: tokens.rangeOf(from, to),
      parent: null,
      property: isCustomName(name) ? name : name.toLowerCase(),
      propertyRange,
      value: parseValue(tokens, colon + 1, isImportant ? to - 2 : to),
      important: isImportant ? tokens.rangeOf(to - 2, to) : null,
    };
  }

  #raw(from: number, to: number): Raw {
    this.#next = to;
    return { type: "Raw", range: this.#tokens.rangeOf(from, to), parent: null };
  }

  #startsLineComment(index: number): boolean {
    return this.#tokens.text.startsWith("//", this.#tokens.starts[index]);
  }

  #fail(message: string, index: number): void {
    if (this.#errors.length === MOST_ERRORS) return;
    const text = this.#startsLineComment(index) ? "CSS has no `//` comments. Write `/* … */`." : message;
    this.#errors.push(new ParseError(text, this.#tokens.starts[index]!));
  }
}
