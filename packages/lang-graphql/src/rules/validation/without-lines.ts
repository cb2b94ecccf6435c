import type { GraphQLDocument } from "../../syntax/document.js";

/**
 * Runs a check of graphql-js with the documents' texts hidden from it. Each of its errors would search the text for
 * its line, which is quadratic in a file full of errors. The rules use only an error's nodes.
 */
export function withoutLines<T>(documents: readonly GraphQLDocument[], check: () => T): T {
  const bodies = new Map(documents.map(({ ast }) => [ast.loc!.source, ast.loc!.source.body]));
  for (const source of bodies.keys()) source.body = "";
  try {
    return check();
  } finally {
    for (const [source, body] of bodies) source.body = body;
  }
}
