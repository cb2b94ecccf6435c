import type { Region } from "@polyglint/core";
import type { Element } from "../../ast.js";
import { setOf } from "../../facts/words.js";
import type { Code, Component, Content, Template } from "../syntax/template.js";
import { isVariableName } from "./names.js";
import { type Escape, Program } from "./program.js";
import { MODULE } from "./scripts.js";

const SURROUNDINGS = {
  framework: "astro",
  platform: "node",
  names: setOf("Astro Fragment"),
  // Astro's tools take the type of this name for that of the props.
  unparsedCode: "Props",
};

const asItIs: Escape = (text) => text;

/** The program that a server runs for an Astro component: its front matter and its template. Both are TypeScript. */
export function astroRegions(component: Component): Region[] {
  const { template } = component.parserServices;
  const program = new Program(component);
  // Front matter may return a response on some paths only, which `consistent-return` reports at the first line.
  program.newLine();
  if (template.frontMatter) program.script(template.frontMatter);
  program.template(() => {
    program.frame("void");
    new AstroTemplate(program, template).addList(template.content);
  });
  return [program.build({ ...MODULE, extension: ".ts", surroundings: SURROUNDINGS })];
}

/** Markup may stand inside an expression, so it is written as one: the array of the expressions in it. */
class AstroTemplate {
  readonly #program: Program;
  readonly #template: Template;

  constructor(program: Program, template: Template) {
    this.#program = program;
    this.#template = template;
  }

  addList(content: readonly Content[]): void {
    this.#program.frame("[");
    this.#addItems(content);
    this.#program.frame("]");
  }

  #addItems(content: readonly Content[]): void {
    for (const part of content) {
      if (part.type === "Code") this.#addCode(part, asItIs);
      else this.#addElement(part);
    }
  }

  #addElement(element: Element): void {
    const [start] = element.startTag!.nameRange;
    const [root = ""] = element.name.split(".");
    if (/^\p{Lu}|\./u.test(element.name) && isVariableName(root))
      this.#program.wrap("", { range: [start, start + root.length] }, ",");
    for (const attribute of element.attributes) {
      for (const code of this.#template.codeOf.get(attribute) ?? []) {
        // A shorthand is the attribute's name too, and a template literal without braces must stay one.
        const isInBraces = attribute.valueRange ? attribute.value[0] === "{" : attribute.hasDynamicName;
        this.#addCode(code, isInBraces ? asItIs : undefined);
      }
    }
    this.#addItems(this.#template.contentOf.get(element)!);
  }

  #addCode({ range, markup }: Code, escape: Escape | undefined): void {
    const program = this.#program;
    const [opener, closer] = program.isSpread(range) ? "{}" : "[]";
    let [at] = range;
    program.frame(opener!);
    for (const stretch of markup) {
      program.copy({ range: [at, stretch.range[0]], escape });
      this.addList(stretch.content);
      at = stretch.range[1];
    }
    program.wrap("", { range: [at, range[1]], escape }, `${closer},`);
  }
}
