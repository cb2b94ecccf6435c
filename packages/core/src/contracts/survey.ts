/** The files of a repository, as paths from its top with forward slashes. */
export interface Survey {
  /** What a run would lint. */
  readonly files: readonly string[];
  /** Also has single files that git ignores, as a generated schema may be one. */
  readonly filesWithIgnored: readonly string[];
  /** Those of `files` whose path matches. */
  named(pattern: RegExp): string[];
  /** The text of a file. It is empty if the file cannot be read. */
  read(file: string): string;
  /** The nearest folder with a package.json, or ".". */
  packageOf(file: string): string;
  /** Each package.json that parses. */
  manifests(): Record<string, unknown>[];
  /** Globs for the files and for those that will join them: their extensions, in their packages' top folders. */
  globsFor(files: readonly string[]): string[];
  /** A glob that matches this path alone. */
  literal(file: string): string;
}
