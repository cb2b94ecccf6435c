import { ParseError } from "@polyglint/core";
import type { Attribute, Element } from "../../ast.js";
import { CodeScanner } from "./code-scanner.js";
import { Reader } from "./reader.js";
import type { Code } from "./template.js";

const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const NAME_IN_BRACES = /^(\s*)([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*$/u;

/** What Svelte and Astro share: code stands in single braces, in text, as a value, and in place of an attribute. */
export abstract class BraceReader extends Reader {
  protected isComponent(name: string): boolean {
    return name === "" || /^\p{Lu}|[.:-]/u.test(name);
  }

  /** Called for each `<` at which an operand starts. If markup starts there, it moves over that and returns true. */
  protected readMarkupInCode?(code: Code): boolean;

  /** Reads the code in the braces at `at`. The first `skipped` characters of it are no JavaScript. */
  protected readCode(skipped = 0): Code {
    const { text } = this;
    const opener = this.at;
    const code: Code = { type: "Code", range: [opener + 1, opener + 1], markup: [] };
    const scanner = new CodeScanner(text, [opener + 1 + skipped, text.length]);
    for (let token; (token = scanner.next());) {
      if (token === "}" && scanner.depth < 0) {
        code.range[1] = scanner.start;
        this.at = scanner.end;
        return code;
      }
      if (token !== "<" || !scanner.isOperandPlace) continue;
      this.at = scanner.start;
      if (this.readMarkupInCode?.(code)) scanner.resumeAt(this.at);
    }
    throw new ParseError("This `{` needs a `}` to end it.", opener);
  }

  protected readCodeOf(attribute: Attribute): Code {
    const start = this.at;
    const code = this.readCode();
    this.addCodeOf(attribute, code, start);
    return code;
  }

  /** The code stands from `start` to `at`, with its delimiters. */
  protected addCodeOf(attribute: Attribute, code: Code, start: number): void {
    const { codeOf } = this.tree.template;
    if (!codeOf.get(attribute)?.push(code)) codeOf.set(attribute, [code]);
    this.tree.holes.push({ range: [start, this.at], kind: "value" });
    attribute.hasDynamicValue = true;
  }

  protected override readAttribute(element: Element): void {
    const { text } = this;
    const start = this.at;
    const comment = this.take(COMMENT);
    if (comment) {
      const value = comment.slice(2, comment[1] === "*" ? -2 : undefined);
      this.tree.comments.push({ type: "Comment", range: [start, this.at], parent: element, value });
      return;
    }
    if (text[start] !== "{") return super.readAttribute(element);

    const attribute = this.addAttribute(element, "", [start, start]);
    const inside = text.slice(...this.readCodeOf(attribute).range);
    attribute.range[1] = this.at;
    attribute.value = text.slice(start, this.at);
    // `{alt}` is short for `alt={alt}`. A spread may set any attribute.
    const [, space = "", name] = NAME_IN_BRACES.exec(inside) ?? [];
    const nameStart = start + 1 + space.length;
    attribute.name = name?.toLowerCase() ?? attribute.value;
    attribute.nameRange = name ? [nameStart, nameStart + name.length] : [start, this.at];
    attribute.hasDynamicName = name === undefined;
  }
}
