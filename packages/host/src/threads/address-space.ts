import fs from "node:fs";

/** V8 reserves about half of this for a thread as it starts. The rest is for its heap. */
const BYTES_FOR_A_THREAD = 1_300_000_000;

/** How many workers fit under `ulimit -v`. With one too many, V8 ends the process. */
export function workersThatFit(): number {
  let limits: string;
  try {
    limits = fs.readFileSync("/proc/self/limits", "latin1");
  } catch {
    // Only Linux has the file.
    return Infinity;
  }
  const cap = /^Max address space +(\d+)/m.exec(limits)?.[1];
  return cap === undefined ? Infinity : Math.max(Math.floor(Number(cap) / BYTES_FOR_A_THREAD) - 1, 0);
}
