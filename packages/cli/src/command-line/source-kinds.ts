import * as linguist from "linguist-languages";
import path from "node:path";

/** Linguist files these under data or prose, beside logs, tables and pictures. People write them, and lint them. */
const WRITTEN_BY_HAND = new Set([
  "GraphQL",
  "JSON",
  "JSON5",
  "Markdown",
  "MDX",
  "Protocol Buffer",
  "SQL",
  "TOML",
  "YAML",
]);

/** Each belongs to a rare language, but most files that have it are pictures, documents or a tool's output. */
const MISLEADING = new Set([".eps", ".mo", ".mod", ".pfa", ".ps", ".rtf"]);

const SOURCE_EXTENSIONS = new Set<string>(
  Object.values(linguist).flatMap((language): readonly string[] => {
    const isSource = ["programming", "markup"].includes(language.type) || WRITTEN_BY_HAND.has(language.name);
    return isSource && "extensions" in language ? language.extensions : [];
  }),
);

/** The extension of each file that is source code. */
export function sourceKindsOf(files: readonly string[]): string[] {
  return files
    .map((file) => path.extname(file).toLowerCase())
    .filter((extension) => SOURCE_EXTENSIONS.has(extension) && !MISLEADING.has(extension));
}
