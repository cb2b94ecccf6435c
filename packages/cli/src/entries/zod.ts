/** `polyglint/zod`. With it, a rule can have a schema for its options and still depend on `polyglint` alone. */
export * from "zod/mini";
