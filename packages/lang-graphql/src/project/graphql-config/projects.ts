import { globMatcher, type Project } from "@polyglint/core";
import path from "node:path";
import { displayPath } from "../documents.js";
import type { Sources } from "../pointers.js";
import { entriesOf, type Entry } from "./entries.js";
import { CONFIG_NAMES, readConfig } from "./files.js";

interface Config {
  file: string;
  /** Missing if the file cannot be used. */
  projects?: ConfigProject[];
  /** It has the name of version 2, is TOML, or has variables. */
  isUnusual?: boolean;
}

interface ConfigProject {
  sources: Sources;
  /** It tests the path alone, so a file that is not saved yet finds its project too. */
  claims(file: string): boolean;
  /** A project with neither `include` nor `exclude` takes the files that no project claims. */
  isOpen: boolean;
}

/**
 * The sources that the nearest graphql-config file gives for a file. With `mustBeListed`, a project that lists its
 * documents takes no others: a script beside them may speak to another server.
 */
export function sourcesFromConfig(project: Project, file: string, mustBeListed = false): Sources {
  const config = nearestConfig(project, path.dirname(file));
  if (!config) return {};
  const { projects } = config;
  const chosen = projects?.find((candidate) => candidate.claims(file)) ?? projects?.find(({ isOpen }) => isOpen);
  if (mustBeListed && chosen?.sources.documents && !chosen.claims(file)) return { reason: "" };
  if (chosen) {
    const isFallback = projects!.length > 1 && !chosen.claims(file);
    return config.isUnusual || isFallback ? { ...chosen.sources, onlyWarns: true } : chosen.sources;
  }
  const fault = projects ? "has no project for some of the files" : "cannot be used";
  return { reason: `${displayPath(project, config.file)} ${fault}.` };
}

function nearestConfig(project: Project, folder: string): Config | undefined {
  return project.memo(`graphql:config:${folder}`, (project) => {
    const parent = path.dirname(folder);
    return configIn(project, folder) ?? (parent === folder ? undefined : nearestConfig(project, parent));
  });
}

function configIn(project: Project, folder: string): Config | undefined {
  for (const file of CONFIG_NAMES.map((name) => path.join(folder, name))) {
    try {
      const value = readConfig(project, file);
      if (value == null) continue;
      const isUnusual =
        /^\.graphqlconfig|\.toml$/.test(path.basename(file)) ||
        (!/(?:[jt]s|package\.json)$/.test(file) && project.readFile(file)!.includes("${"));
      return { file, isUnusual, projects: entriesOf(value, file).map((entry) => toProject(entry, folder)) };
    } catch (error) {
      // A parser goes on to quote the text, where a variable may have put a secret.
      const cause = (error instanceof Error ? error.message : String(error)).split("\n")[0]!.replace(/:$/, ".");
      project.notice(`The GraphQL config in ${displayPath(project, file)} cannot be used: ${cause}`);
      return { file };
    }
  }
  return undefined;
}

function toProject({ schema, documents, include, exclude, isLegacy }: Entry, from: string): ConfigProject {
  const isSchema = matcherOf(schema?.patterns, from);
  const isDocument = matcherOf(documents?.patterns, from);
  const isIncluded = matcherOf(include, from);
  const isExcluded = matcherOf(exclude, from);
  const listed = documents ?? (include?.some(isWanted) ? { from, patterns: include } : undefined);
  const excluded = exclude?.filter(isWanted).map((pattern) => `!${pattern}`) ?? [];
  return {
    sources: {
      schema,
      onlyWarns: isLegacy,
      documents: listed && { ...listed, patterns: [...listed.patterns, ...excluded] },
    },
    claims: (file) => isSchema(file) || isDocument(file) || (isIncluded(file) && !isExcluded(file)),
    isOpen: !include && !exclude,
  };
}

function isWanted(pattern: string): boolean {
  return !pattern.startsWith("!");
}

/** A pattern with `!` takes files out of what the others match, or out of all files if there are no others. */
export function matcherOf(patterns: readonly string[] | undefined, from: string): (file: string) => boolean {
  if (!patterns?.length) return () => false;
  const relative = (target: string): string =>
    path.relative(from, path.resolve(from, target)).replaceAll(path.sep, "/");
  const anyOf = (globs: string[]): ((file: string) => boolean) => globMatcher(globs.map(relative).filter(Boolean));
  const wanted = patterns.filter(isWanted);
  const isTaken = wanted.length > 0 ? anyOf(wanted) : (): boolean => true;
  const isDropped = anyOf(patterns.filter((pattern) => !isWanted(pattern)).map((pattern) => pattern.slice(1)));
  return (file) => isTaken(relative(file)) && !isDropped(relative(file));
}
