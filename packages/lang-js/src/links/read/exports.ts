import type { Link, Offer } from "@polyglint/core";
import type { Cursor } from "./cursor.js";
import { readDeclarators } from "./declarators.js";
import { linkAt, readSpecifiers } from "./imports.js";

export interface Export {
  offers: Offer[];
  link?: Link;
  /** Its names cannot be listed, as those of `export = value`. */
  isOpen?: boolean;
}

const MODIFIER = /^(?:declare|abstract|async)$/;
const NAMED_DECLARATION = /^(?:function|class|enum|namespace|module|interface|type|import|opaque|component|hook)$/;

/** Reads an `export` declaration, from the token after its keyword. */
export function readExport(cursor: Cursor, hasJsx: boolean): Export {
  if (cursor.is("=")) return { offers: [], isOpen: true };
  if (cursor.is("default")) return { offers: [{ name: "default", range: cursor.range }] };
  if (cursor.is("as")) return { offers: [] };
  const isType = cursor.is("type") && cursor.peek().has("sign") && cursor.take("type");
  if (cursor.is("*")) return readExportAll(cursor, isType);
  if (cursor.take("{")) return readExportList(cursor, isType);
  return readDeclaration(cursor, hasJsx);
}

function readExportAll(cursor: Cursor, isType: boolean): Export {
  const { range } = cursor;
  const offers: Offer[] = [];
  if (cursor.next().take("as")) {
    offers.push({ name: cursor.value, range: cursor.range, isType });
    cursor.next();
  }
  if (!cursor.take("from") || !cursor.has("string")) return { offers, isOpen: true };
  return { offers, link: linkAt(cursor, "import", [{ name: "*", range, offeredAs: offers[0]?.name ?? "*" }], isType) };
}

function readExportList(cursor: Cursor, isType: boolean): Export {
  const specifiers = readSpecifiers(cursor);
  const offers = specifiers.map((each) => ({
    name: each.alias,
    range: each.aliasRange,
    isType: isType || each.isType,
  }));
  if (!cursor.take("from") || !cursor.has("string")) return { offers };
  const names = specifiers.map(({ name, range, isType, alias }) => ({ name, range, isType, offeredAs: alias }));
  return { offers, link: linkAt(cursor, "import", names, isType) };
}

function readDeclaration(cursor: Cursor, hasJsx: boolean): Export {
  while (MODIFIER.test(cursor.token)) cursor.next();
  if (cursor.is("@")) skipDecorators(cursor);
  if (cursor.is("const") && cursor.peek().is("enum")) cursor.next();
  if (/^(?:const|let|var)$/.test(cursor.token)) return readDeclarators(cursor.next(), hasJsx);
  if (!NAMED_DECLARATION.test(cursor.token)) return { offers: [], isOpen: true };

  const isType = /^(?:type|interface|opaque)$/.test(cursor.token);
  // The forms `opaque type A`, `import type A = …` and `function* a` have one more token before the name.
  if (cursor.next().is("*") || (cursor.is("type") && /^[A-Z]/.test(cursor.peek().token))) cursor.next();
  if (!cursor.has("word")) return { offers: [], isOpen: true };
  return { offers: [{ name: cursor.token, range: cursor.range, isType }] };
}

function skipDecorators(cursor: Cursor): void {
  for (let depth = 0; cursor.token !== "" && (depth > 0 || !cursor.is("class")); cursor.next()) {
    if (cursor.is("(")) depth++;
    else if (cursor.is(")")) depth--;
  }
}
