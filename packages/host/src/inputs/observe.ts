import fs from "node:fs";
import path from "node:path";
import { kindOf } from "../files/folders.js";
import { hash, portable } from "./hash.js";

/** What code can learn about its surroundings. An `outline` is what a source means to those that do not import it. */
export type Aspect = "bytes" | "outline" | "kind" | "entries" | "tree" | "target" | "variable" | "variable names";

export interface Observation {
  aspect: Aspect;
  /** An absolute path, or the name of a variable. */
  subject: string;
}

let outlineOf = (text: string): string => text;

export function defineOutline(outline: typeof outlineOf): void {
  outlineOf = outline;
}

/** A config may change the environment. What the next run can compare with is the one that it started with. */
let startEnvironment: ReadonlyMap<string, string | undefined> | undefined;

export function keepEnvironment(): ReadonlyMap<string, string | undefined> {
  return (startEnvironment ??= new Map(Object.entries(process.env).map(([name, value]) => [variableKey(name), value])));
}

function variableKey(name: string): string {
  return process.platform === "win32" ? name.toUpperCase() : name;
}

/** A hash of what an observation gives now. It is the same in a clone elsewhere. */
export function digestOf(observation: Observation, cwd: string): string {
  const value = observe(observation);
  return value === undefined ? "" : hash(typeof value === "string" ? portable(value, cwd) : value);
}

/** Undefined if there is nothing to see. */
function observe({ aspect, subject }: Observation): string | Buffer | undefined {
  try {
    switch (aspect) {
      case "bytes":
        // Reading a pipe would take the bytes from the code that asked for them.
        return kindOf(subject) === "file" ? fs.readFileSync(subject) : undefined;
      case "outline":
        return outlineOf(fs.readFileSync(subject, "utf8"));
      case "kind":
        return kindOf(subject);
      case "entries":
        return `${entriesOf(subject)}\0${foldersIn(subject)}`;
      case "tree":
        return entriesOf(subject, true);
      case "target":
        return fs.realpathSync(subject);
      case "variable":
        return keepEnvironment().get(variableKey(subject));
      case "variable names":
        return [...keepEnvironment().keys()].sort().join();
    }
  } catch {
    return undefined;
  }
}

/** The names in a folder, without the cache, drafts and locks that a run leaves there. */
export function entriesOf(folder: string, recursive = false): string {
  const names = fs.readdirSync(folder, { recursive, encoding: "utf8" });
  return names
    .filter((name) => !isOurs(path.basename(name)))
    .sort()
    .join("\0");
}

function foldersIn(folder: string): string {
  const folders = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map(({ name }) => name)
    .filter((name) => !isOurs(name))
    .sort()
    .join("\0");
}

function isOurs(name: string): boolean {
  return /^\.polyglint(?:cache|-)/.test(name);
}
