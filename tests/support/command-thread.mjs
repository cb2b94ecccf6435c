/** Runs command lines one after the other, with the built bundle. `warm-run.ts` is the other side. */
import process from "node:process";
import { workerData } from "node:worker_threads";
import { execute } from "../../packages/cli/dist/execute.js";

const { port, done } = workerData;
let output;
for (const name of ["stdout", "stderr"]) process[name].write = (text) => Boolean((output[name] += text));

port.on("message", async (args) => {
  output = { stdout: "", stderr: "" };
  const status = await execute(args);
  port.postMessage({ status, ...output });
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
