/** The rules that judge a text by what it lacks, or by the other files of a project. An example is only a piece. */
export const WHOLE_PROGRAM_RULES: readonly string[] = `
  no-undef no-unused-vars no-unused-expressions no-unassigned-vars no-useless-assignment no-unused-private-class-members
  no-unused-labels prefer-const strict unicode-bom ts/no-unused-vars ts/no-unused-expressions ts/no-unused-private-class-members
  import/no-unresolved import/named import/default import/namespace import/no-cycle import/no-extraneous-dependencies
  project/no-broken-links project/no-unused-exports
  graphql/known-fragment-names graphql/no-unused-fragments graphql/no-one-place-fragments graphql/require-import-fragment
  graphql/unique-operation-name graphql/unique-fragment-name graphql/no-unreachable-types graphql/no-unused-fields
  html/require-doctype html/require-lang html/require-title html/no-broken-references
  markdown/no-missing-label-refs markdown/no-missing-link-fragments markdown/no-unused-definitions`
  .trim()
  .split(/\s+/);
