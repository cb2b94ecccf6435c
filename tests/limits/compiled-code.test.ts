import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { project, ROOT } from "../support/project.js";

const chunk = (word) => `exports.word = () => "${word}";//${"x".repeat(20_000)}`;

/** The real loader with one chunk of our own. */
function installed() {
  const { root, write } = project({
    "package.json": { type: "module" },
    "loader.js": fs.readFileSync(path.join(ROOT, "packages/cli/dist/loader.js")),
    "chunks/a.cjs": chunk("one"),
    "main.js": `if (process.env.AS) Object.defineProperty(process, "version", { value: process.env.AS });
      process.umask(0o077);
      console.log((await import("./loader.js")).load("a.cjs").word());`,
  });
  const run = (env = {}) => spawnSync(process.execPath, ["main.js"], { cwd: root, env, encoding: "utf8" }).stdout;
  const caches = () =>
    fs
      .readdirSync(path.join(root, "chunks"))
      .filter((name) => name.endsWith(".cache"))
      .map((name) => path.join(root, "chunks", name));
  expect(run()).toBe("one\n");
  return { run, write, caches, root };
}

it("keeps the code of each version of Node.js apart, readable by all who can read the chunk", () => {
  const { run, caches, root } = installed();
  expect(run({ AS: "v20.0.0" })).toBe("one\n");
  const { mode } = fs.statSync(path.join(root, "chunks/a.cjs"));
  expect(caches().map((file) => fs.statSync(file).mode)).toEqual([mode, mode]);
});

it("runs a chunk that was edited to the same length", () => {
  const { run, write } = installed();
  write("chunks/a.cjs", chunk("two"));
  expect(run()).toBe("two\n");
});

it.each([
  ["altered", (bytes) => bytes.fill(0xff, 60)],
  ["cut off", (bytes) => bytes.subarray(0, 2)],
])("replaces a cache file that is %s, and keeps the new one", (_, damage) => {
  const { run, caches } = installed();
  const [file] = caches();
  const damaged = damage(fs.readFileSync(file));
  fs.writeFileSync(file, damaged);
  expect(run()).toBe("one\n");
  const { ino } = fs.statSync(file);
  expect(fs.readFileSync(file).equals(damaged)).toBe(false);
  expect([run(), fs.statSync(file).ino]).toEqual(["one\n", ino]);
});
