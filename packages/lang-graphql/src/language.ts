import type { Language, ParseResult } from "@polyglint/core";
import path from "node:path";
import { scopesOf } from "./analysis/scopes.js";
import { GraphQLServices } from "./analysis/services.js";
import type { GraphQLSyntax } from "./define-rule.js";
import { clientsOf } from "./detection/clients.js";
import { graphqlManifest } from "./manifest.js";
import { detects, type GraphQLOptions } from "./options.js";
import { parseDocument, rangeOf } from "./syntax/document.js";
import { commentsOf, tokensOf } from "./syntax/tokens.js";
import { visitorKeys } from "./syntax/visitor-keys.js";

type Result = ParseResult<GraphQLSyntax>;

/**
 * All results share these getters. V8 puts a getter of an object literal in the old generation, from where its closure
 * would keep each file's tree alive until the next full collection.
 */
const LAZY_KEYS = Object.getOwnPropertyDescriptors<ThisType<Result>>({
  get scopeManager() {
    return scopesOf(this.ast);
  },
  get onlyWarn() {
    return this.services!.hasGuessedProblem || this.services!.hasDoubtfulConfig;
  },
});

export const graphql: Language<GraphQLOptions, GraphQLSyntax> = {
  ...graphqlManifest,
  parse(text, context) {
    const { filePath, embedding, options, project } = context;
    const file = embedding?.hostPath ?? filePath;
    const usesRelay = (): boolean =>
      !!options.knownDirectives?.includes("relay") ||
      (detects(options) && clientsOf(project, path.dirname(file)).includes("relay"));
    const document = parseDocument(file, text, embedding?.holes, usesRelay);
    const { ast } = document;
    const result: Result = {
      ast,
      visitorKeys,
      nodeIdentifier: "kind",
      getRange: rangeOf,
      comments: commentsOf(ast),
      tokens: () => tokensOf(ast),
      services: new GraphQLServices(document, context),
    };
    return Object.defineProperties(result, LAZY_KEYS);
  },
};
