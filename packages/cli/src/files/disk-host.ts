import type { ProjectHost } from "@polyglint/core/engine";
import { loadConfigSync } from "../config/load-file.js";
import type { GitIgnore } from "./gitignore.js";
import { expandGlobs } from "./glob.js";
import { readTextIfPresent } from "./read-text.js";

export function diskHost(cwd: string, gitIgnore: GitIgnore): ProjectHost {
  return {
    cwd,
    readFile: readTextIfPresent,
    glob: (patterns, from) => expandGlobs(patterns, from, gitIgnore),
    loadConfigFile: loadConfigSync,
  };
}
