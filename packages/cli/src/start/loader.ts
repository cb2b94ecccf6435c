/**
 * Loads the bundle's chunks with V8's compiled code from an earlier run, which halves the time to start. Node.js 20
 * has no such cache of its own. The code is kept beside each chunk, where it is as trusted as the chunk itself.
 */
import type * as Fs from "node:fs";
import { createRequire } from "node:module";
import type * as Path from "node:path";
import type * as V8 from "node:v8";
import type * as Vm from "node:vm";
import type * as Threads from "node:worker_threads";
import type * as Zlib from "node:zlib";

// Importing a built-in module would evaluate all of its lazy exports.
const require = createRequire(import.meta.url);
const fs = require("node:fs") as typeof Fs;
const path = require("node:path") as typeof Path;
const v8 = require("node:v8") as typeof V8;
const vm = require("node:vm") as typeof Vm;
const { crc32 } = require("node:zlib") as typeof Zlib;

/** Reading compiled code costs more than compiling a chunk shorter than this. */
const MIN_CACHED_LENGTH = 10_000;
/** A cache file starts with a checksum of the engine, the chunk and the compiled code. */
const CHECKSUM_LENGTH = 4;
const CHUNKS = path.join(path.dirname(require.resolve("./loader.js")), "chunks");
/** The size tells apart builds of one version, such as a distribution's and the official one. */
const BUILD_OF_NODE = [
  process.version,
  process.versions.v8,
  process.platform,
  process.arch,
  fs.statSync(process.execPath, { throwIfNoEntry: false })?.size,
].join();

const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, { script: Vm.Script; source: Buffer; engine: string }>();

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
  // The bundler writes ASCII.
  const source = fs.readFileSync(file);
  // Code from a cache cannot use `import()`, so the bundler calls `importModule` in its place.
  const code = `(function (exports, require, module, __filename, __dirname, importModule) {${source.toString("latin1")}\n})`;
  if (source.length < MIN_CACHED_LENGTH) return new vm.Script(code, { filename: file });

  const engine = describeEngine();
  const cachedData = readCompiledCode(cacheFileOf(file, engine), source, engine);
  const script = new vm.Script(code, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    if (uncached.size === 0) process.once("exit", saveCompiledCode);
    uncached.set(file, { script, source, engine });
  }
  return script;
}

/**
 * V8 crashes on code that another build of Node.js compiled, and its own tag does not tell builds apart. The tag does
 * cover V8's flags, which a run may change, and the kind of processor.
 */
function describeEngine(): string {
  return `${BUILD_OF_NODE},${v8.cachedDataVersionTag()}`;
}

function cacheFileOf(file: string, engine: string): string {
  return `${file}.${crc32(engine).toString(36)}.cache`;
}

/** V8 checks neither that the code is whole, nor more of the source than its length. */
function checksumOf(engine: string, source: Buffer, compiled: Buffer): number {
  return crc32(compiled, crc32(source, crc32(engine)));
}

function readCompiledCode(cacheFile: string, source: Buffer, engine: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(cacheFile);
    const compiled = bytes.subarray(CHECKSUM_LENGTH);
    return bytes.readUInt32LE() === checksumOf(engine, source, compiled) ? compiled : undefined;
  } catch {
    return undefined;
  }
}

/** At exit, so that it has the functions that were called. */
function saveCompiledCode(): void {
  if (!(require("node:worker_threads") as typeof Threads).isMainThread) return;
  for (const [file, { script, source, engine }] of uncached) {
    if (engine !== describeEngine()) continue;
    const draft = `${file}.${process.pid}.cache`;
    try {
      fs.accessSync(CHUNKS, fs.constants.W_OK);
      const compiled = script.createCachedData();
      const checksum = Buffer.alloc(CHECKSUM_LENGTH);
      checksum.writeUInt32LE(checksumOf(engine, source, compiled));
      fs.writeFileSync(draft, Buffer.concat([checksum, compiled]));
      // Whoever may read the chunk may read its compiled code, whatever this user's umask is.
      fs.chmodSync(draft, fs.statSync(file).mode);
      fs.renameSync(draft, cacheFileOf(file, engine));
    } catch {
      // An installation that cannot be written to only starts more slowly.
      if (fs.existsSync(draft)) fs.rmSync(draft);
      return;
    }
  }
}
