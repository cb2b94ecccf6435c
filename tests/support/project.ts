import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { canRunWarm, runWarm } from "./warm-run.js";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const EXECUTABLE = path.join(ROOT, "packages/cli/bin/lint.js");

/** A folder with the given files, removed after the test. A value that is not text or bytes is written as JSON. */
export function project(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));

  function write(name, content) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    fs.writeFileSync(path.join(root, name), isRaw ? content : JSON.stringify(content));
  }

  /** Runs the built command line. `options` are those of `spawnSync`, with `cwd` inside the folder. */
  function run(args = [], { cwd = ".", env, ...options } = {}) {
    if (!env && Object.keys(options).length === 0 && canRunWarm(root, args)) return runWarm(path.join(root, cwd), args);
    const { status, stdout, stderr } = spawnSync(process.execPath, [EXECUTABLE, ...args], {
      cwd: path.join(root, cwd),
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
      ...options,
    });
    return { status, stdout, stderr };
  }

  /** Runs with `--format json`. `problems` has one line for each message: `file:line:column rule`. */
  function lint(args = [], options = {}) {
    const { status, stdout, stderr } = run([...args, "--format", "json"], options);
    const results = stdout ? JSON.parse(stdout) : [];
    const nameOf = ({ filePath }) => path.relative(root, path.resolve(root, filePath));
    const problems = results.flatMap((result) =>
      result.messages.map(({ line, column, ruleId }) => `${nameOf(result)}:${line}:${column} ${ruleId}`),
    );
    return { status, stderr, results, files: results.map(nameOf), problems };
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return { root, write, run, lint, read: (name) => fs.readFileSync(path.join(root, name), "utf8") };
}
