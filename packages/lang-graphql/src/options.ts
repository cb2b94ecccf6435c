import * as z from "zod/mini";

const pointers = z.union([z.string(), z.array(z.string())]);

export const graphqlOptions = z.object({
  /** Paths or globs of SDL files, code with embedded SDL, or introspection JSON. */
  schema: z.optional(pointers),
  /** Paths or globs of the files that hold operations and fragments. */
  documents: z.optional(pointers),
  /** Directives that the schema need not define: their names, or a set such as `federation` or `relay`. */
  knownDirectives: z.optional(z.array(z.string())),
  /** Whether to look for the schema where none is configured, and for the client whose conventions apply. */
  detectSchema: z.optional(z.boolean()),
  /** What that search found, as `--init` writes it. It is trusted no more than the search itself. */
  detectedSchema: z.optional(z.array(z.string())),
});

export type GraphQLOptions = z.output<typeof graphqlOptions>;

export function detects({ detectSchema, detectedSchema }: GraphQLOptions): boolean {
  return detectSchema ?? detectedSchema !== undefined;
}
