import type { Language } from "@polyglint/core";
import { graphqlManifest, type GraphQLOptions } from "./options.js";
import { parseDocument, rangeOf } from "./syntax/document.js";
import { commentsOf, tokensOf } from "./syntax/tokens.js";
import { visitorKeys } from "./syntax/visitor-keys.js";

export const graphql: Language<GraphQLOptions> = {
  ...graphqlManifest,
  parse(text, { filePath, embedding }) {
    const { ast } = parseDocument(embedding?.hostPath ?? filePath, text, embedding?.holes);
    return {
      ast,
      visitorKeys,
      nodeIdentifier: "kind",
      getRange: rangeOf,
      comments: commentsOf(ast),
      tokens: () => tokensOf(ast),
    };
  },
};
