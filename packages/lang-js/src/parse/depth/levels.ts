/** Where the text goes on after a level's closing bracket. */
export type LevelKind = "bracket" | "head" | "template" | "tag" | "children";

/** What is open inside one pair of brackets, or one JSX element. */
export class Level {
  readonly outer: Level | undefined;
  /** `head` is the `(` of `if`, `for`, `while` or `with`. An element is a `tag` up to its `>`. */
  kind: LevelKind;
  /** Operators since the last comma or statement. */
  operators = 0;
  /** Statements that hold the current one without braces: `else if`, loops, labels. */
  statements = 0;
  /** Open type arguments, in which a comma ends nothing. */
  angles = 0;
  /** Between a decorator or `class` and the body, where a comma or a line break ends nothing. */
  isInClassHead = false;
  /** The `statements` at each `if` that may still get an `else`. */
  openIfs: number[] | undefined;
  /** The length of the current chain of `else if`. */
  branches = 0;
  /** How many brackets, elements and branches are around it. Unlike the estimate, this is never too high. */
  readonly nesting: number;
  /** The depth at the opening bracket. */
  readonly #base: number;
  /** The greatest depth inside it so far. */
  #peak: number;

  constructor(kind: LevelKind, outer?: Level) {
    this.kind = kind;
    this.outer = outer;
    this.nesting = outer ? outer.nesting + outer.branches + 1 : 0;
    // The bracket has been counted as an operator, unless it is a brace or an element.
    this.#base = this.#peak = outer ? Math.max(outer.measure(), outer.#base + 1) : 0;
  }

  /** The depth now. */
  measure(): number {
    const depth = this.#base + this.operators + this.statements + this.angles;
    if (depth > this.#peak) this.#peak = depth;
    return depth;
  }

  /** Whether a comma or a line break can end an expression here. */
  get canEnd(): boolean {
    return this.angles === 0 && !this.isInClassHead;
  }

  /** Gives the level around this one. */
  close(): Level {
    const outer = this.outer;
    if (!outer) return this;
    outer.#peak = Math.max(outer.#peak, this.#peak);
    // In `(a + b) + c`, each later operator pushes the whole bracket one level down. Nothing does so to a child.
    if (outer.kind !== "children" && outer.kind !== "tag")
      outer.operators = Math.max(outer.operators, this.#peak - this.#base);
    return outer;
  }
}
