import type { Entry, Unseen } from "../contracts/project.js";

/** The files behind a project: a disk, an editor's buffers, a test's fixtures. Paths are absolute. */
export interface ProjectHost {
  cwd: string;
  readFile(filePath: string): string | undefined;
  glob(patterns: readonly string[], from: string): string[];
  /** What the last name of a path is in its folder, if it is spelled exactly so. */
  entryAt(absolute: string): Entry | undefined;
  /** Sorted. */
  list(folder: string): string[];
  env(name: string): string | undefined;
  loadConfigFile(filePath: string, text: string): unknown;
}

/** Keeps what has been read and computed, by key. */
export interface ValueStore {
  readonly host: ProjectHost;
  recall(key: string): Dependency | undefined;
  remember<D extends Dependency>(key: string, dependency: D): D;
}

/** Something that a result rests on. A computed value rests on others in turn, so these form a graph. */
export type Dependency =
  | { kind: "file"; path: string; value: string | undefined }
  | { kind: "glob"; patterns: readonly string[]; from: string; value: string[] }
  | { kind: "entry"; path: string; value: Entry | undefined }
  | { kind: "list"; path: string; value: string[] }
  | { kind: "config"; path: string; value: unknown }
  | { kind: "env"; name: string; value: string | undefined }
  | Computed<unknown>
  | { kind: "unknown"; unseen?: Unseen };

export interface Computed<T> {
  kind: "computed";
  value: T;
  dependencies: ReadonlySet<Dependency>;
  notices: ReadonlySet<string>;
  /** Whether it could come out otherwise under another config. */
  restsOnConfig: boolean;
  /** Set if the value is what a file offers and uses. A cache can then tell whether an edit has changed that. */
  links?: { path: string; root: string; digest(): string };
  /** For a value with a digest: whether it comes out the same from other files. */
  isSameIn?: ((store: ValueStore) => boolean) | undefined;
}
