import { Worker } from "node:worker_threads";
import { workersThatFit } from "../threads/address-space.js";

/** An orphan gets another parent, except on Windows, where the old one can only be found to be gone. */
const WATCHDOG = `
  const parent = require("node:worker_threads").workerData;
  const isAlive = () => { try { return process.ppid === parent && process.kill(parent, 0); } catch { return false; } };
  setInterval(() => isAlive() || process.kill(process.pid, "SIGKILL"), 1000);
`;

/** Ends this process when its parent is gone, however that ended. */
export function endWithParent(): void {
  process.on("disconnect", () => process.exit());
  // A rule in an endless loop keeps that event from ever being heard, so another thread looks too.
  if (workersThatFit() > 0) new Worker(WATCHDOG, { eval: true, workerData: process.ppid, execArgv: [] }).unref();
}
