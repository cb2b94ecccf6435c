/** The tree is mdast (https://github.com/syntax-tree/mdast), with `range` in place of `position`. */
import type { Comment, Range, SourceCode, Syntax } from "@polyglint/core";
import type { MarkdownOptions } from "../manifest.js";

interface Node<Type extends string> {
  type: Type;
  range: Range;
  parent: ParentNode;
}

interface Parent<Type extends string, Child> extends Node<Type> {
  children: Child[];
}

interface Literal<Type extends string> extends Node<Type> {
  /** Without the `>` and the indentation of the quotes and lists around it. In `text`, escapes are decoded. */
  value: string;
}

interface Resource {
  url: string;
  title: string | null;
}

interface Labelled {
  label: string;
  /** The label in the form in which labels are compared. */
  identifier: string;
}

interface Reference extends Labelled {
  /** `[label]`, `[label][]` or `[text][label]`. */
  referenceType: "shortcut" | "collapsed" | "full";
}

export interface Root extends Omit<Parent<"root", Block | FrontMatter>, "parent"> {
  parent: null;
}

export type FrontMatter = Literal<"yaml"> | Literal<"toml"> | Literal<"json">;

export interface Heading extends Parent<"heading", Inline> {
  depth: 1 | 2 | 3 | 4 | 5 | 6;
}

/** Fenced or indented code. */
export interface Code extends Literal<"code"> {
  /** The first word after the opening fence. */
  lang: string | null;
  /** The rest of that line. */
  meta: string | null;
}

export interface List extends Parent<"list", ListItem> {
  ordered: boolean;
  start: number | null;
  spread: boolean;
}

export interface ListItem extends Parent<"listItem", Block> {
  /** `null` if the item has no check box. */
  checked: boolean | null;
  spread: boolean;
}

export interface Table extends Parent<"table", TableRow> {
  align: ("left" | "center" | "right" | null)[];
}

export interface Image extends Node<"image">, Resource {
  alt: string;
}

export interface ImageReference extends Node<"imageReference">, Reference {
  alt: string;
}

export type Paragraph = Parent<"paragraph", Inline>;
export type Blockquote = Parent<"blockquote", Block>;
export type TableRow = Parent<"tableRow", TableCell>;
export type TableCell = Parent<"tableCell", Inline>;
export interface Definition extends Node<"definition">, Resource, Labelled {}
export interface FootnoteDefinition extends Parent<"footnoteDefinition", Block>, Labelled {}
export interface FootnoteReference extends Node<"footnoteReference">, Labelled {}
export interface Link extends Parent<"link", Inline>, Resource {}
export interface LinkReference extends Parent<"linkReference", Inline>, Reference {}
export type Emphasis = Parent<"emphasis", Inline>;
export type Strong = Parent<"strong", Inline>;
export type Delete = Parent<"delete", Inline>;
/** A block of HTML, or one tag or comment inside a text. */
export type Html = Literal<"html">;
export type Text = Literal<"text">;

export type Block =
  | Blockquote
  | Code
  | Definition
  | FootnoteDefinition
  | Heading
  | Html
  | List
  | Paragraph
  | Table
  | Node<"thematicBreak">;

export type Inline =
  | Node<"break">
  | Delete
  | Emphasis
  | FootnoteReference
  | Html
  | Image
  | ImageReference
  | Literal<"inlineCode">
  | Link
  | LinkReference
  | Strong
  | Text;

/** A block that holds text. */
export type TextBlock = Paragraph | Heading | TableCell;

export type ParentNode =
  | Root
  | TextBlock
  | Blockquote
  | FootnoteDefinition
  | List
  | ListItem
  | Table
  | TableRow
  | Delete
  | Emphasis
  | Link
  | LinkReference
  | Strong;

export type MarkdownNode = ParentNode | FrontMatter | Block | Inline;

export type MarkdownNodes = { [Each in MarkdownNode as Each["type"]]: Each };

export interface MarkdownSyntax extends Syntax {
  nodes: MarkdownNodes;
  node: MarkdownNode;
  root: Root;
  comment: Comment;
  options: MarkdownOptions;
}

export type MarkdownSource = SourceCode<MarkdownSyntax>;

const CHILDREN = ["children"];

export const visitorKeys: Record<MarkdownNode["type"], readonly string[]> = {
  blockquote: CHILDREN,
  break: [],
  code: [],
  definition: [],
  delete: CHILDREN,
  emphasis: CHILDREN,
  footnoteDefinition: CHILDREN,
  footnoteReference: [],
  heading: CHILDREN,
  html: [],
  image: [],
  imageReference: [],
  inlineCode: [],
  json: [],
  link: CHILDREN,
  linkReference: CHILDREN,
  list: CHILDREN,
  listItem: CHILDREN,
  paragraph: CHILDREN,
  root: CHILDREN,
  strong: CHILDREN,
  table: CHILDREN,
  tableCell: CHILDREN,
  tableRow: CHILDREN,
  text: [],
  thematicBreak: [],
  toml: [],
  yaml: [],
};

export function isTextBlock(node: MarkdownNode): node is TextBlock {
  return node.type === "paragraph" || node.type === "heading" || node.type === "tableCell";
}

/** A node and all below it, in source order. It keeps its own stack, as a tree may be thousands of levels deep. */
export function* descend(start: MarkdownNode): Generator<MarkdownNode> {
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if ("children" in node) for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at]!);
  }
}
