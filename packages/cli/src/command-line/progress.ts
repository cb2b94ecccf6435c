import type { Progress } from "@polyglint/host";

const QUIET_MS = 1000;
const INTERVAL_MS = 100;

/** A line on stderr that counts files, once a run has taken a while, and only on a terminal. */
export function showProgress(total: number): Progress {
  let due = process.stderr.isTTY ? performance.now() + QUIET_MS : Infinity;
  let isShown = false;
  return {
    update(finished) {
      if (due === Infinity || performance.now() < due) return;
      process.stderr.write(`\rLinted ${finished} of ${total} files\x1b[K`);
      due = performance.now() + INTERVAL_MS;
      isShown = true;
    },
    end() {
      if (isShown) process.stderr.write("\r\x1b[K");
    },
  };
}
