import { firstIndexWhere, type Range, type Region, RegionBuilder } from "@polyglint/core";
import { escapeForRawText } from "../../regions/escapes.js";
import { copyDecoded } from "../../regions/region-text.js";
import type { Component } from "../syntax/template.js";
import { isVariableName, namesIn } from "./names.js";

export type Escape = NonNullable<Region["escape"]>;

/** A stretch of the component that is code. */
export interface Piece {
  range: Range;
  /** Without it, no fix may change the piece. */
  escape?: Escape;
  decodesReferences?: boolean;
  /** The words in it that its template allows as names, but a module does not. */
  reserved?: RegExp;
}

const SCRIPT_ESCAPE = escapeForRawText("script");
/** After a script that ends without a semicolon, these would continue its last statement. */
const CONTINUES = /^\s*(?:[([`+-])/;

/**
 * Joins the scripts and the template of a component into one module, so that it is parsed once and has real scopes.
 * The template becomes a function after the scripts, as it runs after them:
 *
 *     const rows = load();                              <script setup>const rows = load();</script>
 *     {void (async () => {                              <template>
 *       void [rows]; void (async (row) => {               <li v-for="row in rows">
 *         void [row.name];                                  {{ row.name }}
 *
 * All that is not copied is the region's frame, in which nothing is reported.
 */
export class Program {
  readonly text: string;
  readonly #builder: RegionBuilder;
  readonly #lineEnd: string;
  /** Each with its range in the region. */
  readonly #pieces: Pick<Piece, "range" | "escape">[] = [];
  /** Every word that may be the name of a variable which the code so far declares. */
  readonly #words = new Set<string>();
  #scriptsEnd = 0;

  constructor({ text, lineEnd }: Component) {
    this.text = text;
    this.#lineEnd = lineEnd;
    this.#builder = new RegionBuilder(text);
  }

  /** Where the code of the template starts in the region. */
  get templateStart(): number {
    return this.#scriptsEnd;
  }

  mayDeclare(name: string): boolean {
    return this.#words.has(name);
  }

  script([start, end]: Range): void {
    // The indentation of the end tag is not the script's.
    while (end > start && " \t".includes(this.text[end - 1]!)) end--;
    if (this.#scriptsEnd > 0 && CONTINUES.test(this.text.slice(start, end))) this.frame("{}");
    this.declare({ range: [start, end], escape: SCRIPT_ESCAPE });
    this.#scriptsEnd = this.#builder.length;
    this.newLine();
  }

  /** It starts with a block, which cannot be the rest of a script's last statement. */
  template(addContent: () => void): void {
    this.newLine();
    this.frame("{");
    this.scope(() => {}, addContent);
    this.frame("}");
  }

  scope(addParameters: () => void, addContent: () => void): void {
    this.frame("void(async(");
    addParameters();
    this.frame(")=>{");
    addContent();
    this.frame("});");
  }

  frame(code: string): void {
    this.#builder.frame(code);
  }

  /** A piece may end in a line comment, and a directive in it must not reach the next piece. */
  newLine(): void {
    this.frame(this.#lineEnd);
  }

  copy({ range, escape, decodesReferences, reserved }: Piece): void {
    const builder = this.#builder;
    const start = builder.length;
    const copy = (part: Range): unknown =>
      decodesReferences ? copyDecoded(builder, this.text, part) : builder.copy(part);
    let [at] = range;
    for (const { index, 0: word } of reserved ? this.text.slice(...range).matchAll(reserved) : []) {
      copy([at, range[0] + index]);
      this.frame(`$${word}`);
      at = range[0] + index + word.length;
    }
    copy([at, range[1]]);
    this.#pieces.push({ range: [start, builder.length], escape });
  }

  /** Copies a piece that may declare variables. */
  declare(piece: Piece): void {
    this.copy(piece);
    for (const word of namesIn(this.text.slice(...piece.range))) this.#words.add(word);
  }

  /** Puts a piece between two parts of the frame. */
  wrap(before: string, piece: Piece, after: string): void {
    this.frame(before);
    this.copy(piece);
    this.newLine();
    this.frame(after);
  }

  /** An expression whose value is used. It may also be blank, a list or a spread. */
  value(piece: Piece): void {
    if (this.isSpread(piece.range)) this.wrap("void{", piece, "};");
    else this.wrap("void[", piece, "];");
  }

  isSpread(range: Range): boolean {
    return /^\s*(?:(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*[\r\n])\s*)*\.\.\./.test(this.text.slice(...range));
  }

  /** Uses the variable of that name if there is one. If there is none, that is no problem. */
  mention(name: string): void {
    if (this.#words.has(name) && isVariableName(name)) this.frame(`void[${name}];`);
  }

  /** Like `mention`, where the framework also assigns to the variable. */
  bind(name: string): void {
    if (this.#words.has(name) && isVariableName(name)) this.frame(`${name}=[${name}];`);
  }

  build(region: Omit<Region, "text" | "spans">): Region {
    const pieces = this.#pieces;
    const escape: Escape = (text, { before, after }) => {
      const piece = pieces[firstIndexWhere(pieces.length, (index) => pieces[index]!.range[1] >= before.length)];
      if (!piece || piece.range[0] > before.length) return undefined;
      const afterLength = piece.range[1] - (built.text.length - after.length);
      return piece.escape?.(text, { before: before.slice(piece.range[0]), after: after.slice(0, afterLength) });
    };
    const built = this.#builder.build({ ...region, escape, inlineFrom: this.#scriptsEnd });
    return built;
  }
}
