import type { GraphQLDocument } from "./document.js";
import { commentsOf } from "./tokens.js";

/** A comment of the form `#import "./a.graphql"` or `# import A, B from "./a.graphql"`. */
export interface Import {
  specifier: string;
  /** Missing where it takes everything. */
  names?: string[];
}

const IMPORT = /^\s*import\s+(?:([^"']*?)\sfrom\s*)?(["'])(.+?)\2/;
const known = new WeakMap<GraphQLDocument, Import[]>();

export function parseImport(comment: string): Import | undefined {
  const [, list, , specifier] = IMPORT.exec(comment) ?? [];
  if (specifier === undefined) return undefined;
  return list === undefined || list.trim() === "*" ? { specifier } : { specifier, names: list.match(/\w+/g) ?? [] };
}

export function importsOf(document: GraphQLDocument): Import[] {
  let imports = known.get(document);
  if (!imports) {
    imports = commentsOf(document.ast).flatMap((comment) => parseImport(comment.value) ?? []);
    known.set(document, imports);
  }
  return imports;
}
