import type { ProjectHost } from "@polyglint/core/engine";
import { loadConfigSync } from "../config/load-file.js";
import type { GitIgnore } from "../files/gitignore.js";
import { expandGlobs } from "../files/glob.js";
import { readTextIfPresent } from "../files/read-text.js";

export function diskHost(cwd: string, gitIgnore: GitIgnore): ProjectHost {
  return {
    cwd,
    readFile: readTextIfPresent,
    glob: (patterns, from) => expandGlobs(patterns, from, gitIgnore),
    loadConfigFile: loadConfigSync,
  };
}
