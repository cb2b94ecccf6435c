import type { Project } from "@polyglint/core";
import path from "node:path";
import { type FileSystemCallbacks, serverFS } from "../typescript.js";
import type { Installation } from "./executable.js";
import { compilerPath, foldersFrom, isInPackages, isInside } from "./paths.js";

type Disk = typeof serverFS.useOS;
export type Texts = ReadonlyMap<string, string>;

interface ViewOptions {
  /** Texts that come before the project's. */
  overrides?: Texts;
  /** Whether files in `node_modules` go through the project too. A program reads too many of them for that. */
  recordsPackages?: boolean;
}

/**
 * The files as the compiler sees them. It reads through the project, so it gets an editor's unsaved texts, and all
 * that it reads or fails to find is recorded. Installed packages and the compiler's own files come from the disk.
 */
export class FileView {
  /** What the project answered, for each file that the compiler asked about. */
  readonly seen = new Map<string, string | undefined>();
  readonly #project: Project;
  readonly #options: ViewOptions;
  readonly #compilerFolder: string;
  /** All files of a project that exists only in memory, as the project of a test does. */
  readonly #inMemory: readonly string[] | undefined;

  constructor(project: Project, { manifest }: Installation, options: ViewOptions = {}) {
    this.#project = project;
    this.#options = options;
    this.#compilerFolder = compilerPath(path.dirname(manifest));
    const isOnDisk = project.readFile(manifest) !== undefined;
    this.#inMemory = isOnDisk ? undefined : project.glob(["**"], project.cwd).map((file) => compilerPath(file));
  }

  read(file: string): string | undefined | Disk {
    const override = this.#options.overrides?.get(file);
    if (override !== undefined) return override;
    if (this.#isLeftToDisk(file)) return serverFS.useOS;
    const text = this.#project.readFile(file);
    this.seen.set(file, text);
    return text;
  }

  /** A folder of the project always exists, so that the compiler goes on to name the file that it misses there. */
  hasFolder(folder: string): true | Disk {
    return this.#isLeftToDisk(folder) ? serverFS.useOS : true;
  }

  list(folder: string): { files: string[]; directories: string[]; symlinks: undefined } | Disk {
    if (!this.#inMemory || this.#isLeftToDisk(folder)) return serverFS.useOS;
    const namesIn = (paths: readonly string[]): string[] =>
      [...new Set(paths)].filter((each) => path.dirname(each) === folder).map((each) => path.basename(each));
    const folders = this.#inMemory.flatMap((file) => foldersFrom(path.dirname(file)).slice(0, -1));
    return { files: namesIn(this.#inMemory), directories: namesIn(folders), symlinks: undefined };
  }

  #isLeftToDisk(entry: string): boolean {
    if (isInside(this.#compilerFolder, entry)) return true;
    if (!isInPackages(entry)) return false;
    return this.#inMemory ? !this.#inMemory.some((file) => isInside(entry, file)) : !this.#options.recordsPackages;
  }
}

/** Answers the server's questions from the view of the moment. Without a view, and for links, the disk answers. */
export function callbacksFor(current: () => FileView | undefined): FileSystemCallbacks {
  const readFile = (file: string): string | undefined | Disk => {
    const view = current();
    return view ? view.read(file) : serverFS.useOS;
  };
  return {
    readFile,
    fileExists(file) {
      const text = readFile(file);
      return text === serverFS.useOS ? serverFS.useOS : text !== undefined;
    },
    directoryExists: (folder) => current()?.hasFolder(folder) ?? serverFS.useOS,
    getAccessibleEntries: (folder) => current()?.list(folder) ?? serverFS.useOS,
    realpath: serverFS.useOS,
    stat: serverFS.useOS,
    writeFile: serverFS.noop,
    removeFile: serverFS.noop,
  };
}
