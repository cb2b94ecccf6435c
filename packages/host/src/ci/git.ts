import { spawnSync } from "node:child_process";
import path from "node:path";
import { UsageError } from "../errors/usage-error.js";
import { kindOf } from "../files/folders.js";

/** How one file on disk differs from a commit. An untracked file counts as added. */
export interface Change {
  kind: "added" | "edited" | "deleted";
  /** Its bytes in the commit. */
  oldBytes(): Buffer | undefined;
}

const SUBMODULE_MODE = "160000";
const ADDED: Change = { kind: "added", oldBytes: () => undefined };

/** The files that differ from a ref, in submodules too, by their absolute paths with all links to folders resolved. */
export function changesSince(ref: string, cwd: string): Map<string, Change> {
  const top = path.resolve(git(cwd, "rev-parse", "--show-toplevel").toString().replace(/\n$/, ""));
  const commit = commitOf(ref, cwd);
  // Before the first commit, everything is new.
  if (commit === undefined && ref !== "HEAD") {
    throw new UsageError(`--changed: git knows no commit "${ref}". In a shallow clone, fetch it first.`);
  }
  return new Map(changesIn(top, commit));
}

export function commitOf(ref: string, cwd: string): string | undefined {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
  const { status, stdout } = spawnSync("git", args, { cwd, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

function* changesIn(top: string, commit: string | undefined): Generator<[string, Change]> {
  const untracked = git(top, "ls-files", "-z", "--others", "--exclude-standard", ...(commit ? [] : ["--cached"]));
  for (const name of fieldsOf(untracked)) {
    const absolute = path.resolve(top, name);
    if (isRepository(absolute)) yield* changesIn(absolute, undefined);
    else yield [absolute, ADDED];
  }
  if (commit === undefined) return;

  const fields = fieldsOf(
    git(top, "diff", "-z", "--raw", "--no-abbrev", "--no-renames", "--ignore-submodules=none", commit, "--"),
  );
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode, , oldId = "", , status] = fields[index]!.slice(1).split(" ");
    const name = fields[index + 1]!;
    const absolute = path.resolve(top, name);
    // Where a shallow submodule lacks its old commit, all of it counts as new.
    if (isRepository(absolute))
      yield* changesIn(absolute, oldMode === SUBMODULE_MODE ? commitOf(oldId, absolute) : undefined);
    else if (status === "A" || oldMode === SUBMODULE_MODE) yield [absolute, ADDED];
    else
      yield [
        absolute,
        {
          kind: status === "D" ? "deleted" : "edited",
          oldBytes: () => git(top, "cat-file", "--filters", `${commit}:${name}`),
        },
      ];
  }
}

function isRepository(absolute: string): boolean {
  return kindOf(path.join(absolute, ".git")) !== undefined;
}

function fieldsOf(output: Buffer): string[] {
  return output.toString().split("\0").filter(Boolean);
}

function git(cwd: string, ...args: string[]): Buffer {
  // A git hook has these set for the outer repository, and a submodule must not use them.
  const env = {
    ...process.env,
    ...(isRepository(cwd) && { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }),
  };
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, env, maxBuffer: Infinity });
  if (status === 0) return stdout;
  const reason =
    error?.message ??
    stderr
      .toString()
      .trim()
      .replace(/\s*\n\s*/g, " ");
  throw new UsageError(`--changed needs git, and a folder in a git repository. "git ${args[0]}" failed: ${reason}`);
}
