import type { Range } from "@polyglint/core";
import type { Attribute, Element } from "../../ast.js";
import { escapeForAttribute } from "../../regions/escapes.js";
import { attributeOf } from "../../tree/attributes.js";
import { topLevelOffsets } from "../syntax/code-scanner.js";
import type { Content, Template } from "../syntax/template.js";
import { camelCase, RESERVED_IN_MODULES, spellingsOf } from "./names.js";
import type { Escape, Piece, Program } from "./program.js";

/** The name, or the sign that is short for it; then an argument in brackets, or a plain one. */
const DIRECTIVE = /^(?:v-([\w-]+):?|([:.@#]))(?:\[(.*)\]|([^.]*))/d;
const SHORTHANDS: Readonly<Record<string, string>> = { ":": "bind", ".": "bind", "@": "on", "#": "slot" };
const BUILT_IN = /^(?:component|slot|template)$/;
const LOOP = /^\s*(?:\(([^]*?)\)\s*|(\S[^]*?)\s+)(?:in|of)\s([^]*)$/d;
const SKIPS_ALIAS = /(?:^|,)\s*,/;
const FILTER = /^\s*[\w$.-]+\s*(?:\(([^]*)\)\s*)?$/d;
/** As a statement, a handler that starts like this would mean something else. */
const NO_STATEMENT = /^\s*(?:\{|(?:async\s+)?function\b)/;
const WORDS = RESERVED_IN_MODULES.replaceAll(" ", "|");
const RESERVED = new RegExp(String.raw`(?<![\w$'"-]|[^.]\.)(?:${WORDS})(?![\w$'"-])`, "g");
const KEYWORD_ALONE = /^\s*(?:class|default|for|case|new|in|delete|export|import|switch|function|enum|with)\s*$/;

const escapeForInterpolation: Escape = (text, { before, after }) =>
  /\}\}|&[#\w]/.test(before.slice(-1) + text + (after[0] ?? "}")) ? undefined : text;

/** Writes the code of a Vue template as statements: https://vuejs.org/guide/essentials/template-syntax.html */
export class VueTemplate {
  readonly #program: Program;
  readonly #template: Template;
  readonly #hasSetup: boolean;

  constructor(program: Program, template: Template, hasSetup: boolean) {
    this.#program = program;
    this.#template = template;
    this.#hasSetup = hasSetup;
  }

  addContentOf(parent: Element): void {
    for (const part of this.#template.contentOf.get(parent)!) this.#add(part);
  }

  #add(part: Content): void {
    if (part.type === "Code") return this.#addValue(this.#piece(part.range, escapeForInterpolation));
    if (attributeOf(part, "v-pre")) return;
    const loop = attributeOf(part, "v-for");
    // The `slot-scope` of Vue 2 also holds for its own element, which `v-slot` does not.
    const oldSlot =
      attributeOf(part, "slot-scope") ?? (part.name === "template" ? attributeOf(part, "scope") : undefined);
    const slot = part.attributes.find(({ name }) => name[0] === "#" || name.startsWith("v-slot"));
    this.#inLoop(loop, () =>
      this.#inSlot(oldSlot, () => {
        if (part.hasDynamicName && !BUILT_IN.test(part.name)) this.#useComponent(part.name);
        for (const attribute of part.attributes) this.#addAttribute(attribute);
        this.#inSlot(slot, () => this.addContentOf(part));
      }),
    );
  }

  #inSlot(slot: Attribute | undefined, addContent: () => void): void {
    if (!slot?.value.trim()) return addContent();
    this.#program.scope(() => this.#addParameters(this.#valueOf(slot)), addContent);
  }

  #inLoop(loop: Attribute | undefined, addContent: () => void): void {
    if (!loop?.valueRange) return addContent();
    const program = this.#program;
    const match = LOOP.exec(program.text.slice(...loop.valueRange));
    if (!match) {
      program.value(this.#valueOf(loop));
      return addContent();
    }
    const [, inParentheses, bare, source] = match.indices!.map((range) => range && shift(range, loop.valueRange![0]));
    const aliases = match[1] ?? match[2]!;
    program.value(this.#valueOf(loop, source));
    program.scope(
      () => this.#addParameters(this.#valueOf(loop, inParentheses ?? bare), SKIPS_ALIAS.test(aliases)),
      () => {
        // `v-for="n in 3"` cannot leave out its one alias.
        program.mention(aliases.trim());
        addContent();
      },
    );
  }

  #addParameters(piece: Piece, asArray = false): void {
    if (asArray) this.#program.frame("[");
    this.#program.declare(piece);
    this.#program.newLine();
    if (asArray) this.#program.frame("]");
  }

  #addAttribute(attribute: Attribute): void {
    const program = this.#program;
    const { name, nameRange, value } = attribute;
    if (name === "ref" && this.#hasSetup) return program.bind(value);
    if (name === "is") return this.#useComponent(value.replace(/^vue:/, ""));
    const match = DIRECTIVE.exec(program.text.slice(...nameRange));
    if (!match) return;

    const directive = match[1] ?? SHORTHANDS[match[2]!]!;
    const dynamicArgument = match.indices![3];
    if (dynamicArgument) program.value(this.#piece(shift(dynamicArgument, nameRange[0])));
    this.#use(camelCase(`v-${directive}`));
    if (directive === "for" || directive === "slot") return;
    // `:title` is short for `:title="title"`.
    if (!attribute.valueRange) return directive === "bind" ? this.#use(camelCase(match[4] ?? "")) : undefined;
    if (value.trim() === "" || KEYWORD_ALONE.test(value)) return;

    const piece = this.#valueOf(attribute);
    if (directive === "on" && match[0] !== "v-on") this.#addHandler(piece, value);
    else if (directive === "if" || directive === "else-if") program.wrap("if(", piece, ");");
    else this.#addValue(piece);
    if (directive === "model" && this.#hasSetup) program.bind(value.trim());
  }

  /** The frame ends the last statement, so `@click="save"` is not reported as an expression without effect. */
  #addHandler(piece: Piece, code: string): void {
    if (NO_STATEMENT.test(code)) this.#program.value(piece);
    else this.#program.wrap("void(async $event=>{", piece, ";});");
  }

  /** In Vue 2, `price | currency("EUR")` calls a filter, which is no variable. */
  #addValue(piece: Piece): void {
    const program = this.#program;
    const { text } = program;
    const [start, end] = piece.range;
    const mayHaveFilters = !this.#hasSetup && text.slice(start, end).includes("|");
    const bars = (mayHaveFilters ? topLevelOffsets(text, piece.range, "|") : []).filter(
      (at) => text[at - 1] !== "|" && text[at + 1] !== "|",
    );
    const filters = bars.map((at, index) => FILTER.exec(text.slice(at + 1, bars[index + 1] ?? end)));
    if (bars.length === 0 || filters.includes(null)) return program.value(piece);
    program.value({ ...piece, range: [start, bars[0]!] });
    filters.forEach((filter, index) => {
      const inputs = filter!.indices![1];
      if (inputs) program.value({ ...piece, range: shift(inputs, bars[index]! + 1) });
    });
  }

  #useComponent(tag: string): void {
    const [name = ""] = tag.split(".");
    for (const spelling of new Set([name, ...spellingsOf(name)])) this.#use(spelling);
  }

  #use(name: string): void {
    if (this.#hasSetup) this.#program.mention(name);
  }

  /** A fix that needs the attribute's own quotes is dropped, since nobody would write `&quot;` there. */
  #valueOf(attribute: Attribute, range = attribute.valueRange!): Piece {
    return this.#piece(range, (text, around) =>
      escapeForAttribute(attribute)(text, around) === text ? text : undefined,
    );
  }

  #piece(range: Range, escape?: Escape): Piece {
    return { range, escape, decodesReferences: true, reserved: RESERVED };
  }
}

function shift([start, end]: Range, by: number): Range {
  return [start + by, end + by];
}
