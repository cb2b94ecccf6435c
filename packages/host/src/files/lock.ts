import fs from "node:fs";
import path from "node:path";
import { pause } from "./pause.js";

/** A lock is held for one read and one write, so one of this age was left by a process that was killed. */
const STALE_MS = 10_000;
const RETRY_MS = 10;

/** Runs a task while no other process runs one for the same file. */
export function withLock(file: string, task: () => void): void {
  const lock = path.join(path.dirname(file), `.polyglint-${path.basename(file)}.lock`);
  while (!take(lock)) {
    const takenAt = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - takenAt) > STALE_MS) fs.rmSync(lock, { force: true });
    else pause(RETRY_MS);
  }
  try {
    task();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

function take(lock: string): boolean {
  try {
    fs.writeFileSync(lock, "", { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
