import type { Language } from "@polyglint/core";
import { scopesOf } from "./analysis/scopes.js";
import { GraphQLServices } from "./analysis/services.js";
import type { GraphQLSyntax } from "./define-rule.js";
import { graphqlManifest } from "./manifest.js";
import type { GraphQLOptions } from "./options.js";
import { parseDocument, rangeOf } from "./syntax/document.js";
import { commentsOf, tokensOf } from "./syntax/tokens.js";
import { visitorKeys } from "./syntax/visitor-keys.js";

export const graphql: Language<GraphQLOptions, GraphQLSyntax> = {
  ...graphqlManifest,
  parse(text, context) {
    const { filePath, embedding } = context;
    const document = parseDocument(embedding?.hostPath ?? filePath, text, embedding?.holes);
    const { ast } = document;
    const services = new GraphQLServices(document, context);
    return {
      ast,
      visitorKeys,
      nodeIdentifier: "kind",
      getRange: rangeOf,
      comments: commentsOf(ast),
      tokens: () => tokensOf(ast),
      services,
      get onlyWarn() {
        return services.hasGuessedProblem;
      },
      get scopeManager() {
        return scopesOf(ast);
      },
    };
  },
};
