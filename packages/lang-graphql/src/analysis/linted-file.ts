import type { Embedding, Region } from "@polyglint/core";
import { DocumentIndex } from "../project/document-index.js";
import { parseRegions } from "../project/documents.js";
import type { GraphQLDocument } from "../syntax/document.js";

/** The GraphQL of the file being linted, as its text is now. It stands in for what the disk has under that path. */
export interface LintedFile {
  index: DocumentIndex;
  /** The linted document's own entry in the index. For a region it is a copy, because its siblings share the index. */
  self: GraphQLDocument | undefined;
}

const indexes = new WeakMap<readonly Region[], DocumentIndex>();

export function lintedFileOf(document: GraphQLDocument, embedding: Embedding | undefined): LintedFile {
  const regions = embedding?.regionsInFile("graphql") ?? [];
  if (regions.length <= 1)
    return { index: new DocumentIndex([{ documents: [document], unparsed: [] }]), self: document };

  let index = indexes.get(regions);
  if (!index) {
    index = new DocumentIndex([parseRegions(document.path, regions)]);
    indexes.set(regions, index);
  }
  return { index, self: index.documents.find(({ text }) => text === document.text) };
}
