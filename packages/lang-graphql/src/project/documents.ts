import path from "node:path";
import { ParseError, type Project, type Range, type Region } from "@polyglint/core";
import { parseConsultedDocument, parseDocument, type GraphQLDocument } from "../syntax/document.js";
import { importsOf } from "../syntax/imports.js";

/** The GraphQL of one file: its whole text, or its regions. */
export interface FileDocuments {
  documents: GraphQLDocument[];
  unparsed: Unparsed[];
}

/** A text with a syntax error. */
export interface Unparsed {
  text: string;
  /** Of the error, unless the text is a region. */
  line?: number;
}

const GRAPHQL_FILE = /\.(?:graphqls?|gqls?|sdl)$/i;
const HOST_FILE = /\.(?:[cm]?[jt]sx?|html?|vue|svelte|astro)$/i;

export function isGraphQLFile(file: string): boolean {
  return GRAPHQL_FILE.test(file);
}

export function displayPath(project: Project, file: string): string {
  return path.relative(project.cwd, file).replaceAll(path.sep, "/");
}

/** Parses a file once for the run. A file of an unknown kind that has no regions is tried as GraphQL. */
export function documentsIn(project: Project, file: string): FileDocuments {
  return project.memo(`graphql:file:${file}`, (project) => {
    const regions = isGraphQLFile(file) ? [] : project.regionsOf(file, "graphql");
    if (regions.length > 0 || HOST_FILE.test(file)) return parseRegions(file, regions);
    return parseFile(file, project.readFile(file) ?? "");
  });
}

/** `holes` is given for a text that is only a part of its file. */
export function parseFile(file: string, text: string, holes?: readonly Range[]): FileDocuments {
  try {
    return { documents: [holes ? parseDocument(file, text, holes) : parseConsultedDocument(file, text)], unparsed: [] };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { documents: [], unparsed: [{ text, line: text.slice(0, error.offset).split("\n").length }] };
  }
}

export function parseRegions(file: string, regions: readonly Region[]): FileDocuments {
  const found: FileDocuments = { documents: [], unparsed: [] };
  for (const { text, spans } of regions) {
    const holes = spans.filter((span) => span.kind === "hole").map((span) => span.range);
    try {
      found.documents.push(parseDocument(file, text, holes));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      found.unparsed.push({ text });
    }
  }
  return found;
}

/** The file that an `#import` names: a path from the importing file, or a file of an installed package. */
export function resolveImport(project: Project, from: string, specifier: string): string | undefined {
  const candidates = [path.resolve(path.dirname(from), specifier)];
  if (!specifier.startsWith(".")) {
    for (let folder = from; folder !== path.dirname(folder);) {
      folder = path.dirname(folder);
      candidates.push(path.join(folder, "node_modules", specifier));
    }
  }
  return candidates.find((file) => project.readFile(file) !== undefined);
}

/** The files that the documents import, directly or not. None of the documents' own files is among them. */
export function importedFiles(project: Project, documents: readonly GraphQLDocument[]): string[] {
  const seen = new Set(documents.map((document) => document.path));
  const pending = [...documents];
  const files: string[] = [];
  for (const document of pending) {
    for (const { specifier } of importsOf(document)) {
      const file = resolveImport(project, document.path, specifier);
      if (file === undefined || seen.has(file)) continue;
      seen.add(file);
      files.push(file);
      pending.push(...documentsIn(project, file).documents);
    }
  }
  return files;
}
