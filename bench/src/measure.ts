import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Counts, Tool } from "./tools.js";

export interface Sample {
  milliseconds: number;
  /** The peak resident set. Only GNU time gives it. */
  kilobytes: number | undefined;
  counts: Counts | undefined;
}

const TIME = "/usr/bin/time";
const hasGnuTime = spawnSync(TIME, ["-f", "%M", "true"]).status === 0;

/** Times one whole process. Throws unless it ends normally and has linted every file. */
export function measure(tool: Tool, cwd: string, expectedFiles: number): Sample {
  const [outputFile, memoryFile] = [path.join(cwd, "stdout.txt"), path.join(cwd, "memory.txt")];
  const timer = hasGnuTime ? [TIME, "-f", "%M", "-o", memoryFile] : [];
  const [command, ...args] = [...timer, process.execPath, ...tool.args];

  const output = fs.openSync(outputFile, "w");
  const start = performance.now();
  const run = spawnSync(command!, args, {
    cwd,
    stdio: ["ignore", output, "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const milliseconds = performance.now() - start;
  fs.closeSync(output);

  try {
    if (run.error) throw run.error;
    if (run.status !== 0 && run.status !== 1) throw new Error(`It ended with ${run.signal ?? `code ${run.status}`}.`);
    const counts = tool.count?.(fs.readFileSync(outputFile, "utf8"), run.stderr);
    if (counts && counts.files !== expectedFiles)
      throw new Error(`It linted ${counts.files} of ${expectedFiles} files.`);
    const kilobytes = hasGnuTime ? Number(/\d+\s*$/.exec(fs.readFileSync(memoryFile, "utf8"))) : undefined;
    return { milliseconds, kilobytes, counts };
  } catch (error) {
    const details = `${(error as Error).message}\n${run.stderr?.slice(0, 4000) ?? ""}`;
    throw new Error(`${tool.name} failed in ${cwd}. ${details}`, { cause: error });
  }
}
