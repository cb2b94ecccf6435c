import { parentPort, workerData } from "node:worker_threads";
import { lintOnThisThread } from "../run/lint-target.js";
import { Workspace } from "../run/workspace.js";
import type { LargeStackInput } from "./protocol.js";

const { options, choice, filePath, text } = workerData as LargeStackInput;

async function work(): Promise<void> {
  const workspace = new Workspace(options);
  const target = await workspace.targetAt(filePath);
  const { outcome } = await lintOnThisThread(text, target, workspace.createStore(), choice);
  parentPort!.postMessage(JSON.stringify(outcome));
  // A plugin may have left a timer running.
  process.exit();
}

void work();
