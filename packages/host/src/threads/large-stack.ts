import path from "node:path";
import { Worker } from "node:worker_threads";
import type { LintChoice } from "../run/options.js";
import type { Outcome } from "../run/outcome.js";
import type { Target } from "../run/targets.js";
import type { LargeStackInput } from "./protocol.js";

/** Enough for the deepest tree that a built-in language accepts. Only what is used becomes memory. */
const STACK_SIZE_MB = 32;
/** Far less than the default, so that the thread also fits under a cap on address space. */
const CODE_RANGE_MB = 64;

/**
 * Lints a text that overflowed the call stack. A thread's stack is fixed when it starts, so this takes a new one.
 * Gives `undefined` if that fails: a config that was given as an object may hold code, which cannot cross threads.
 */
export function lintOnLargeStack(text: string, target: Target, choice: LintChoice): Promise<Outcome | undefined> {
  const { options, distribution } = target.origin;
  const workerData: LargeStackInput = { options, choice, filePath: target.filePath, text };
  return new Promise<Outcome | undefined>((resolve, reject) => {
    // A worker inherits the flags of a program that uses the Node API, and cannot load a file with this one.
    const execArgv = process.execArgv.some((flag) => flag.startsWith("--input-type")) ? [] : undefined;
    new Worker(path.join(distribution.folder, "large-stack-worker.js"), {
      workerData,
      execArgv,
      resourceLimits: { stackSizeMb: STACK_SIZE_MB, codeRangeSizeMb: CODE_RANGE_MB },
    })
      .on("message", (outcome: string) => resolve(JSON.parse(outcome) as Outcome))
      .on("error", reject)
      .on("exit", () => resolve(undefined));
  }).catch(() => undefined);
}
