/** A repository with an ESLint config and its packages installed. Both linters run that config's code. */
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { POLYGLINT } from "../tools.js";

export type Linter = "eslint" | "polyglint";

export interface Run {
  milliseconds: number;
  exitCode: number | null;
  /** Absolute. */
  files: string[];
  /** Each as `path:line:column severity rule`. */
  problems: string[];
}

interface FileResult {
  filePath: string;
  messages: { ruleId: string | null; fatal?: boolean; severity: number; line?: number; column?: number }[];
}

const ESLINT = "node_modules/eslint/bin/eslint.js";

export class Checkout {
  readonly folder: string;
  readonly name: string;

  constructor(folder: string) {
    this.folder = fs.realpathSync(folder);
    this.name = path.basename(folder);
  }

  static allIn(parent: string): Checkout[] {
    const folders = fs.readdirSync(parent).map((name) => path.join(parent, name));
    return folders.filter((folder) => fs.existsSync(path.join(folder, ESLINT))).map((folder) => new Checkout(folder));
  }

  /** Its repository and commit. */
  get origin(): string {
    const git = (...args: string[]): string => execFileSync("git", args, { cwd: this.folder, encoding: "utf8" }).trim();
    const repository = /[^/:]+\/[^/]+?(?=(?:\.git)?$)/.exec(git("config", "--default", "", "remote.origin.url"))?.[0];
    return `${repository ?? this.name} at ${git("rev-parse", "--short=7", "HEAD")}`;
  }

  run(linter: Linter, flags: readonly string[] = [], nodeFlags: readonly string[] = []): Run {
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-report-"));
    const report = path.join(scratch, "report.json");
    const executable = linter === "eslint" ? ESLINT : POLYGLINT;
    const args = [...nodeFlags, executable, "--format", "json", "--output-file", report, ...flags];
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: this.folder, encoding: "utf8" });
    const milliseconds = performance.now() - start;
    try {
      if (!fs.existsSync(report))
        throw new Error(`${linter} wrote no report in ${this.name}: ${stderr.slice(0, 2000)}`);
      const results = JSON.parse(fs.readFileSync(report, "utf8")) as FileResult[];
      const problems = results.flatMap((result) => this.#problemsOf(result));
      return { milliseconds, exitCode: status, files: results.map(({ filePath }) => filePath), problems };
    } finally {
      fs.rmSync(scratch, { recursive: true });
    }
  }

  #problemsOf({ filePath, messages }: FileResult): string[] {
    const file = path.relative(this.folder, filePath);
    return messages.map(
      ({ line, column, severity, ruleId, fatal }) =>
        `${file}:${line}:${column} ${severity} ${ruleId ?? (fatal ? "fatal" : "directive")}`,
    );
  }
}

/** The items of one list that the other lacks. An item that occurs twice counts twice. */
export function onlyIn(items: readonly string[], others: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const item of others) left.set(item, (left.get(item) ?? 0) + 1);
  return items.filter((item) => left.set(item, (left.get(item) ?? 0) - 1).get(item)! < 0);
}

export function median(samples: readonly Pick<Run, "milliseconds">[]): number {
  return samples.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b)[samples.length >> 1]!;
}
