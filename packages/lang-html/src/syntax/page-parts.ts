import type { Range } from "@polyglint/core";
import type { Document, Element } from "../ast.js";
import type { Fault } from "./fault.js";
import type { Holes } from "./holes.js";
import type { OpenElements } from "./open-elements.js";
import { HEAD_CONTENT } from "./optional-tags.js";

/** In the order in which they start. */
const PARTS = ["html", "head", "body"] as const;
type Part = (typeof PARTS)[number];

function isPart(name: string): name is Part {
  return name === "html" || name === "head" || name === "body";
}

export interface Content {
  /** A start tag's name, or `#text`. */
  name: string;
  range: Range;
  /** True if a tool probably replaces it before a browser sees it, as with `%app.head%` or `<th:block>`. */
  isPlaceholder: boolean;
}

/** What `PageParts` needs of the tree builder. */
export interface GrowingTree {
  document: Document;
  open: OpenElements;
  holes: Holes;
  faults: Fault[];
  imply(name: string, offset: number): void;
  closeInnermost(offset: number): void;
}

/** Follows a page's `html`, `head` and `body`. It fills in those that are left out, and finds what is out of order. */
export class PageParts {
  readonly #tree: GrowingTree;
  readonly #expectsHeadEndTag: boolean;
  readonly #starts = new Map<Part, { offset: number; cause: "tag" | "content" | "placeholder" }>();
  /** The `</body>` or `</html>` after which nothing may come. */
  #end: { name: string; offset: number } | undefined;
  /** A written head that was kept open over content that belongs in the body. */
  #overfullHead: Element | undefined;

  /**
   * Body content ends the head. But if a `</head>` follows, that content is a mistake, and the head is kept open so
   * that rules still see the rest of it. `expectsHeadEndTag` says which of the two to assume.
   */
  constructor(tree: GrowingTree, expectsHeadEndTag: boolean) {
    this.#tree = tree;
    this.#expectsHeadEndTag = expectsHeadEndTag;
  }

  /** True once it has turned out that the expected `</head>` never came. */
  get missedHeadEndTag(): boolean {
    return this.#overfullHead?.endTag === null;
  }

  /** False inside the body or any other element, where only the start tag of a part concerns this class. */
  get isAtTopLevel(): boolean {
    const name = this.#tree.open.innermost?.name;
    return name === undefined || name === "html" || name === "head";
  }

  isConcernedBy(startTag: string): boolean {
    if (startTag === "frameset") return this.#tree.open.innermost?.name !== "frameset";
    return this.isAtTopLevel || isPart(startTag);
  }

  /** Call before an HTML start tag, or text that is not blank, is added to the tree at `offset`. */
  before(content: Content, offset: number): void {
    const part = content.name === "frameset" ? "body" : content.name;
    if (isPart(part)) this.#beforePart(part, content);
    else this.#beforeContent(content, offset);
  }

  /** Call after an end tag has closed an element. */
  afterEndOf({ name, parent, range }: Element): void {
    const isOutermost = parent.type === "Document" || (name === "body" && parent.name === "html");
    if ((name === "body" || name === "html") && isOutermost) this.#end ??= { name, offset: range[1] };
  }

  /** Takes an end tag without an open element if it ends a part that is empty and has no start tag. */
  takeEndTag(part: string, [offset]: Range): boolean {
    if (!isPart(part) || !this.#tree.document.isPage || this.#starts.has(part)) return false;
    if (this.#rivalOf(part)?.cause === "placeholder") return true;
    if (this.#rivalOf(part) || !this.isAtTopLevel) return false;
    this.#closeHeads(offset);
    if (part !== "html") this.#imply("html", offset, "content");
    this.#starts.set(part, { offset, cause: "content" });
    if (part !== "head") this.#end ??= { name: part, offset };
    return true;
  }

  #beforePart(part: Part, content: Content): void {
    const { name, range } = content;
    const { open, holes, faults } = this.#tree;
    const [offset] = range;
    if (part !== "html" || open.innermost?.implied) this.#closeHeads(offset);
    if (part !== "html") this.#imply("html", offset, "content");

    const rival = this.#rivalOf(part);
    const parent = open.innermost;
    if (rival) {
      const isRepeated = rival.cause === "tag" && rival === this.#starts.get(part) && name === part;
      if (rival.cause !== "placeholder" && this.#arePrintedTogether(rival.offset, offset)) {
        faults.push({ code: isRepeated ? "repeated-page-part" : "misplaced-page-part", range, name });
      }
    } else if (this.#end) {
      this.#addFault("content-after-end", content, this.#end);
    } else if (parent && parent.name !== "html" && !/[-:]/.test(parent.name)) {
      if (!holes.overlap(parent.range[0], offset)) faults.push({ code: "misplaced-page-part", range, name });
    }
    this.#starts.set(part, { offset, cause: "tag" });
  }

  #beforeContent(content: Content, offset: number): void {
    const { open } = this.#tree;
    const cause = content.isPlaceholder ? "placeholder" : "content";
    if (this.#end) {
      // A page of frames may end with it.
      if (content.name === "noframes" && this.#tree.open.depth === 0) return;
      this.#addFault("content-after-end", content, this.#end);
      // One fault is enough for all that follows.
      if (!content.isPlaceholder) this.#end = undefined;
      return;
    }

    const belongsInHead = HEAD_CONTENT.has(content.name);
    const head = open.innermost?.name === "head" ? open.innermost : undefined;
    if (head && belongsInHead) return;
    if (head && !head.implied && this.#expectsHeadEndTag) {
      this.#overfullHead = head;
      return this.#addFault("content-in-head", content, { name: "head", offset: head.range[0] });
    }
    this.#closeHeads(offset);
    this.#imply("html", offset, cause);
    if (open.innermost?.name !== "html" || this.#starts.has("body")) return;

    const earlierHead = this.#starts.get("head");
    if (!belongsInHead || (earlierHead && content.name === "noscript")) this.#imply("body", offset, cause);
    else if (!earlierHead) this.#imply("head", offset, cause);
    else this.#addFault("content-after-head", content, { name: "head", offset: earlierHead.offset });
  }

  /** The start of this part or of a later one. After it, the part cannot start. */
  #rivalOf(part: Part): { offset: number; cause: string } | undefined {
    return PARTS.slice(PARTS.indexOf(part))
      .map((each) => this.#starts.get(each))
      .find(Boolean);
  }

  #imply(part: Part, offset: number, cause: "content" | "placeholder"): void {
    if (!this.#tree.document.isPage || this.#starts.has(part)) return;
    this.#starts.set(part, { offset, cause });
    this.#tree.imply(part, offset);
  }

  #closeHeads(offset: number): void {
    while (this.#tree.open.innermost?.name === "head") this.#tree.closeInnermost(offset);
  }

  #addFault(code: string, { range, isPlaceholder }: Content, cause: { name: string; offset: number }): void {
    if (isPlaceholder || !this.#arePrintedTogether(cause.offset, range[0])) return;
    this.#tree.faults.push({ code, range, name: cause.name });
  }

  #arePrintedTogether(first: number, second: number): boolean {
    return this.#tree.holes.branchAt(first) === this.#tree.holes.branchAt(second);
  }
}
