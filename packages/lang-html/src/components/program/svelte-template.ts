import type { Range } from "@polyglint/core";
import type { Attribute, Element } from "../../ast.js";
import { attributeOf } from "../../tree/attributes.js";
import { topLevelOffsets } from "../syntax/code-scanner.js";
import type { Code, Content, Template } from "../syntax/template.js";
import { isVariableName, namesIn } from "./names.js";
import type { Escape, Piece, Program } from "./program.js";

const KEYWORD = /^\s*(?::else\s+if\b|[#:@]\w+|(?=(?:const|let)\s))/;
const DECLARATION = /^\s*(?:#snippet|@?const|let)\s/;
const CONSTANT = /^\s*@const\s/;
/** Without a value, these directives stand for the variable that they name. */
const SHORTHAND = /^(bind|class|style):([^|]*)/;
const CALL = /^(use|transition|in|out|animate):([^|.]*)/;

/** A regular expression right after the brace would be read as the end of a block. */
const escape: Escape = (text, { before, after }) =>
  before.trim() === "" && /^\s*\//.test(text + after) ? undefined : text;

/** Writes the code of a Svelte template as statements: https://svelte.dev/docs/svelte/basic-markup */
export class SvelteTemplate {
  readonly #program: Program;
  readonly #template: Template;

  constructor(program: Program, template: Template) {
    this.#program = program;
    this.#template = template;
  }

  /** Svelte evaluates `{@const}` before the markup around it. */
  add(content: readonly Content[]): void {
    const isConstant = (part: Content): boolean => part.type === "Code" && CONSTANT.test(this.#textOf(part));
    const constants = content.filter(isConstant);
    for (const part of constants.length > 0 ? new Set([...constants, ...content]) : content) {
      if (part.type === "Element") this.#addElement(part);
      else this.#addCode(part);
    }
  }

  #addElement(element: Element): void {
    const program = this.#program;
    const { name, attributes, hasDynamicName, startTag } = element;
    const [root = ""] = name.split(".");
    if (/^\p{Lu}|\./u.test(name)) this.#addName(startTag!.nameRange[0], root);
    const slotProps = attributes.filter((attribute) => attribute.name.startsWith("let:"));
    const addAttributes = (): void => attributes.forEach((attribute) => this.#addAttribute(attribute));
    if (slotProps.length === 0) {
      addAttributes();
      return this.#addContentOf(element);
    }
    // A component's `let:` is for its children. On what fills a named slot, it is for that element too.
    const holdsForItself = !hasDynamicName || attributeOf(element, "slot") !== undefined;
    if (!holdsForItself) addAttributes();
    program.scope(
      () => slotProps.forEach((attribute) => this.#addSlotProp(attribute)),
      () => {
        if (holdsForItself) addAttributes();
        this.#addContentOf(element);
      },
    );
  }

  /** What an element's children declare is theirs alone, and a component gets their snippets as props. */
  #addContentOf(element: Element): void {
    const program = this.#program;
    const content = this.#template.contentOf.get(element)!;
    const declarations = content.filter((part) => part.type === "Code" && DECLARATION.test(this.#textOf(part)));
    if (declarations.length === 0) return this.add(content);
    program.frame("{");
    this.add(content);
    for (const part of element.hasDynamicName ? declarations : []) {
      if (part.type === "Code" && part.block === "snippet") program.mention(namesIn(this.#textOf(part))[1] ?? "");
    }
    program.frame("}");
  }

  #addSlotProp(attribute: Attribute): void {
    const [code] = this.#template.codeOf.get(attribute) ?? [];
    const range: Range = code?.range ?? [attribute.nameRange[0] + "let:".length, attribute.nameRange[1]];
    if (!code && !isVariableName(this.#textOf({ range }))) return;
    this.#declare({ range });
    this.#program.frame(",");
  }

  #addAttribute(attribute: Attribute): void {
    const program = this.#program;
    const { nameRange, valueRange } = attribute;
    const name = this.#textOf({ range: nameRange });
    if (name.startsWith("let:")) return;
    const [, directive, variable = ""] = CALL.exec(name) ?? (valueRange ? null : SHORTHAND.exec(name)) ?? [];
    if (directive) this.#addName(nameRange[0] + directive.length + 1, variable);
    const codes = this.#template.codeOf.get(attribute) ?? [];
    for (const code of codes) {
      const { range } = this.#split(code);
      program.value({ range, escape: valueRange || attribute.hasDynamicName ? escape : undefined });
    }
    if (name.startsWith("bind:")) program.bind(codes[0] ? this.#textOf(codes[0]).trim() : variable);
  }

  #addName(start: number, name: string): void {
    if (isVariableName(name)) this.#program.value({ range: [start, start + name.length] });
  }

  #addCode(code: Code): void {
    const program = this.#program;
    const { keyword, range } = this.#split(code);
    const piece = { range, escape };
    const addMarkup = (): void => this.add(code.markup[0]!.content);
    const addBlock = (): void => {
      program.frame("{");
      addMarkup();
      program.frame("}");
    };
    switch (keyword) {
      case "#if":
      case ":else if":
        program.wrap(keyword === "#if" || code.block !== "if" ? "if(" : "else if(", piece, ")");
        return addBlock();
      case ":else":
        if (code.block === "if") program.frame("else");
        return addBlock();
      case "#key":
        program.value(piece);
        return addBlock();
      case "#each":
        return this.#addLoop(range, addMarkup);
      case "#await":
        return this.#addAwait(range, addMarkup);
      case ":then":
      case ":catch":
        return program.scope(() => this.#declare(piece), addMarkup);
      case "#snippet":
        program.frame("async function ");
        this.#declare(piece);
        return addBlock();
      case "@const":
      case "declaration":
        if (keyword === "@const") program.frame("const ");
        this.#declare(piece);
        return program.frame(";");
      default:
        return program.value(piece);
    }
  }

  /** `list as item, index (key)`. All but the list may be left out, and the list may have an `as` of TypeScript's. */
  #addLoop([start, end]: Range, addMarkup: () => void): void {
    const program = this.#program;
    const offsetsOf = (token: string, from: number): number[] => topLevelOffsets(program.text, [from, end], token);
    const as = offsetsOf("as", start).at(-1);
    const listEnd = as ?? offsetsOf(",", start)[0] ?? end;
    const aliasesStart = Math.min(listEnd + (as === undefined ? 1 : "as".length), end);
    const keyStart = offsetsOf("(", aliasesStart).at(-1) ?? end;
    const aliases: Range = [aliasesStart, keyStart];
    program.value({ range: [start, listEnd], escape });
    program.scope(
      () => this.#declare({ range: aliases, escape }),
      () => {
        // Before Svelte 5, a loop cannot leave out its one alias.
        if (as !== undefined) program.mention(this.#textOf({ range: aliases }).trim());
        if (keyStart < end) program.value({ range: [keyStart + 1, program.text.lastIndexOf(")", end)], escape });
        addMarkup();
      },
    );
  }

  /** `promise`, `promise then value` or `promise catch error`. */
  #addAwait([start, end]: Range, addMarkup: () => void): void {
    const program = this.#program;
    const clauses = ["then", "catch"].flatMap((word) =>
      topLevelOffsets(program.text, [start, end], word).map((at): Range => [at, at + word.length]),
    );
    const [promiseEnd, nameStart] = clauses[0] ?? [end, end];
    program.value({ range: [start, promiseEnd], escape });
    program.scope(() => this.#declare({ range: [nameStart, end], escape }), addMarkup);
  }

  #declare(piece: Piece): void {
    this.#program.declare(piece);
    this.#program.newLine();
  }

  /** Parts the keyword of a tag from its JavaScript. A plain expression has none. */
  #split(code: Code): { keyword: string | undefined; range: Range } {
    const [written] = KEYWORD.exec(this.#textOf(code)) ?? [];
    if (written === undefined) return { keyword: undefined, range: code.range };
    const keyword = written.trim().replace(/\s+/, " ") || "declaration";
    return { keyword, range: [code.range[0] + written.length, code.range[1]] };
  }

  #textOf({ range }: { range: Range }): string {
    return this.#program.text.slice(range[0], range[1]);
  }
}
