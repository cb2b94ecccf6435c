import type { Range, Syntax, VisitorKeys } from "@polyglint/core";
import type { CssOptions } from "../manifest.js";

interface Node<Type extends string> {
  type: Type;
  range: Range;
  /** Null for the root. */
  parent: CssNode | null;
}

export interface StyleSheet extends Node<"StyleSheet"> {
  children: Statement[];
}

export interface Block extends Node<"Block"> {
  children: Statement[];
}

export interface Rule extends Node<"Rule"> {
  /** `Raw` if it holds the variable of a build tool. */
  prelude: SelectorList | Raw;
  block: Block;
}

export interface Keyframe extends Node<"Keyframe"> {
  /** The parts between the commas. */
  selectors: Value[];
  block: Block;
}

export interface Atrule extends Node<"Atrule"> {
  /** In small letters, without the `@`. */
  name: string;
  prelude: Value | null;
  block: Block | null;
}

export interface Declaration extends Node<"Declaration"> {
  /** In small letters, unless it is a custom property. */
  property: string;
  propertyRange: Range;
  value: Value;
  /** Where its `!important` stands. */
  important: Range | null;
}

/** Text that is not parsed: an interpolation in place of a statement, or what a tolerant parse passes over. */
export type Raw = Node<"Raw">;

export type Statement = Rule | Keyframe | Atrule | Declaration | Raw;

export interface Value extends Node<"Value"> {
  children: Component[];
}

interface Literal<Type extends string> extends Node<Type> {
  /** As it is written, but a string or a URL is without its quotes and escapes. */
  value: string;
}

export interface Dimension extends Node<"Dimension"> {
  value: string;
  /** In small letters. */
  unit: string;
}

export interface FunctionNode extends Node<"Function"> {
  /** In small letters. */
  name: string;
  children: Component[];
}

/** What stands in `()`, `[]` or `{}`. */
export interface Group extends Node<"Group"> {
  bracket: string;
  children: Component[];
}

export type StringNode = Literal<"String">;
export type Component =
  | Literal<"Identifier">
  | Literal<"Number">
  | Literal<"Percentage">
  | Literal<"Hash">
  | Literal<"Url">
  | Literal<"Operator">
  | StringNode
  | Dimension
  | FunctionNode
  | Group;

export interface SelectorList extends Node<"SelectorList"> {
  children: Selector[];
}

export interface Selector extends Node<"Selector"> {
  children: SelectorPart[];
}

interface Named<Type extends string> extends Node<Type> {
  name: string;
}

export interface AttributeSelector extends Named<"AttributeSelector"> {
  /** Such as `^=`. */
  matcher: string | null;
}

/** Its name is in small letters, without colons. */
interface Pseudo<Type extends string> extends Named<Type> {
  argument: SelectorList | Nth | Raw | null;
}

/** `An+B of selector`. */
export interface Nth extends Node<"Nth"> {
  a: number;
  b: number;
  selector: SelectorList | null;
}

export type PseudoSelector = Pseudo<"PseudoClassSelector"> | Pseudo<"PseudoElementSelector">;
export type SelectorPart =
  | Named<"TypeSelector">
  | Named<"ClassSelector">
  | Named<"IdSelector">
  | Named<"NestingSelector">
  | Named<"Combinator">
  | AttributeSelector
  | PseudoSelector;

export type CssNode = StyleSheet | Block | Statement | Value | Component | SelectorList | Selector | SelectorPart | Nth;
export type CssNodes = { [Each in CssNode as Each["type"]]: Each };

export interface CssToken {
  type:
    | "Identifier"
    | "Function"
    | "AtKeyword"
    | "Hash"
    | "String"
    | "Url"
    | "Number"
    | "Percentage"
    | "Dimension"
    | "Punctuator";
  /** As it is written. */
  value: string;
  range: Range;
}

export interface CssComment {
  type: "Line" | "Block";
  value: string;
  range: Range;
}

export interface CssSyntax extends Syntax {
  nodes: CssNodes;
  node: CssNode;
  root: StyleSheet;
  token: CssToken;
  comment: CssComment;
  options: CssOptions;
}

export const visitorKeys: VisitorKeys = {
  StyleSheet: ["children"],
  Block: ["children"],
  Rule: ["prelude", "block"],
  Keyframe: ["selectors", "block"],
  Atrule: ["prelude", "block"],
  Declaration: ["value"],
  Raw: [],
  Value: ["children"],
  Identifier: [],
  Number: [],
  Percentage: [],
  Dimension: [],
  Hash: [],
  String: [],
  Url: [],
  Operator: [],
  Function: ["children"],
  Group: ["children"],
  SelectorList: ["children"],
  Selector: ["children"],
  TypeSelector: [],
  ClassSelector: [],
  IdSelector: [],
  NestingSelector: [],
  Combinator: [],
  AttributeSelector: [],
  PseudoClassSelector: ["argument"],
  PseudoElementSelector: ["argument"],
  Nth: ["selector"],
} satisfies Record<CssNode["type"], string[]>;
