import { derive, type GraphQLDocument } from "./document.js";
import { commentsOf } from "./tokens.js";

/** A comment of the form `#import "./a.graphql"` or `# import A, B from "./a.graphql"`. */
export interface Import {
  specifier: string;
  /** Missing where it takes everything. */
  names?: string[];
}

const IMPORT = /^\s*import\s+(?:([^"']*?)\sfrom\s*)?(["'])(.+?)\2/;

export function parseImport(comment: string): Import | undefined {
  const [, list, , specifier] = IMPORT.exec(comment) ?? [];
  if (specifier === undefined) return undefined;
  return list === undefined || list.trim() === "*" ? { specifier } : { specifier, names: list.match(/\w+/g) ?? [] };
}

export function importsOf({ ast }: GraphQLDocument): Import[] {
  return derive(ast, findImports);
}

function findImports({ ast, text }: GraphQLDocument): Import[] {
  if (!/#\s*import/.test(text)) return [];
  return commentsOf(ast).flatMap((comment) => parseImport(comment.value) ?? []);
}
