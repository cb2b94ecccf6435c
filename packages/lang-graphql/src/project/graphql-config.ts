import path from "node:path";
import type { Project } from "@polyglint/core";
import picomatch from "picomatch";
import * as z from "zod/mini";
import { displayPath } from "./documents.js";
import type { Pointers, Sources } from "./sources.js";

const EXTENSIONS = ["ts", "cts", "mts", "js", "cjs", "mjs", "json", "yaml", "yml"];
const FILE_NAMES = [
  ...EXTENSIONS.map((extension) => `graphql.config.${extension}`),
  ".graphqlrc",
  ...EXTENSIONS.map((extension) => `.graphqlrc.${extension}`),
];

/** An object has pointers as keys, and settings for fetching them as values. */
const pointer = z.union([z.string(), z.record(z.string(), z.unknown())]);
const pointerList = z.optional(z.union([pointer, z.array(pointer)]));
const projectShape = { schema: pointerList, documents: pointerList, include: pointerList, exclude: pointerList };
const projectSchema = z.object(projectShape);
const configSchema = z.object({ ...projectShape, projects: z.optional(z.record(z.string(), projectSchema)) });

interface ConfigProject {
  sources: Sources;
  /** Whether it takes the files that no project claims. */
  isDefault: boolean;
  claims(file: string): boolean;
  excludes(file: string): boolean;
}

/** The sources that the nearest graphql-config file gives for a file. */
export function sourcesFromConfig(project: Project, file: string): Sources {
  const projects = nearestProjects(project, path.dirname(file));
  const chosen =
    projects.find((candidate) => candidate.claims(file)) ??
    projects.find((candidate) => candidate.isDefault && !candidate.excludes(file));
  return chosen?.sources ?? {};
}

function nearestProjects(project: Project, folder: string): ConfigProject[] {
  return project.memo(`graphql:config:${folder}`, (project) => {
    const parent = path.dirname(folder);
    return projectsIn(project, folder) ?? (parent === folder ? [] : nearestProjects(project, parent));
  });
}

function projectsIn(project: Project, folder: string): ConfigProject[] | undefined {
  const name = FILE_NAMES.find((name) => project.readFile(path.join(folder, name)) !== undefined);
  const file = path.join(folder, name ?? "package.json");
  try {
    const value = name ? project.loadConfigFile(file) : packageKey(project.readFile(file));
    if (value === undefined && !name) return undefined;
    const config = z.safeParse(configSchema, value);
    if (!config.success) throw new Error(`"${config.error.issues[0]!.path.join(".")}" has the wrong type.`);
    const entries = Object.entries(config.data.projects ?? { default: config.data });
    return entries.map(([name, entry]) => toProject(folder, entry, name === "default" || entries.length === 1));
  } catch (error) {
    project.notice(`The GraphQL config in ${displayPath(project, file)} cannot be used: ${(error as Error).message}`);
    return [];
  }
}

function packageKey(text: string | undefined): unknown {
  if (!text?.includes('"graphql"')) return undefined;
  try {
    const { graphql } = JSON.parse(text) as { graphql?: unknown };
    return typeof graphql === "object" ? graphql : undefined;
  } catch {
    // A broken package.json is for the JSON language to report.
    return undefined;
  }
}

function toProject(from: string, entry: z.output<typeof projectSchema>, isDefault: boolean): ConfigProject {
  const pointersOf = (list: z.output<typeof pointerList>): Pointers | undefined => {
    const patterns = [list ?? []].flat().flatMap((item) => (typeof item === "string" ? item : Object.keys(item)));
    return patterns.length > 0 ? { from, patterns } : undefined;
  };
  const [schema, documents, include, exclude] = [entry.schema, entry.documents, entry.include, entry.exclude].map(
    pointersOf,
  );
  const claimers = [schema, documents, include].map(matcherOf);
  const excludes = matcherOf(exclude);
  const listed = documents ?? include;
  const excluded = exclude?.patterns.map((pattern) => `!${pattern}`) ?? [];
  return {
    sources: { schema, documents: listed && { from, patterns: [...listed.patterns, ...excluded] } },
    isDefault,
    claims: (file) => !excludes(file) && claimers.some((matches) => matches(file)),
    excludes,
  };
}

/** It tests the path alone, so a file that is not saved yet finds its project too. */
function matcherOf(pointers: Pointers | undefined): (file: string) => boolean {
  if (!pointers) return () => false;
  const { from, patterns } = pointers;
  const relative = (target: string): string =>
    path.relative(from, path.resolve(from, target)).replaceAll(path.sep, "/");
  const wanted = patterns
    .filter((pattern) => !pattern.startsWith("!"))
    .map(relative)
    .filter(Boolean);
  const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => relative(pattern.slice(1)));
  const matches = picomatch(wanted, { dot: true, ignore });
  return (file) => matches(relative(file));
}
