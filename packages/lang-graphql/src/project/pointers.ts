import path from "node:path";
import type { Project } from "@polyglint/core";
import { parseFile, type FileDocuments } from "./documents.js";

/** Where a schema, or a set of documents, is to be found. */
export interface Pointers {
  /** The folder that the patterns start at. */
  from: string;
  /** Paths of files or folders, and globs. One that starts with `!` takes files out. */
  patterns: string[];
  /** GraphQL that is written in a config file, in the place of a path. */
  inline?: { file: string; texts: string[] };
}

/** Where the schema and the sibling documents of a file are. */
export interface Sources {
  schema?: Pointers;
  documents?: Pointers;
  /** Why there is no schema although there is a config, as the end of a sentence. Empty if not worth a notice. */
  reason?: string;
  /** They come from a config, or a part of one, that the first release did not read. Under `auto` that fails no run. */
  onlyWarns?: boolean;
}

const GLOB_OR_FILE = /^!|[*?{]|\.(?:graphqls?|gqls?|sdl|json|[cm]?[jt]sx?)$/i;

/** The files that the patterns match. A folder stands for all GraphQL files under it. */
export function filesOf(project: Project, { from, patterns }: Pointers): string[] {
  const expanded = patterns.map((pattern) =>
    GLOB_OR_FILE.test(pattern) || project.glob([pattern], from).length > 0
      ? pattern
      : path.posix.join(pattern, "**/*.{graphql,gql,graphqls}"),
  );
  return project.glob(expanded, from);
}

/** Each inline text as if it were a file beside its config, under a name that messages can show. */
export function inlineFilesOf({ inline }: Pointers): Map<string, FileDocuments> {
  return new Map(
    inline?.texts.map((text, index) => {
      const name = `${inline.file} (inline text ${index + 1})`;
      return [name, parseFile(name, text, [])];
    }),
  );
}
