import { spawnSync } from "node:child_process";
import path from "node:path";
import { UsageError } from "../errors/usage-error.js";

/** How the files on disk differ from a commit. Paths are absolute. */
export interface Changes {
  /** Added, edited, deleted or untracked. */
  paths: ReadonlySet<string>;
  added: ReadonlySet<string>;
  deleted: readonly string[];
  /** A changed file's bytes in the commit. */
  oldBytes(filePath: string): Buffer | undefined;
}

export function changesSince(ref: string, cwd: string): Changes {
  const up = git(cwd, "rev-parse", "--show-cdup");
  if (!up) throw new UsageError("--changed needs git, and a folder in a git repository.");
  const top = path.resolve(cwd, up.toString().trim());
  const list = (...args: string[]): string[] => {
    const output = git(top, args[0]!, "-z", ...args.slice(1));
    if (!output) throw new UsageError(`--changed: "git ${args.join(" ")}" failed.`);
    return output
      .toString()
      .split("\0")
      .filter(Boolean)
      .map((name) => path.resolve(top, name));
  };

  const commit = commitOf(ref, cwd);
  // Before the first commit, everything is new.
  if (commit === undefined && ref !== "HEAD") {
    throw new UsageError(`--changed: git knows no commit "${ref}". In a shallow clone, fetch it first.`);
  }
  const differing = (filter: string): string[] =>
    commit ? list("diff", "--name-only", "--no-renames", `--diff-filter=${filter}`, commit, "--") : [];
  const added = new Set([
    ...differing("A"),
    ...list("ls-files", "--others", "--exclude-standard", ...(commit ? [] : ["--cached"])),
  ]);
  const deleted = differing("D");
  return {
    paths: new Set([...added, ...deleted, ...differing("ad")]),
    added,
    deleted,
    oldBytes: (filePath) =>
      added.has(filePath)
        ? undefined
        : git(top, "cat-file", "--filters", `${commit}:${path.relative(top, filePath).replaceAll(path.sep, "/")}`),
  };
}

export function commitOf(ref: string, cwd: string): string | undefined {
  return git(cwd, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`)?.toString().trim();
}

/** The output, or `undefined` if the command failed. */
function git(cwd: string, ...args: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd, maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}
