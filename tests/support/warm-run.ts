/** Starting the executable takes ten times as long as a small run. Runs that need no process of their own share a thread. */
import fs from "node:fs";
import path from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

const FLAGS_ABOUT_THE_PROCESS = /^--(?:concurrency|stdin|watch|lsp|stats)\b/;
/** Node.js cannot unload a module. */
const CODE_THAT_IS_LOADED = /(?:config|rc)[^/]*\.[cm]?[jt]s$|node_modules/i;
/** A larger file may be deep enough to depend on the size of the stack. */
const MAX_FILE_SIZE = 4000;
const TIMEOUT_MS = 120_000;

export function canRunWarm(root, args) {
  if (args.some((arg) => FLAGS_ABOUT_THE_PROCESS.test(arg))) return false;
  const isPlain = (folder) =>
    fs.readdirSync(folder, { withFileTypes: true }).every((entry) => {
      const absolute = path.join(folder, entry.name);
      if (CODE_THAT_IS_LOADED.test(entry.name)) return false;
      return entry.isDirectory()
        ? entry.name === ".git" || isPlain(absolute)
        : entry.isFile() && fs.statSync(absolute).size <= MAX_FILE_SIZE;
    });
  return isPlain(root) && !args.some((arg) => /^-(?:c|-config)$/.test(arg));
}

let thread;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== "FORCE_COLOR"));
  const options = { workerData: { port: port2, done }, transferList: [port2], env, execArgv: [] };
  new Worker(path.join(import.meta.dirname, "command-thread.mjs"), options).unref();
  return { port: port1, done };
}

export function runWarm(cwd, args) {
  const { port, done } = (thread ??= startThread());
  const before = process.cwd();
  process.chdir(cwd);
  try {
    Atomics.store(done, 0, 0);
    port.postMessage(args);
    if (Atomics.wait(done, 0, 0, TIMEOUT_MS) === "timed-out") throw new Error(`"lint ${args.join(" ")}" did not end.`);
    return receiveMessageOnPort(port).message;
  } finally {
    process.chdir(before);
  }
}
