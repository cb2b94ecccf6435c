import { Lexer, parse, type ASTNode, type DocumentNode, type Location, type Source, type Token } from "graphql";
import { walk } from "./walk.js";

/** The locations of a text's nodes, in the order of a walk. The text is parsed again when the first is read. */
class Locations {
  readonly source: Source;
  readonly #text: string;
  #all: Location[] | undefined;

  constructor(source: Source) {
    this.source = source;
    this.#text = source.body;
  }

  at(index: number): Location {
    if (!this.#all) {
      const all: Location[] = (this.#all = []);
      walk(parse(this.#text), (node) => all.push(node.loc!));
    }
    return this.#all[index]!;
  }
}

class LazyLocation implements Location {
  readonly #locations: Locations;
  readonly #index: number;

  constructor(locations: Locations, index: number) {
    this.#locations = locations;
    this.#index = index;
  }

  get source(): Source {
    return this.#locations.source;
  }

  get start(): number {
    return this.#locations.at(this.#index).start;
  }

  get end(): number {
    return this.#locations.at(this.#index).end;
  }

  get startToken(): Token {
    return this.#locations.at(this.#index).startToken;
  }

  get endToken(): Token {
    return this.#locations.at(this.#index).endToken;
  }

  get [Symbol.toStringTag](): string {
    return "Location";
  }

  toJSON(): { start: number; end: number } {
    return this.#locations.at(this.#index).toJSON();
  }
}

/**
 * Tokens are linked both ways, so the parser's first would keep them all alive. This unlinks those that it has read.
 * The `lexer` option is internal to graphql-js. A version that ignores it only takes more memory.
 */
class ForgetfulLexer extends Lexer {
  override advance(): Token {
    const links = this.lastToken as { next: Token | null };
    if (this.lastToken !== this.token) links.next = (this.token as { prev: Token | null }).prev = null;
    return super.advance();
  }
}

/**
 * Parses a text whose positions are seldom read, such as a schema: its tokens would take more memory than its tree.
 * Gives nothing if the text has an error or its tree is deeper than `maxDepth`. The plain parser then says what is wrong.
 */
export function parseWithLazyLocations(source: Source, maxDepth: number): DocumentNode | undefined {
  const locations = new Locations(source);
  let [index, depth, deepest] = [0, 0, 0];
  const enter = (node: ASTNode): void => {
    (node as { loc?: Location }).loc = new LazyLocation(locations, index++);
    deepest = Math.max(deepest, ++depth);
  };
  try {
    const ast = parse(source, { noLocation: true, lexer: new ForgetfulLexer(source) });
    walk(ast, enter, () => depth--);
    return deepest <= maxDepth ? ast : undefined;
  } catch {
    return undefined;
  }
}
