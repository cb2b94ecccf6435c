import type { Link, Links, Offer } from "@polyglint/core";
import { readDependencyList, readLoad, readMethodCall, readUrl } from "./calls.js";
import { CodeScanner, type CodeVisitor, signsWith } from "./code-scanner.js";
import { linksInComment } from "./comments.js";
import { Cursor } from "./cursor.js";
import { readExport } from "./exports.js";
import { linkAt, type Namespace, readImport } from "./imports.js";
import { addMembers, isMemberName } from "./namespaces.js";

const WORDS = ["import", "export", "require", "define", "declare", "jest", "vi", "URL"];
const SIGNS = signsWith(WORDS.join("|"));

/** What a JavaScript or TypeScript text imports and exports. */
export function readModule(text: string, filePath: string): Links {
  const hasJsx = !/\.[cm]?ts$/i.test(filePath);
  const reader = new ModuleReader(text, hasJsx);
  const isSure = new CodeScanner(text, hasJsx, reader).scan(SIGNS);
  if (reader.namespaces.length > 0) addMembers(text, hasJsx, reader.namespaces);

  const { links, offers, isModule, hasExportList } = reader;
  // A declaration file offers all that it declares, unless it has a list of exports.
  const offersAll = /\.d\.[cm]?ts$/i.test(filePath) && !hasExportList;
  const isCommonJs = offers.length === 0 && /\bmodule\.exports\b|\bexports\.[\w$]+\s*=/.test(text);
  const isOpen = reader.isOpen || !isSure || !isModule || offersAll || isCommonJs;
  return { links, offers, nameKind: "export", isOpen, isGlobal: reader.declaresGlobals || !isModule };
}

class ModuleReader implements CodeVisitor {
  readonly links: Link[] = [];
  readonly offers: Offer[] = [];
  readonly namespaces: Namespace[] = [];
  isModule = false;
  isOpen = false;
  hasExportList = false;
  declaresGlobals = false;
  readonly #text: string;
  readonly #hasJsx: boolean;
  /** Where the last `import` declaration ends. The `require` of `import a = require("a")` is a part of it. */
  #importEnd = 0;

  constructor(text: string, hasJsx: boolean) {
    this.#text = text;
    this.#hasJsx = hasJsx;
  }

  word(word: string, start: number, depth: number): void {
    if (start < this.#importEnd || !WORDS.includes(word) || isMemberName(this.#text, start)) return;
    const cursor = new Cursor(this.#text, start + word.length);
    switch (word) {
      case "import":
        return this.#import(cursor, start, depth);
      case "export":
        return this.#export(cursor, depth);
      case "declare":
        return this.#declare(cursor);
      case "URL":
        return this.#add(readUrl(cursor));
    }
    if (cursor.take(".")) this.#add(...readMethodCall(cursor));
    else if (word === "define" && cursor.is("(")) this.#add(...readDependencyList(cursor));
    else if (word === "require" && cursor.is("("))
      this.#add(...readDependencyList(cursor), readLoad(cursor, start, "require"));
  }

  comment(start: number, end: number): void {
    const mark = this.#text[start + 2];
    if (mark === "*" || mark === "/") this.#add(...linksInComment(this.#text, [start, end]));
  }

  #import(cursor: Cursor, start: number, depth: number): void {
    if (cursor.is("(")) return this.#add(readLoad(cursor, start, "lazy-import"));
    if (cursor.take(".")) return this.#add(...(cursor.take("meta") && cursor.take(".") ? readMethodCall(cursor) : []));
    const { link, namespace } = readImport(cursor) ?? {};
    if (!link) return;
    this.#importEnd = cursor.end;
    this.isModule ||= depth === 0;
    this.#add(depth === 0 ? link : inAmbientModule(link));
    if (namespace) this.namespaces.push(namespace);
  }

  #export(cursor: Cursor, depth: number): void {
    const isList = cursor.is("{") || cursor.is("*");
    if (depth > 0 && !isList && !cursor.is("type")) return;
    const { offers, link, isOpen = false } = readExport(cursor, this.#hasJsx);
    if (depth > 0) return this.#add(link && inAmbientModule(link));
    this.#add(link);
    for (const offer of offers) this.offers.push(offer);
    this.isModule = true;
    this.isOpen ||= isOpen;
    this.hasExportList ||= isList;
  }

  #declare(cursor: Cursor): void {
    const namesModule = cursor.take("module") && cursor.has("string");
    if (namesModule) this.#add(linkAt(cursor, "reference", [], true));
    this.declaresGlobals ||= namesModule || cursor.is("global");
  }

  #add(...links: (Link | undefined)[]): void {
    for (const link of links) if (link) this.links.push(link);
  }
}

/** What `declare module "a" { … }` imports or re-exports is no part of the file's own module. */
function inAmbientModule(link: Link): Link {
  for (const name of link.names) delete name.offeredAs;
  return { ...link, isType: true };
}
