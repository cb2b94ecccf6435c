/** The code in a component's markup. The HTML tree has only holes in its place. */
import type { Range, SourceCode } from "@polyglint/core";
import type { Attribute, Element, HtmlSyntax } from "../../ast.js";

/** An expression, or a tag of Svelte such as `{#if ready}`. */
export interface Code {
  type: "Code";
  /** Without the braces. */
  range: Range;
  /** In Astro, the markup inside the expression. In Svelte, the markup from this tag to the next one of its block. */
  markup: Markup[];
  /** For a tag of Svelte, the block that it starts, continues or ends: `if`, `each`, … */
  block?: string;
}

export interface Markup {
  range: Range;
  content: Content[];
}

export type Content = Element | Code;

export interface Template {
  /** What is at the top level of the file. */
  content: Content[];
  contentOf: Map<Element, Content[]>;
  /** The code in braces that an attribute is, or has in its value. */
  codeOf: Map<Attribute, Code[]>;
  /** The elements whose content is in a language that is not known. */
  foreign: Element[];
  /** Without its fences. */
  frontMatter?: Range;
}

export interface ComponentSyntax extends HtmlSyntax {
  services: HtmlSyntax["services"] & { template: Template };
}

export type Component = SourceCode<ComponentSyntax>;
