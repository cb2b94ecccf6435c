import { parentPort, workerData } from "node:worker_threads";
import { createFileLinter } from "../run/file-linter.js";
import { Workspace } from "../run/workspace.js";
import { isUsersMistake } from "../usage-error.js";
import type { WorkerInput, WorkerMessage } from "./protocol.js";
import { WorkQueue } from "./queue.js";

const { options, choice, files, queue, thread } = workerData as WorkerInput;
const send = (message: WorkerMessage): void => parentPort!.postMessage(message);

async function work(): Promise<void> {
  const workspace = new Workspace(options);
  const lint = await createFileLinter(workspace, choice);
  for (const index of new WorkQueue(files.length, queue).take(thread)) {
    const target = await workspace.targetAt(files[index]!);
    send({ index, outcome: JSON.stringify(await lint(target)) });
  }
}

void work()
  .catch((error: unknown) => {
    if (!isUsersMistake(error)) throw error;
    send({ mistake: error.message });
  })
  // A plugin may have left a timer running.
  .then(() => process.exit());
