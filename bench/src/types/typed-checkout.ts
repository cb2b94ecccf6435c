/** A checkout under typescript-eslint's `recommendedTypeChecked`. All that is written for it lies outside of it. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import tseslint from "typescript-eslint";
import type { Checkout, Run } from "../projects/checkout.js";

export interface TypedRun extends Run {
  /** Of all processes. Only Linux tells that of the compiler. */
  cpuSeconds: number;
  compilerMegabytes: number | undefined;
}

const require = createRequire(import.meta.url);
const OXLINT = path.join(path.dirname(require.resolve("oxlint/package.json")), "bin/oxlint");
const PROGRAMS = path.join(import.meta.dirname, "../../node_modules/.bin");

/** Runs in a linter's process. It reads what the child processes have used before they are ended. */
const USAGE_PROBE = `
const fs = require("node:fs");
const children = [];
require("node:diagnostics_channel").subscribe("child_process", (event) => children.push(event.process));
process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  const usage = { cpuSeconds: (user + system) / 1e6 };
  for (const { pid } of children.filter(({ pid }) => fs.existsSync("/proc/" + pid))) {
    const ticks = fs.readFileSync("/proc/" + pid + "/stat", "utf8").split(" ");
    usage.cpuSeconds += ticks[13] / 100 + ticks[14] / 100;
    usage.compilerMegabytes = /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/" + pid + "/status", "utf8"))?.[1] / 1024;
  }
  fs.writeFileSync(__dirname + "/usage.json", JSON.stringify(usage));
});`;

export class TypedCheckout {
  readonly checkout: Checkout;
  /** The TypeScript files of its top tsconfig, and of those that this refers to. */
  readonly files: readonly string[];
  readonly #folder: string;

  constructor(checkout: Checkout) {
    this.checkout = checkout;
    const listed = new Set(filesOf(path.join(checkout.folder, "tsconfig.json")));
    this.files = [...listed].filter((file) => /\.(?:[cm]?ts|tsx)$/.test(file)).sort();
    const identity = JSON.stringify([checkout.origin, this.files, tseslint.plugin.meta, ts.version]);
    const digest = createHash("sha256").update(identity).digest("hex").slice(0, 12);
    this.#folder = path.join(os.tmpdir(), "polyglint-bench-types", `${checkout.name}-${digest}`);
    fs.mkdirSync(this.#folder, { recursive: true });
  }

  runEslint(): TypedRun {
    const run = this.#run("eslint", []);
    this.#write("eslint-run.json", JSON.stringify(run));
    return run;
  }

  /** ESLint's last run on this commit, if there was one. */
  keptEslintRun(): TypedRun | undefined {
    return fs.existsSync(path.join(this.#folder, "eslint-run.json")) ? this.#read("eslint-run.json") : undefined;
  }

  runPolyglint(): TypedRun {
    return this.#run("polyglint", ["--prefer-built-in"]);
  }

  /** With those of the same rules that Oxlint has. Its verdicts are not compared. */
  runOxlint(): Pick<Run, "milliseconds"> {
    const { stdout } = spawnSync(process.execPath, [OXLINT, "--rules", "--format", "json"], { encoding: "utf8" });
    const known = new Map((JSON.parse(stdout) as OxlintRule[]).map(({ scope, value }) => [`${scope}/${value}`, scope]));
    const rules = tseslint.configs.recommendedTypeChecked
      .flatMap((block) => Object.entries(block.rules ?? {}))
      .filter(([, entry]) => entry !== "off")
      .flatMap(
        ([id]) =>
          ["typescript", "eslint"].map((scope) => `${scope}/${id.split("/").at(-1)}`).find((name) => known.has(name)) ??
          [],
      );
    const config = {
      plugins: ["typescript"],
      categories: { correctness: "off" },
      rules: Object.fromEntries(rules.map((name) => [name, "error"])),
    };
    const flags = ["--type-aware", "--silent", "--config", this.#write("oxlintrc.json", JSON.stringify(config))];
    const env = { ...process.env, PATH: PROGRAMS + path.delimiter + process.env.PATH };
    const start = performance.now();
    const run = spawnSync(process.execPath, [OXLINT, ...flags, ...this.files], {
      cwd: this.checkout.folder,
      encoding: "utf8",
      env,
    });
    if (!/\bFinished in\b/.test(run.stdout))
      throw new Error(`Oxlint failed in ${this.checkout.name}: ${(run.stdout + run.stderr).slice(0, 2000)}`);
    return { milliseconds: performance.now() - start };
  }

  #run(linter: "eslint" | "polyglint", flags: readonly string[]): TypedRun {
    const parserOptions = { projectService: true, tsconfigRootDir: this.checkout.folder };
    const config = this.#write(
      "eslint.config.cjs",
      `const { configs } = require(${JSON.stringify(require.resolve("typescript-eslint"))});
      module.exports = [...configs.recommendedTypeChecked, ${JSON.stringify({ languageOptions: { parserOptions } })}];`,
    );
    // The comments of a checkout are meant for its own config.
    const args = ["--config", config, "--no-inline-config", ...flags, ...this.files];
    const nodeFlags = ["--max-old-space-size=4096", "--require", this.#write("usage.cjs", USAGE_PROBE)];
    return { ...this.checkout.run(linter, args, nodeFlags), ...this.#read<Omit<TypedRun, keyof Run>>("usage.json") };
  }

  #write(name: string, text: string): string {
    fs.writeFileSync(path.join(this.#folder, name), text);
    return path.join(this.#folder, name);
  }

  #read<T>(name: string): T {
    return JSON.parse(fs.readFileSync(path.join(this.#folder, name), "utf8")) as T;
  }
}

interface OxlintRule {
  scope: string;
  value: string;
}

function filesOf(tsconfig: string): string[] {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const parsed = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host);
  const references = parsed?.projectReferences?.map(ts.resolveProjectReferencePath) ?? [];
  return [...(parsed?.fileNames ?? []), ...references.flatMap(filesOf)];
}
