import path from "node:path";
import { Worker } from "node:worker_threads";
import { UsageError } from "../errors/usage-error.js";
import { createFileLinter, type FileLinter } from "../run/file-linter.js";
import type { RunChoice } from "../run/options.js";
import { crashOutcome, type Outcome } from "../run/outcome.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import type { ThreadPlan } from "./plan.js";
import type { WorkerInput, WorkerMessage } from "./protocol.js";
import { WorkQueue } from "./queue.js";

/** As much as the main thread has: parsers recurse, and a native one does so on the native stack. */
const STACK_SIZE_MB = 8;

/** Lints on several threads. The outcomes are in the order of the targets, whichever thread made them. */
export async function lintOnThreads(
  targets: readonly Target[],
  workspace: Workspace,
  choice: RunChoice,
  { workers, includesMain, order, pinned }: ThreadPlan,
  onProgress: (finished: number) => void,
  lintOnMain?: FileLinter,
): Promise<Outcome[]> {
  // The main thread has the last number. If it takes part, it may have opened a project already.
  const queue = WorkQueue.create(targets.length, workers + 1, pinned, includesMain ? workers : 0);
  const files = order.map((index) => targets[index]!.filePath);
  const outcomes = new Array<Outcome>(targets.length);
  let failure: unknown;

  function fail(error: unknown): void {
    failure ??= error;
    queue.clear();
  }

  function receive(message: WorkerMessage): void {
    if ("mistake" in message) return fail(new UsageError(message.mistake));
    outcomes[order[message.index]!] = JSON.parse(message.outcome) as Outcome;
    onProgress(queue.finished);
  }

  /** A worker that dies costs the file that it was on, and another takes its place. */
  async function runWorkers(thread: number): Promise<void> {
    while (queue.hasWorkFor(thread)) {
      const cause = await runWorker(
        path.join(workspace.distribution.folder, "worker.js"),
        { options: workspace.options, choice, files, queue: queue.memory, thread },
        receive,
      );
      const lost = queue.release(thread);
      if (lost !== undefined)
        outcomes[order[lost]!] = crashOutcome(
          files[lost]!,
          targets[order[lost]!]!.language.name,
          `The worker thread died on this file: ${cause}.`,
        );
      else if (queue.hasWorkFor(thread))
        fail(new UsageError(`A worker thread could not start: ${cause}. Try --concurrency off.`));
    }
  }

  async function runMain(): Promise<void> {
    const lint = lintOnMain ?? (await createFileLinter(workspace, choice));
    for (const index of queue.take(workers)) {
      outcomes[order[index]!] = await lint(targets[order[index]!]!);
      onProgress(queue.finished);
    }
  }

  const threads = Array.from({ length: workers }, (_, thread) => runWorkers(thread));
  await Promise.all([...threads, ...(includesMain ? [runMain()] : [])].map((thread) => thread.catch(fail)));
  if (failure) throw failure;
  return outcomes;
}

/** Resolves when the worker has ended, with what ended it. */
function runWorker(entry: string, workerData: WorkerInput, receive: (message: WorkerMessage) => void): Promise<string> {
  return new Promise((resolve) => {
    let cause: string | undefined;
    new Worker(entry, { workerData, resourceLimits: { stackSizeMb: STACK_SIZE_MB } })
      .on("message", receive)
      .on("error", (error: unknown) => (cause = error instanceof Error ? error.message : String(error)))
      .on("exit", (code) => resolve(cause ?? `it exited with code ${code}`));
  });
}
