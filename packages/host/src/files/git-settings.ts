import type * as ChildProcess from "node:child_process";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { kindOf } from "./folders.js";
import { readTextIfPresent } from "./read-text.js";

/** What git ignores in a repository besides its `.gitignore` files. */
export interface GitSettings {
  /** The one that wins comes first. */
  excludeFiles: string[];
  ignoresCase: boolean;
}

/** Only a config with one of these words can set what we need. */
const RELEVANT = /excludesfile|ignorecase|include/i;

export function readGitSettings(top: string): GitSettings {
  const { own, common } = gitFoldersOf(top);
  const userFolder = path.join(process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config"), "git");
  const configFiles = [
    "/etc/gitconfig",
    path.join(userFolder, "config"),
    path.join(os.homedir(), ".gitconfig"),
    path.join(common, "config"),
    path.join(own, "config.worktree"),
  ];
  // Starting git costs a tenth of a short run. On other systems its own config lies wherever it was installed.
  const mustAsk =
    configFiles.map(textOf).some((text) => RELEVANT.test(text)) ||
    process.platform !== "linux" ||
    Object.keys(process.env).some((name) => name.startsWith("GIT_CONFIG"));
  const values = mustAsk ? askGit(top) : new Map<string, string>();

  const excludesFile = values.get("core.excludesfile")?.replace(/^~(?=\/|$)/, () => os.homedir());
  return {
    excludeFiles: [
      path.join(common, "info/exclude"),
      path.resolve(top, excludesFile ?? path.join(userFolder, "ignore")),
    ],
    ignoresCase: /^(?:true|yes|on|[1-9]\d*)$/i.test(values.get("core.ignorecase") ?? ""),
  };
}

/** In a worktree or a submodule, `.git` is a file that names the folder. Worktrees share most of theirs. */
function gitFoldersOf(top: string): { own: string; common: string } {
  const entry = path.join(top, ".git");
  const own =
    kindOf(entry) === "file"
      ? path.resolve(
          top,
          textOf(entry)
            .replace(/^gitdir:/, "")
            .trim(),
        )
      : entry;
  return { own, common: path.resolve(own, textOf(path.join(own, "commondir")).trim()) };
}

/** Empty if git is not installed. The last value of a key wins, and a key without one is true. */
function askGit(top: string): Map<string, string> {
  const { spawnSync } = createRequire(import.meta.url)("node:child_process") as typeof ChildProcess;
  const args = ["config", "--null", "--get-regexp", "^core\\.(excludesfile|ignorecase)$"];
  const entries = spawnSync("git", args, { cwd: top }).stdout?.toString().split("\0") ?? [];
  return new Map(entries.map((entry) => [entry.split("\n")[0]!, entry.split("\n")[1] ?? "true"]));
}

/** Git also goes on without a file of the user's that it may not read. */
export function textOf(file: string): string {
  try {
    return readTextIfPresent(file) ?? "";
  } catch {
    return "";
  }
}
