import type { LanguageManifest } from "@polyglint/core";
import { type GraphQLOptions, graphqlOptions } from "./options.js";

export const graphqlManifest: LanguageManifest<GraphQLOptions> = {
  files: ["**/*.{graphql,gql,graphqls}"],
  options: graphqlOptions,
  commentSyntax: [{ open: "#" }],
  // A schema and its documents may stand in the templates of other files.
  reads: "regions",
  links: {
    readsTextOnly: true,
    mayHaveTargets: (text) => text.includes("import"),
    load: async () => (await import("./links/linker.js")).graphqlLinker,
  },
};
