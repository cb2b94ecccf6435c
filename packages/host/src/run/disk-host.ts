import type { ProjectHost } from "@polyglint/core/engine";
import { loadConfigSync } from "../config/load-file.js";
import { DiskEntries } from "../files/entries.js";
import type { GitIgnore } from "../files/gitignore.js";
import { expandGlobs } from "../files/glob.js";
import { readTextIfPresent } from "../files/read-text.js";
import { unrecorded } from "../inputs/recorder.js";

/** The project records these reads for each result, so they are not inputs of all results too. */
export function diskHost(cwd: string, gitIgnore: GitIgnore, entries = new DiskEntries(cwd)): ProjectHost {
  return {
    cwd,
    readFile: (filePath) => unrecorded(() => readTextIfPresent(filePath)),
    glob: (patterns, from) => unrecorded(() => expandGlobs(patterns, from, gitIgnore)),
    entryAt: (absolute) => unrecorded(() => entries.entryAt(absolute)),
    list: (folder) => unrecorded(() => entries.list(folder)),
    env: (name) => unrecorded(() => process.env[name]),
    loadConfigFile: (filePath, text) => unrecorded(() => loadConfigSync(filePath, text)),
  };
}
