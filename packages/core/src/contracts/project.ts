import type { Links, ResolvedLink } from "./links.js";
import type { Region } from "./region.js";

/**
 * What a rule or a language reads through `Project`: nothing, other files, or also their regions. It is optional, and
 * saves time: `--changed` need not follow code that reads nothing, and only `regionsOf` needs other languages loaded.
 * To read links, it has to be `"links"`, or `"targets"` for only those of the text and of the files that its URLs name.
 */
export type Reads = "nothing" | "files" | "regions" | "targets" | "links";

/**
 * What code has read by itself, besides the installed packages and the manifests above the file:
 * - `paths`: where the file's imports lead, but not what is there.
 * - `imports`: the modules that the file imports, at any depth.
 * - `types`: those, and the modules that declare global names.
 * - `settings`: other tools' config files and style sheets.
 * - `everything`: any source of the project.
 */
export type Unseen = "manifests" | "paths" | "imports" | "types" | "settings" | "everything";

/** A file or a folder, with its absolute path after all symbolic links. */
export type Entry = { kind: "file"; path: string } | { kind: "folder"; path: string };

/**
 * The only way in which languages and rules read other files. Reads are memoized for the run and recorded as
 * dependencies of the result at hand, which keeps caches and editors right. Relative paths start at `root`.
 */
export interface Project {
  readonly cwd: string;
  /** The folder of the config that governs the file, or `cwd` if there is none. */
  readonly root: string;
  /** The decoded text without a byte-order mark, or `undefined` if there is no such file. */
  readFile(path: string): string | undefined;
  /** Sorted absolute paths of the files that match. A pattern may be a plain path, or start with `!` to exclude. */
  glob(patterns: readonly string[], from?: string): string[];
  /** What is at a path. Letter case counts, also on a disk that forgives it. */
  locate(path: string): Entry | undefined;
  /** The sorted names of the files and folders in a folder. */
  list(folder: string): string[];
  /** The value of a config file (JSON, YAML, JavaScript or TypeScript, which is run), or `undefined` if missing. */
  loadConfigFile(path: string): unknown;
  /** The value of an environment variable. */
  env(name: string): string | undefined;
  /** The regions of a file that are in the given language, nested ones too. None if the file does not parse. */
  regionsOf(path: string, language: string): Region[];
  /**
   * What a file offers and uses, with each link's target. It is `undefined` if the file is missing or cannot be read, or
   * its language has no links. Do not report its ranges: an edit that only moves them counts as no change.
   */
  linksOf(path: string): Links<ResolvedLink> | undefined;
  /** Sorted absolute paths of the files below a folder whose language can load modules. */
  modulesIn(folder: string): string[];
  /**
   * Computes a value once for the run. `key` must name all that `compute` takes from outside, and `compute` must read
   * through the project that it is given: whoever uses the value then depends on what it read. If it uses `root` or a
   * relative path, each root gets its own value. Nothing is kept if it throws.
   * Give a `digest` to a small value that is picked from much: while the digest stays the same, `--changed` and
   * editors take its users to be unaffected.
   */
  memo<T>(key: string, compute: (project: Project) => T, digest?: (value: T) => string): T;
  /** Tells the user something about the run, not about a place in a file. Equal notices are shown once. */
  notice(message: string): void;
  /**
   * Says that the result depends on something that was not read through this object, so it is never cached. If
   * `unseen` says what that is, the command line caches the result all the same, and watches those files in its place.
   */
  markUncacheable(unseen?: Unseen): void;
}
