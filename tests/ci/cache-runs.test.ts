/** A run in which nothing has changed loads no config. */
import fs from "node:fs";
import path from "node:path";
import { project } from "../support/project.js";

function warmed(top = "", files = {}) {
  const folder = project({
    "src/a.js": "debugger;",
    "src/plain": "",
    "polyglint.config.mjs": `${top}\nconsole.error("loaded");\nexport default { rules: { "no-debugger": globalThis.level ?? 2 } };`,
    ...files,
  });
  function cached() {
    const { problems, stderr } = folder.lint(["--cache", "--cache-location", "src/results", "src"]);
    return { problems, isLoaded: stderr.includes("loaded") };
  }
  cached();
  return { ...folder, cached };
}

it("repeats the run, and then sees each kind of change to the list of files", () => {
  const { cached, write, root } = warmed();
  expect(cached()).toEqual({ problems: ["src/a.js:1:1 no-debugger"], isLoaded: false });
  fs.rmSync(path.join(root, "src/plain"));
  write("src/plain/b.js", "debugger;");
  expect(cached()).toMatchObject({ problems: { length: 2 }, isLoaded: true });
  expect(cached()).toMatchObject({ problems: { length: 2 }, isLoaded: false });
  write(".gitignore", "a.js");
  expect(cached().problems).toEqual(["src/plain/b.js:1:1 no-debugger"]);
});

it.each([
  [
    "an optional package",
    'await import("@kit/off").catch(() => {});',
    { "node_modules/@kit/off/index.js": "globalThis.level = 0;" },
  ],
  [
    "an optional module",
    'await import("./lint/off.mjs").catch(() => {});',
    { "lint/off.mjs": "globalThis.level = 0;" },
  ],
  ["a package's new entry", 'import "kit";', { "node_modules/kit/package.json": { main: "off.js" } }],
])("notices %s", (_, top, edits) => {
  const installed = { "node_modules/kit/index.js": "", "node_modules/kit/off.js": "globalThis.level = 0;" };
  const { cached, write } = warmed(top, { ...installed, "node_modules/@kit/other/index.js": "", "lint/other.mjs": "" });
  expect(cached().isLoaded).toBe(false);
  for (const [name, text] of Object.entries(edits)) write(name, text);
  expect(cached().problems).toEqual([]);
});

it("always loads a config that starts a process", () => {
  expect(warmed('import { execSync } from "node:child_process"; execSync("exit 0");').cached().isLoaded).toBe(true);
});
