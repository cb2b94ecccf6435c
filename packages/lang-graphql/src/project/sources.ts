import type { Project } from "@polyglint/core";
import type { GraphQLOptions } from "../options.js";
import { sourcesFromConfig } from "./graphql-config/projects.js";
import type { Pointers, Sources } from "./pointers.js";

/** `languageOptions` wins. A graphql-config file is read only where it names no schema. */
export function sourcesOf(project: Project, file: string, options: GraphQLOptions): Sources {
  const { schema, documents, detectSchema } = options;
  const pointers = (patterns: string | string[]): Pointers => ({ from: project.root, patterns: [patterns].flat() });
  return {
    ...(schema === undefined ? sourcesFromConfig(project, file, detectSchema) : { schema: pointers(schema) }),
    ...(documents !== undefined && { documents: pointers(documents) }),
  };
}
