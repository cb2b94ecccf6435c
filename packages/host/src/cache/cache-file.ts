import type { LintResult } from "@polyglint/core";
import fs from "node:fs";
import path from "node:path";
import { kindOf } from "../files/folders.js";
import { replaceFile } from "../files/replace-file.js";
import { hash } from "../inputs/hash.js";
import { type Fact, type Facts, withInnerFacts } from "./facts.js";

const DEFAULT_NAME = ".polyglintcache";
const FORMAT = "polyglint-cache-3";
const RUNS_TO_KEEP = 4;

export interface Entry extends Partial<Pick<LintResult, "messages" | "suppressedMessages" | "isGenerated">> {
  /** Of the file's bytes. */
  content: string;
  /** Of everything else that is known before linting: config, flags, versions. */
  setup: string;
  facts: string[];
  /** The fact for what the code of configs and plugins read by itself. */
  code?: string;
  language: string;
  notices?: string[];
}

/** A whole run, which can be repeated from the entries without loading a config. */
export interface RunRecord {
  /** What finding the files and loading the configs read. */
  facts: string[];
  /** The keys of its entries, in order. */
  keys: string[];
  /** Of those entries' setups, which another run may replace. */
  setups: string;
  notices: string[];
  unchecked: string[];
}

export interface CacheContent {
  /** By relative path and, after a NUL, the languages of `--lang`. */
  entries: Map<string, Entry>;
  facts: Map<string, Fact>;
  /** By what was asked for. The latest comes last. */
  runs: Map<string, RunRecord>;
}

interface Stored {
  entries: [string, Entry][];
  facts: Facts;
  runs: [string, RunRecord][];
}

export function emptyCache(): CacheContent {
  return { entries: new Map(), facts: new Map(), runs: new Map() };
}

/** The location is a folder if it is one or ends in a slash. */
export function cacheFileAt(location: string | undefined, cwd: string): string {
  const resolved = path.resolve(cwd, location ?? DEFAULT_NAME);
  return /[\\/]$/.test(location ?? "") || kindOf(resolved) === "folder" ? path.join(resolved, DEFAULT_NAME) : resolved;
}

/** The first line has the format and a checksum. A file that is missing, damaged or in another format is empty. */
export function readCache(file: string): CacheContent {
  try {
    const [header, body = ""] = fs.readFileSync(file, "utf8").split("\n");
    if (header === headerFor(body)) {
      const { entries, facts, runs } = JSON.parse(body) as Stored;
      return { entries: new Map(entries), facts: new Map(facts), runs: new Map(runs) };
    }
  } catch {
    // There is nothing to reuse.
  }
  return emptyCache();
}

/** Leaves out the older runs, and the facts that nothing needs. */
export function writeCache(file: string, { entries, facts, runs: allRuns }: CacheContent): void {
  const runs = [...allRuns].slice(-RUNS_TO_KEEP);
  const needed = withInnerFacts(
    [
      ...[...entries.values()].flatMap((entry) => entry.facts.concat(entry.code ?? [])),
      ...runs.flatMap(([, run]) => run.facts),
    ],
    facts,
  );
  const stored: Stored = { entries: [...entries], facts: [...facts].filter(([id]) => needed.has(id)), runs };
  const body = JSON.stringify(stored);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  replaceFile(file, `${headerFor(body)}\n${body}\n`);
}

function headerFor(body: string): string {
  return `${FORMAT} ${hash(body)}`;
}
