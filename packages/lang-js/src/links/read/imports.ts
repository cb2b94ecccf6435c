import type { Link, LinkKind, Range, UsedName } from "@polyglint/core";
import type { Cursor } from "./cursor.js";

/** A link whose names may still be added to. */
export interface OpenLink extends Link {
  names: UsedName[];
}

/** A variable whose properties are the names of a link's target. */
export interface Namespace {
  link: OpenLink;
  variable: string;
  range: Range;
}

/** One item of `{ a, b as c, type d }`. */
export interface Specifier extends UsedName {
  alias: string;
  aliasRange: Range;
}

const STYLE_MODULE = /\.module\.(?:css|pcss|postcss|s[ac]ss|less|styl)$/;

/** The link of the string at the cursor. */
export function linkAt(cursor: Cursor, kind: LinkKind, names: UsedName[], isType = false): OpenLink {
  const { value: specifier, range } = cursor;
  if (!STYLE_MODULE.test(specifier)) return { kind, specifier, range, names, nameKind: "export", isType };
  // The default export of a CSS module holds all its classes.
  const classes = names.map((used) => (used.name === "default" ? { ...used, name: "*" } : used));
  return { kind, specifier, range, names: classes, nameKind: "class", isType };
}

/** Reads an `import` declaration, from the token after its keyword. */
export function readImport(cursor: Cursor): { link: OpenLink; namespace?: Namespace } | undefined {
  if (cursor.has("string")) return { link: linkAt(cursor, "import", []) };
  const modifier = /^(?:type|typeof|defer|source)$/.test(cursor.token) && !isBinding(cursor) ? cursor.token : "";
  if (modifier) cursor.next();
  const isType = modifier.startsWith("type");

  const names: UsedName[] = [];
  let [byDefault, whole]: (Pick<Namespace, "variable" | "range"> | undefined)[] = [];
  if (cursor.has("word")) {
    byDefault = { variable: cursor.token, range: cursor.range };
    if (cursor.next().take("=")) return readImportEquals(cursor, isType);
    cursor.take(",");
  }
  if (cursor.take("*") && cursor.take("as")) {
    whole = { variable: cursor.token, range: cursor.range };
    cursor.next();
  } else if (cursor.take("{")) {
    for (const { name, range, isType } of readSpecifiers(cursor)) names.push({ name, range, isType });
  }
  if (!cursor.take("from") || !cursor.has("string")) return undefined;

  const link = linkAt(cursor, "import", names, isType);
  if (link.nameKind === "class") whole ??= byDefault;
  else if (byDefault) names.unshift({ name: "default", range: byDefault.range });
  return { link, namespace: whole && { link, ...whole } };
}

/** In `import type from "a"`, the word is a variable's name. */
function isBinding(cursor: Cursor): boolean {
  const next = cursor.peek();
  return next.is(",") || next.is("=") || (next.is("from") && next.peek().has("string"));
}

function readImportEquals(cursor: Cursor, isType: boolean): { link: OpenLink } | undefined {
  if (!cursor.take("require") || !cursor.take("(") || !cursor.has("string")) return undefined;
  return { link: linkAt(cursor, "import", [{ name: "*", range: cursor.range }], isType) };
}

/** Reads from after a `{` to after its `}`. */
export function readSpecifiers(cursor: Cursor): Specifier[] {
  const specifiers: Specifier[] = [];
  while (!cursor.has("sign")) {
    const words: { name: string; range: Range }[] = [];
    for (; !cursor.has("sign") && words.length < 4; cursor.next())
      words.push({ name: cursor.value, range: cursor.range });
    // `a` and `a as b` have an odd number of words, so a further one is `type`.
    const isType = words.length % 2 === 0;
    const alias = words.at(-1)!;
    const { name, range } = words[isType ? 1 : 0]!;
    specifiers.push({ name, range, isType, alias: alias.name, aliasRange: alias.range });
    if (!cursor.take(",")) break;
  }
  cursor.take("}");
  return specifiers;
}
