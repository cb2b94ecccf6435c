import type { Range } from "@polyglint/core";
import type { ParserError, Token, TokenHandler } from "parse5";
import type { Comment, Document, Tag } from "../ast.js";
import type { Fault } from "./fault.js";
import type { Holes } from "./holes.js";
import { MarkupTokenizer } from "./markup-tokenizer.js";
import type { Source } from "./read-attributes.js";
import { TEXT_MODES } from "./text-modes.js";
import { TreeBuilder } from "./tree-builder.js";

export interface ParsedHtml {
  document: Document;
  comments: Comment[];
  faults: Fault[];
  strayEndTags: Tag[];
}

export function parseHtml(text: string, holes: Holes): ParsedHtml {
  const source = { text, masked: holes.mask(text), holes };
  // Only reading tells a `</head>` tag from the same letters in a script, a comment or an attribute.
  const first = read(source, true);
  const { document, faults, strayEndTags, comments } = first.missedHeadEndTag ? read(source, false) : first;
  return { document, comments, faults, strayEndTags };
}

function read(source: Source, expectsHeadEndTag: boolean): TreeBuilder {
  const builder = new TreeBuilder(source, expectsHeadEndTag);
  new Reader(source, builder).read();
  return builder;
}

/** Hands parse5's tokens to the tree builder. Text is whatever lies between them. */
class Reader implements TokenHandler {
  readonly #source: Source;
  readonly #builder: TreeBuilder;
  readonly #tokenizer = new MarkupTokenizer({ sourceCodeLocationInfo: true }, this);
  /** The tokenizer's errors since the last token. */
  #errors: ParserError[] = [];
  #textStart = 0;

  constructor(source: Source, builder: TreeBuilder) {
    this.#source = source;
    this.#builder = builder;
  }

  read(): void {
    this.#tokenizer.run(this.#source.masked);
  }

  onStartTag(token: Token.TagToken): void {
    const element = this.#builder.startTag(token, this.#tagOf(token, "<"));
    const mode = element.namespace === "html" && !element.selfClosing ? TEXT_MODES.get(element.name) : undefined;
    if (mode !== undefined) this.#tokenizer.state = mode;
    this.#tokenizer.inForeignNode = this.#builder.allowsCdata;
  }

  onEndTag(token: Token.TagToken): void {
    const tag = this.#tagOf(token, "</");
    const rest = this.#source.masked.slice(tag.nameRange[1], tag.range[1] - 1);
    if (/[^\s/]/.test(rest) && !this.#source.holes.overlap(...tag.range)) {
      this.#builder.faults.push({ code: "end-tag-with-attributes", range: tag.range });
    }
    this.#builder.endTag(token.tagName, tag);
    this.#tokenizer.inForeignNode = this.#builder.allowsCdata;
  }

  onComment({ location }: Token.CommentToken): void {
    const written = this.#source.text.slice(location!.startOffset, location!.endOffset);
    const endsComponent = written === "<//>" && this.#builder.isInComponent;
    if (endsComponent) this.#errors = this.#errors.filter((error) => error.startOffset < location!.startOffset);
    const range = this.#advance(location!.startOffset, location!.endOffset);
    if (endsComponent) return this.#builder.endComponent(range);
    const value = written.startsWith("<!--") ? written.slice(4).replace(/(?:--!?|^-?)>$/, "") : written.slice(2, -1);
    this.#builder.comment(value, range);
  }

  onDoctype({ name, location }: Token.DoctypeToken): void {
    // The token's own start is that of the text before it, if the tokenizer leapt over some.
    const start = this.#source.masked.indexOf("<!", this.#textStart);
    this.#builder.doctype(name, this.#advance(start, location!.endOffset));
  }

  onEof(): void {
    this.#advance(this.#source.text.length, this.#source.text.length);
    this.#builder.end();
  }

  onParseError(error: ParserError): void {
    this.#errors.push(error);
  }

  onCharacter(): void {}

  onNullCharacter(): void {}

  onWhitespaceCharacter(): void {}

  #tagOf({ location, tagName }: Token.TagToken, opener: string): Tag {
    const range = this.#advance(location!.startOffset, location!.endOffset);
    const nameStart = range[0] + opener.length;
    return { range, nameRange: [nameStart, nameStart + tagName.length] };
  }

  /** Adds the text before a token, and moves past the token. One that the text cuts short ends with the text. */
  #advance(start: number, tokenEnd: number): Range {
    const end = Math.min(tokenEnd, this.#source.text.length);
    if (start > this.#textStart) this.#builder.text([this.#textStart, start]);
    if (this.#errors.length > 0) this.#keepErrors(start, end);
    this.#textStart = end;
    return [start, end];
  }

  /** A hole may be the cause of an error next to it, or anywhere in its tag. */
  #keepErrors(tokenStart: number, tokenEnd: number): void {
    const { holes, text } = this.#source;
    for (const { code, startOffset } of this.#errors) {
      const at = Math.min(startOffset, text.length);
      const isInDoubt = at > tokenStart ? holes.overlap(tokenStart, tokenEnd) : holes.overlap(at - 1, at + 1);
      if (!isInDoubt) this.#builder.faults.push({ code, range: [at, Math.min(at + 1, text.length)] });
    }
    this.#errors = [];
  }
}
