import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { readPage } from "./docs.js";
import { shellEnvironment } from "./install.js";

const BLOCK = /^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm;
const COMMAND = /^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm;

/** The texts that a reader follows from top to bottom, each in a folder of its own. */
export const WALKTHROUGHS = [
  ...["getting-started", "writing-rules", "writing-a-language"].map((name) => ({
    name,
    text: readPage(`docs/${name}.md`),
  })),
  ...readPage("docs/recipes.md")
    .split(/^## /m)
    .slice(1)
    .map((text) => ({ name: text.split("\n")[0], text })),
];

/**
 * Writes each block that has a title to that file, and runs the commands of each `console` block. Polyglint has to print
 * what the text shows. `polyglint` is the path of the executable.
 */
export function follow({ name, text }, folder, polyglint) {
  function write(file, content) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content);
  }

  function run(command, shown) {
    const script = command.replace(/^npx polyglint/, JSON.stringify(polyglint));
    const env = { ...shellEnvironment(), NO_COLOR: "1", FORCE_COLOR: undefined };
    const { status, stdout, stderr } = spawnSync("sh", ["-c", script], { cwd: folder, env, encoding: "utf8" });
    const where = `${name}: ${command}\n${stderr}`;
    if (script === command) return expect(status, where + stdout).toBe(0);
    expect(stdout.replaceAll(folder + path.sep, "").trim(), where).toBe(shown.trim());
    expect(status, where).toBe(/^ +\d+:\d+ +error /m.test(shown) ? 1 : 0);
  }

  expect(text).toContain("$ npx polyglint");
  for (const [, language, file, content] of text.matchAll(BLOCK)) {
    if (file) write(file, content);
    else if (language === "console") for (const [, command, shown] of content.matchAll(COMMAND)) run(command, shown);
  }
}
