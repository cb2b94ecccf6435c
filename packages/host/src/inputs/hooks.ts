/** Hears of what code in this thread reads by itself. The hooks stay for good, so only our own processes get them. */
import type * as ChildProcesses from "node:child_process";
import fs from "node:fs";
import Module from "node:module";
import type * as Net from "node:net";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Aspect } from "./observe.js";

type Listener = (aspect: Aspect, subject: string) => void;
type Method = (...args: unknown[]) => unknown;

/** By the name of the asynchronous function. */
const READERS: Record<string, (options: unknown) => Aspect | undefined> = {
  readFile: () => "bytes",
  createReadStream: () => "bytes",
  open: (flags) => (typeof flags === "string" && !flags.startsWith("r") ? undefined : "bytes"),
  readdir: listing,
  opendir: listing,
  stat: () => "kind",
  lstat: () => "kind",
  exists: () => "kind",
  access: () => "kind",
  realpath: () => "target",
  readlink: () => "target",
};

function listing(options: unknown): Aspect {
  return (options as { recursive?: boolean } | undefined)?.recursive ? "tree" : "entries";
}

export function installHooks(hear: Listener): void {
  hookFileSystem(hear);
  hookEnvironment(hear);
  hookModules(hear);
  Module.syncBuiltinESMExports();
}

/** Up to Node.js 22.14, the loaders of both module systems read through these functions too. */
function hookFileSystem(hear: Listener): void {
  for (const [name, aspectOf] of Object.entries(READERS)) {
    for (const [owner, key] of [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ] as const) {
      const methods = owner as unknown as Record<string, Method | undefined>;
      const original = methods[key];
      if (!original) continue;
      methods[key] = new Proxy(original, {
        apply(target, self, args: unknown[]) {
          const [aspect, file] = [aspectOf(args[1]), pathOf(args[0])];
          if (aspect && file) hear(aspect, file);
          return target.apply(self, args);
        },
      });
    }
  }
}

function hookEnvironment(hear: Listener): void {
  const hearOf = (key: string | symbol): void => void (typeof key === "string" && hear("variable", key));
  process.env = new Proxy(process.env, {
    get: (variables, key) => (hearOf(key), Reflect.get(variables, key) as unknown),
    has: (variables, key) => (hearOf(key), Reflect.has(variables, key)),
    ownKeys: (variables) => (hear("variable names", ""), Reflect.ownKeys(variables)),
    set: (variables, key, value) => Reflect.set(variables, key, value),
  });
}

function hookModules(hear: Listener): void {
  const { registerHooks } = Module as {
    registerHooks?(hooks: { load(url: string, context: object, next: Method): unknown }): void;
  };
  registerHooks?.({
    load(url, context, next) {
      if (url.startsWith("file:")) hear("bytes", fileURLToPath(url));
      return next(url, context);
    },
  });
}

/** Hears of a child process or a connection. Gives the function that takes the hooks off. */
export function hookWaysOut(hear: () => void): () => void {
  const require = Module.createRequire(import.meta.url);
  const processes = require("node:child_process") as typeof ChildProcesses;
  const ways = [
    [processes, ["spawnSync", "execSync", "execFileSync"]],
    [processes.ChildProcess.prototype, ["spawn"]],
    [(require("node:net") as typeof Net).Socket.prototype, ["connect"]],
  ] as unknown as [Record<string, Method>, string[]][];
  const undoings = ways.flatMap(([owner, names]) =>
    names.map((name) => {
      const original = owner[name]!;
      owner[name] = new Proxy(original, { apply: (target, self, args) => (hear(), target.apply(self, args)) });
      return () => void (owner[name] = original);
    }),
  );
  Module.syncBuiltinESMExports();
  return () => undoings.forEach((undo) => undo());
}

/** None for a file descriptor. */
function pathOf(argument: unknown): string | undefined {
  if (argument instanceof URL) return argument.protocol === "file:" ? fileURLToPath(argument) : undefined;
  return typeof argument === "string" || Buffer.isBuffer(argument) ? path.resolve(argument.toString()) : undefined;
}
