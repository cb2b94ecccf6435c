import { execFileSync } from "node:child_process";

const SETTINGS = ["user.name=t", "user.email=t", "protocol.file.allow=always"].flatMap((setting) => ["-c", setting]);

export function git(cwd, ...args) {
  return execFileSync("git", [...SETTINGS, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

/** Makes a folder a repository with all its files in one commit. */
export function commitAll(cwd) {
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["commit", "-qm", "first"],
  ])
    git(cwd, ...args);
}
