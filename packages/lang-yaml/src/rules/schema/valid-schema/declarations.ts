import type { Subject } from "@polyglint/json-schema";
import { type DocumentNode, valueAt, type YamlComment } from "../../../syntax/ast.js";

type Declared = Subject["declared"];

/** The second form is that of JetBrains' editors. */
const MODELINE = /^\s*(?:yaml-language-server\s*:\s*\$schema=|\$schema:\s+)(\S+)/;

/**
 * The schema that each document names, by a comment in or above it, or else by its `$schema` key. A comment also holds
 * for the later documents that name none, unless they have another `kind`, as the objects of Kubernetes do.
 */
export function declaredSchemas(documents: DocumentNode[], comments: YamlComment[]): Declared[] {
  const modelines = comments.flatMap(({ value, range }) => {
    const reference = MODELINE.exec(value)?.[1];
    return reference === undefined ? [] : [{ reference, range }];
  });
  const byKind = new Map<unknown, Declared>();
  let next = 0;
  return documents.map((document) => {
    const end = document === documents.at(-1) ? Infinity : document.range[1];
    let modeline: Declared;
    for (; next < modelines.length && modelines[next]!.range[0] < end; next++) modeline ??= modelines[next];
    const kind = textAt(document, "kind")?.reference;
    if (modeline) byKind.set(kind, modeline);
    const declared = modeline ?? textAt(document, "$schema") ?? byKind.get(kind);
    return declared?.reference === "none" ? undefined : declared;
  });
}

function textAt(document: DocumentNode, key: string): Declared {
  const node = valueAt(document.value, key);
  return node?.type === "scalar" && typeof node.value === "string"
    ? { reference: node.value, range: node.range }
    : undefined;
}
