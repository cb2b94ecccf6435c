import v8 from "node:v8";

/** Below this a run is over before the optimising compiler matters. */
const MIN_FILES = 50;

const FLAGS = [
  // Linting spreads its time over hundreds of functions, so optimised code that arrives sooner beats better code.
  "--max-inlined-bytecode-size-cumulative=200",
  // With memory to spare, V8 lets the heap grow to four times what is alive before it collects.
  "--heap-growing-percent=30",
];

/** Sets V8 up for a run over many files. The process must be ours: the Node API leaves its host's flags alone. */
export function tuneForRun(fileCount: number): void {
  if (fileCount >= MIN_FILES) v8.setFlagsFromString(FLAGS.join(" "));
}
