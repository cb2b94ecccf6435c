import type { Range, Syntax, Token } from "@polyglint/core";
import type { HtmlOptions } from "./options.js";
import type { Fault } from "./syntax/fault.js";
import type { Holes } from "./syntax/holes.js";

export interface Document {
  type: "Document";
  range: Range;
  parent: null;
  /** True if it starts with a doctype or an `<html>` tag. Anything else is a fragment. */
  isPage: boolean;
  children: Child[];
}

export interface Doctype {
  type: "Doctype";
  range: Range;
  parent: Parent;
  name: string | null;
}

export interface Tag {
  range: Range;
  nameRange: Range;
}

export type Namespace = "html" | "svg" | "mathml";

export interface Element {
  type: "Element";
  range: Range;
  parent: Parent;
  /** In lower case, but for SVG's mixed-case names. With a hole in it, and in a component's file, as written. */
  name: string;
  namespace: Namespace;
  /** True if it may render any element: its name has a hole, or it is a component or a slot in a component's file. */
  hasDynamicName: boolean;
  /** True if the start tag is left out, as those of `<head>` and `<tbody>` may be. */
  implied: boolean;
  selfClosing: boolean;
  startTag: Tag | null;
  endTag: Tag | null;
  /** All that are written, repeated ones too. */
  attributes: Attribute[];
  /** For a `<template>`, its content. */
  children: Child[];
}

export interface Attribute {
  type: "Attribute";
  range: Range;
  parent: Element;
  /** In lower case. */
  name: string;
  nameRange: Range;
  /** With character references decoded. It is empty if none is written. */
  value: string;
  /** Without the quotes. `null` if there is no `=`. */
  valueRange: Range | null;
  quote: '"' | "'" | null;
  hasDynamicName: boolean;
  hasDynamicValue: boolean;
}

export interface Text {
  type: "Text";
  range: Range;
  parent: Parent;
  /** As written: character references are not decoded. */
  value: string;
  hasDynamicValue: boolean;
}

export interface Comment {
  type: "Comment";
  range: Range;
  parent: Parent;
  value: string;
}

export type Parent = Document | Element;
export type Child = Doctype | Element | Text | Comment;
export type HtmlNode = Document | Child | Attribute;

export interface HtmlToken extends Token {
  type: "Doctype" | "Punctuator" | "TagName" | "AttributeName" | "AttributeValue" | "Text";
}

export interface HtmlSyntax extends Syntax {
  nodes: { [Node in HtmlNode as Node["type"]]: Node };
  node: HtmlNode;
  root: Document;
  token: HtmlToken;
  comment: Comment;
  services: { holes: Holes; faults: readonly Fault[]; strayEndTags: readonly Tag[] };
  options: HtmlOptions;
}

export const visitorKeys = {
  Document: ["children"],
  Doctype: [],
  Element: ["attributes", "children"],
  Attribute: [],
  Text: [],
  Comment: [],
} satisfies Record<HtmlNode["type"], string[]>;
