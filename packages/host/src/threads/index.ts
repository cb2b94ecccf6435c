/** What a worker thread runs. The bundle has an entry point for each of the two functions. */
import { parentPort, workerData } from "node:worker_threads";
import type { Distribution } from "../config/distribution.js";
import { isUsersMistake } from "../errors/usage-error.js";
import { mistakeOutcome } from "../run/broken-configs.js";
import { createFileLinter } from "../run/file-linter.js";
import { lintOnThisThread } from "../run/lint-target.js";
import { endSoon, onStrayError, withoutExit } from "../run/process-guard.js";
import { Workspace } from "../run/workspace.js";
import type { LargeStackInput, WorkerInput, WorkerMessage } from "./protocol.js";
import { WorkQueue } from "./queue.js";

/** Lints files from the run's queue until it is empty. */
export async function workInPool(distribution: Distribution): Promise<void> {
  const { options, choice, files, queue, thread } = workerData as WorkerInput;
  const send = (message: WorkerMessage): void => parentPort!.postMessage(message);
  onStrayError((mistake) => send({ mistake }));
  try {
    await withoutExit(async () => {
      const workspace = new Workspace(options, distribution);
      const lint = await createFileLinter(workspace, choice);
      for (const index of new WorkQueue(files.length, queue).take(thread)) {
        const file = files[index]!;
        // A config that loaded on the main thread may still fail on this one.
        const outcome = await workspace
          .targetAt(file)
          .then(lint, (error: unknown) => mistakeOutcome(error, file, choice.vitalConfigs, workspace));
        send({ index, outcome: JSON.stringify(outcome) });
      }
    });
  } catch (error) {
    if (!isUsersMistake(error)) throw error;
    send({ mistake: error.message });
  }
  endSoon();
}

/** Lints one text that overflowed the call stack of another thread. */
export async function workOnLargeStack(distribution: Distribution): Promise<void> {
  const { options, choice, filePath, text } = workerData as LargeStackInput;
  const workspace = new Workspace(options, distribution);
  const { outcome } = await lintOnThisThread(text, await workspace.targetAt(filePath), workspace.createStore(), choice);
  parentPort!.postMessage(JSON.stringify(outcome));
  endSoon();
}
