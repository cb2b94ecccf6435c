import type { Project, Survey } from "@polyglint/core";
import path from "node:path";

/** What detection reads. A run and `--init` each supply one. Paths start at the top, ".", and have forward slashes. */
export interface Repository {
  /** Empty if there is no such file. */
  read(file: string): string;
  /** The files under a folder that may hold GraphQL or a manifest, without built and hidden ones. */
  list(folder: string): string[];
  /** As `Project.memo`. The value is plain data, and its users are unaffected while it stays equal. */
  memo<T>(key: string, compute: (repository: Repository) => T): T;
}

export const SDL_FILE = /\.(?:graphqls?|gql)$/;
export const CODE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

const LISTED = "**/*.{graphql,graphqls,gql,json,js,jsx,mjs,cjs,ts,tsx,mts,cts}";
const COPY = /(?:^|\/)(?:\.[^/]+|node_modules|vendor|dist|build|out|target|coverage)\//;
const TEST = /\.(?:test|spec|cy)\.|[-_]test\.|(?:^|\/)(?:__)?(?:tests?|specs?|fixtures?|testdata|mocks?)(?:__)?\//;

export function repositoryOfProject(project: Project): Repository {
  return {
    read: (file) => project.readFile(file) ?? "",
    list: (folder) =>
      project
        .glob([LISTED], path.resolve(project.root, folder))
        .map((file) => pathFromRoot(project, file))
        .filter((file) => !COPY.test(file)),
    memo: (key, compute) =>
      project.memo(
        `graphql:detect:${key}`,
        (project) => compute(repositoryOfProject(project)),
        (value) => JSON.stringify([value]),
      ),
  };
}

export function repositoryOfSurvey(survey: Survey): Repository {
  const known = new Map<string, unknown>();
  const repository: Repository = {
    read: (file) => survey.read(file),
    list: (folder) => survey.filesWithIgnored.filter((file) => isUnder(folder, file) && !COPY.test(file)),
    memo<T>(key: string, compute: (repository: Repository) => T): T {
      if (!known.has(key)) known.set(key, compute(repository));
      return known.get(key) as T;
    },
  };
  return repository;
}

export function pathFromRoot(project: Project, file: string): string {
  return path.relative(project.root, file).replaceAll(path.sep, "/");
}

export function isUnder(folder: string, file: string): boolean {
  return folder === "." || file.startsWith(`${folder}/`);
}

/** Tests make up schemas of their own, and send invalid operations on purpose. */
export function isTestFile(file: string): boolean {
  return TEST.test(file);
}

/** The folder itself and those above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = path.posix.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** The nearest folder with a package.json, or the top. */
export function packageOf(repository: Repository, folder: string): string {
  return repository.memo(`package:${folder}`, (repository) =>
    folder === "." || repository.read(`${folder}/package.json`)
      ? folder
      : packageOf(repository, path.posix.dirname(folder)),
  );
}
