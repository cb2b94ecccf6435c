/**
 * Loads the bundle's chunks with V8's compiled code from an earlier run, which halves the time to start. Node.js 20
 * has no such cache of its own. The code is kept beside each chunk, where it is as trusted as the chunk itself.
 */
import { createRequire } from "node:module";
import type * as Fs from "node:fs";
import type * as Path from "node:path";
import type * as V8 from "node:v8";
import type * as Vm from "node:vm";
import type * as Threads from "node:worker_threads";

// Importing a built-in module would evaluate all of its lazy exports.
const require = createRequire(import.meta.url);
const fs = require("node:fs") as typeof Fs;
const path = require("node:path") as typeof Path;
const v8 = require("node:v8") as typeof V8;
const vm = require("node:vm") as typeof Vm;

/** Reading compiled code costs more than compiling a chunk shorter than this. */
const MIN_CACHED_LENGTH = 10_000;
const CHUNKS = path.join(path.dirname(require.resolve("./loader.js")), "chunks");

const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Vm.Script>();

export function load(name: string): unknown {
  let module = modules.get(name);
  if (!module) {
    modules.set(name, (module = { exports: {} }));
    const file = path.join(CHUNKS, name);
    const run = compile(file).runInThisContext() as (...parameters: unknown[]) => void;
    run(module.exports, requireFromChunk, module, file, CHUNKS, (url: string) => import(url));
  }
  return module.exports;
}

function requireFromChunk(specifier: string): unknown {
  return specifier.startsWith("./") ? load(specifier.slice(2)) : require(specifier);
}

function compile(file: string): Vm.Script {
  // Code from a cache cannot use `import()`, so the bundler calls `importModule` in its place.
  const source = `(function (exports, require, module, __filename, __dirname, importModule) {${fs.readFileSync(file, "utf8")}\n})`;
  if (source.length < MIN_CACHED_LENGTH) return new vm.Script(source, { filename: file });

  const cacheFile = file + cacheSuffix();
  const cachedData = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
  const script = new vm.Script(source, { filename: file, cachedData });
  if (!cachedData) {
    if (uncached.size === 0) process.once("exit", saveCompiledCode);
    uncached.set(cacheFile, script);
  }
  return script;
}

/** V8 takes only code that the same version compiled under the same flags, for the same kind of processor. */
function cacheSuffix(): string {
  return `.${v8.cachedDataVersionTag().toString(36)}.cache`;
}

/** At exit, so that it has the functions that were called. */
function saveCompiledCode(): void {
  if (!(require("node:worker_threads") as typeof Threads).isMainThread) return;
  try {
    fs.accessSync(CHUNKS, fs.constants.W_OK);
    for (const [file, script] of uncached) {
      if (!file.endsWith(cacheSuffix())) continue;
      const draft = `${file}.${process.pid}.cache`;
      fs.writeFileSync(draft, script.createCachedData(), { flush: true });
      fs.renameSync(draft, file);
    }
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}
