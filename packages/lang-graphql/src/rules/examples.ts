import type { Example } from "@polyglint/core";

const SCHEMA = `type Query {
  user(id: ID!): User
  users(first: Int, filter: Filter): [User!]!
  viewer: User
}
type Subscription { userAdded: User, postAdded: Post }
type User { id: ID!, name: String, login: String @deprecated(reason: "Use name."), friends: [User!]! }
type Post { id: ID!, title: String }
input Filter { name: String }`;

/** An example that is checked against a small schema. */
export function withSchema(code: string, options: unknown[] = []): Example {
  return { code, options, languageOptions: { schema: "schema.graphql" }, files: { "schema.graphql": SCHEMA } };
}

/** An example that is the whole schema. */
export function asSchema(code: string, options: unknown[] = [], operations?: string): Example {
  const files = { "schema.graphql": code, ...(operations && { "operations.graphql": operations }) };
  return { code, options, filename: "schema.graphql", languageOptions: { schema: "schema.graphql" }, files };
}

/** An example with a second document beside it. */
export function withSibling(code: string, sibling: string): Example {
  return { code, languageOptions: { documents: "*.graphql" }, files: { "other.graphql": sibling } };
}
