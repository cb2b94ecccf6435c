import type { Offer } from "@polyglint/core";
import { CodeScanner, typeArgumentsEnd } from "./code-scanner.js";
import type { Cursor } from "./cursor.js";

/** What a line starts with if it starts a statement. Any other line goes on with the declaration before it. */
const NEW_STATEMENT = /(?:export|import|const|let|var|function|class|type|interface|enum|declare|if|for)\s/y;
const SIGNS = /["'`/{}<()[\],;\n]/g;
const TYPE_START = /<\s*[\w${[("'`|]/y;
/** After a comma, what only a declarator looks like. */
const DECLARATOR = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(?:[[{]|[\w$\u0080-\uffff]+[ \t]*(?:=(?![=>])|[:,;!\r\n/]|$))/y;

/** The names that a variable declaration binds, from the token after its keyword. */
export function readDeclarators(cursor: Cursor, hasJsx: boolean): { offers: Offer[] } {
  const offers: Offer[] = [];
  for (;;) {
    readPattern(cursor, hasJsx, offers);
    const end = expressionEnd(cursor.text, cursor.start, hasJsx);
    DECLARATOR.lastIndex = end + 1;
    if (cursor.text[end] !== "," || !DECLARATOR.test(cursor.text)) return { offers };
    cursor.moveTo(end + 1);
  }
}

/** Reads a name, or a destructuring pattern up to its end. */
function readPattern(cursor: Cursor, hasJsx: boolean, offers: Offer[]): void {
  const open: string[] = [];
  do {
    const { token, range } = cursor;
    const isKey = open.at(-1) === "{" && cursor.text[cursor.start - 1] !== "." && startsKey(cursor);
    if (token === "=" || (token === "[" && isKey)) {
      const end = expressionEnd(cursor.text, cursor.end, hasJsx);
      cursor.moveTo(token === "=" ? end : end + 1);
      continue;
    }
    if (token === "{" || token === "[") open.push(token);
    else if (token === "}" || token === "]") open.pop();
    else if (cursor.has("word") && !isKey) offers.push({ name: token, range });
    cursor.next();
  } while (open.length > 0 && cursor.token !== "");
}

function startsKey(cursor: Cursor): boolean {
  if (!cursor.is("[")) return cursor.peek().is(":");
  return /[{,]\s*$/.test(cursor.text.slice(Math.max(cursor.start - 100, 0), cursor.start));
}

/** The offset of the comma, closing bracket or end of the statement that ends the code at `start`. */
function expressionEnd(text: string, start: number, hasJsx: boolean): number {
  let end = text.length;
  let brackets = 0;
  const scanner = new CodeScanner(text, hasJsx, {
    sign(at, depth) {
      const sign = text[at]!;
      if (depth > 0) return at + 1;
      if (sign === "<") return typeEnd(text, at) ?? at + 1;
      if (sign === "(" || sign === "[") brackets++;
      else if (brackets > 0) brackets -= sign === ")" || sign === "]" ? 1 : 0;
      else if (sign !== "\n" || startsStatement(text, at + 1)) return ((end = at), text.length);
      return at + 1;
    },
  });
  scanner.scan(SIGNS, start);
  return end;
}

function startsStatement(text: string, at: number): boolean {
  let start = at;
  while (text[start] === " " || text[start] === "\t") start++;
  NEW_STATEMENT.lastIndex = start;
  return NEW_STATEMENT.test(text);
}

/** A comma in `Map<A, B>` ends nothing. A comparison has a space after its `<`, or no `>` in its statement. */
function typeEnd(text: string, at: number): number | undefined {
  TYPE_START.lastIndex = at;
  const end = text[at + 1] !== " " && TYPE_START.test(text) ? typeArgumentsEnd(text, at) : undefined;
  return end !== undefined && !/\b(?:export|const [\w$]+ =)|&&|\|\|/.test(text.slice(at, end)) ? end : undefined;
}
