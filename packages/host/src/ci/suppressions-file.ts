import { relativePath } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { messageOf } from "../errors/error-message.js";
import { UsageError } from "../errors/usage-error.js";
import { comparePaths } from "../files/folders.js";
import { withLock } from "../files/lock.js";
import { readTextIfPresent, reasonOf } from "../files/read-text.js";
import { replaceFile } from "../files/replace-file.js";
import { uninterrupted } from "../files/uninterrupted.js";
import type { RuleCounts } from "../run/allowance.js";

const schema = z.record(z.string(), z.record(z.string(), z.object({ count: z.int().check(z.nonnegative()) })));

/** ESLint's format: `{ "src/a.js": { "no-undef": { "count": 2 } } }`, with paths from the file's folder. */
export class SuppressionsFile {
  readonly path: string;
  /** By absolute path. */
  readonly counts = new Map<string, RuleCounts>();
  /** What this run has changed, to be done again on what the file holds when it is saved. */
  readonly #edits: (() => void)[] = [];

  constructor(file: string) {
    this.path = file;
    this.#load();
  }

  set(filePath: string, ruleId: string, count: number): void {
    this.#edit(() => {
      const rules = this.counts.get(filePath) ?? new Map<string, number>();
      if (count > 0) rules.set(ruleId, count);
      else rules.delete(ruleId);
      if (rules.size > 0) this.counts.set(filePath, rules);
      else this.counts.delete(filePath);
    });
  }

  remove(filePath: string): void {
    this.#edit(() => this.counts.delete(filePath));
  }

  /** Keeps what other runs have saved since this one read the file. */
  async save(): Promise<void> {
    try {
      await uninterrupted(() => withLock(this.path, () => this.#merge()));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      throw new UsageError(`${this.path} could not be written: ${reasonOf(error)}.`, { cause: error });
    }
  }

  #edit(edit: () => void): void {
    this.#edits.push(edit);
    edit();
  }

  #load(): void {
    this.counts.clear();
    for (const [name, rules] of Object.entries(fs.existsSync(this.path) ? read(this.path) : {})) {
      const counts = Object.entries(rules).map(([ruleId, { count }]) => [ruleId, count] as const);
      this.counts.set(path.resolve(this.path, "..", name), new Map(counts));
    }
  }

  #merge(): void {
    this.#load();
    for (const edit of this.#edits.splice(0)) edit();
    const files = [...this.counts].map(([filePath, rules]): [string, object] => [
      relativePath(path.dirname(this.path), filePath),
      sortedObject([...rules].map(([ruleId, count]) => [ruleId, { count }])),
    ]);
    replaceFile(
      this.path,
      `${JSON.stringify(sortedObject(files), null, 2)}
`,
    );
  }
}

function read(file: string): z.infer<typeof schema> {
  let content: unknown;
  try {
    content = JSON.parse(readTextIfPresent(file) ?? "");
  } catch (error) {
    throw new UsageError(`${file} is not valid JSON: ${messageOf(error)}`, { cause: error });
  }
  const issue = schema.safeParse(content).error?.issues[0];
  if (!issue) return content as z.infer<typeof schema>;
  throw new UsageError(
    `${file} must be like { "file": { "rule": { "count": 1 } } }, and is not at "${issue.path.join(" > ")}".`,
  );
}

function sortedObject(entries: [string, object][]): object {
  return Object.fromEntries(entries.sort(([a], [b]) => comparePaths(a, b)));
}
