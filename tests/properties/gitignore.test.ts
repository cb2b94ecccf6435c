import { GitIgnore } from "@polyglint/host";
import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import { commitAll, git } from "../support/git.js";
import { project } from "../support/project.js";
import { runs } from "./texts.js";

const FOLDERS = ["", "a/", "B/", "a/a/", "a/B/", "B/a/", "a/a/[c]/"];
const FILES = FOLDERS.flatMap((folder) => ["x.js", "Y.ts", "#z", "a b"].map((name) => folder + name));

function kept(cwd) {
  const ignore = new GitIgnore(cwd);
  const walk = (folder) =>
    fs.readdirSync(path.join(cwd, folder), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name === ".git" || ignore.matches(path.join(cwd, folder, entry.name), entry.isDirectory())) return [];
      return entry.isDirectory() ? walk(`${folder}${entry.name}/`) : folder + entry.name;
    });
  return walk("").sort();
}

const keptByGit = (cwd) =>
  git(cwd, "ls-files", "-z", "--others", "--cached", "--exclude-standard").split("\0").filter(Boolean).sort();

it("ignores what git ignores", { timeout: 600_000 }, () => {
  const { root, write } = project(Object.fromEntries(FILES.map((name) => [name, ""])));
  git(root, "init", "-q");
  const name = fc.constantFrom(
    "a",
    "a",
    "b",
    "B",
    "*",
    "**",
    "*.js",
    "*.TS",
    "y.*",
    "?",
    "[ab]",
    "[!a]",
    "[^x].*",
    "[[:upper:]]",
    "\\[c]",
    "\\#z",
    "#z",
    "a b",
    "a\\ b",
    "x.js ",
  );
  const pattern = fc
    .tuple(
      fc.constantFrom("", "", "!"),
      fc.constantFrom("", "", "/"),
      fc.array(name, { minLength: 1, maxLength: 3 }),
      fc.constantFrom("", "", "/"),
    )
    .map(([not, top, names, folder]) => not + top + names.join("/") + folder);
  const list = fc
    .tuple(fc.array(pattern, { maxLength: 3 }), fc.constantFrom("\n", "\r\n"))
    .map(([lines, end]) => lines.join(end));
  const places = [".gitignore", "a/.gitignore", "a/a/.gitignore", ".git/info/exclude", ".git/mine"];

  const property = fc.property(fc.tuple(...places.map(() => list)), fc.boolean(), (lists, ignoresCase) => {
    places.forEach((place, index) => write(place, lists[index]));
    write(".git/config", `[core]\nexcludesFile = ${root}/.git/mine\nignoreCase = ${ignoresCase}\n`);
    expect(kept(root)).toEqual(keptByGit(root));
  });
  fc.assert(property, runs(40));
});

it("reads the excludes of a worktree's repository, and the user's own", () => {
  const { root, write } = project({ "main/a.js": "", "home/git/ignore": "c.js" });
  vi.stubEnv("XDG_CONFIG_HOME", path.join(root, "home"));
  onTestFinished(() => vi.unstubAllEnvs());
  commitAll(path.join(root, "main"));
  git(path.join(root, "main"), "worktree", "add", "-q", "../side");
  write("main/.git/info/exclude", "b.js");
  for (const name of ["b.js", "c.js", "d.js"]) write(`side/${name}`, "");
  expect(kept(path.join(root, "side"))).toEqual(["a.js", "d.js"]);
});
