import { type ConfigSet, type LanguageEntry, ProjectStore } from "@polyglint/core/engine";
import path from "node:path";
import { PRIMARY_PLUGIN } from "../config/built-ins.js";
import { type ConfigChoice, ConfigResolver } from "../config/resolver.js";
import { diskHost } from "../files/disk-host.js";
import { GitIgnore } from "../files/gitignore.js";
import { UsageError } from "../usage-error.js";
import { findTargets, type Search } from "./find-targets.js";
import { Ignores } from "./ignores.js";
import { createFileLinter, type RunChoice, workOrder } from "./file-linter.js";
import { lintBytes, type LintChoice, lintSource } from "./lint-target.js";
import { type Outcome, resultWith } from "./outcome.js";
import { LanguageChoice, type Target } from "./targets.js";

export interface WorkspaceOptions extends ConfigChoice {
  /** Report on these languages alone. */
  languages?: readonly string[] | undefined;
  noIgnore?: boolean | undefined;
  /** A path or a glob that leads to no file is no mistake. */
  allowsUnmatched?: boolean | undefined;
  /** Say nothing of a named file that is not linted. */
  isSilentOnSkipped?: boolean | undefined;
}

/** What results call a text that has no path. */
const NAMELESS = "<text>";

/** A working folder with its configs: what the command line and the Node API both drive. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly cwd: string;
  readonly configs: ConfigResolver;
  readonly languages: LanguageChoice;
  readonly ignores: Ignores;
  readonly git: GitIgnore;

  constructor(options: WorkspaceOptions) {
    this.options = options;
    this.cwd = options.cwd;
    this.configs = new ConfigResolver(options);
    this.languages = new LanguageChoice(options);
    this.git = new GitIgnore(options.cwd);
    this.ignores = new Ignores(options.cwd, this.git, options.noIgnore === true);
  }

  /** Each run has its own, so that it sees the files as they are now. */
  createStore(): ProjectStore {
    return new ProjectStore(diskHost(this.cwd, this.git));
  }

  findTargets(patterns: readonly string[]): Promise<Search> {
    return findTargets(patterns, this);
  }

  /** How a file that was already chosen is linted. */
  async targetAt(filePath: string): Promise<Target> {
    return this.languages.named(filePath, await this.configs.forFolder(path.dirname(filePath)))!;
  }

  async checkLanguages(): Promise<void> {
    if (this.options.languages) this.languages.check(await this.configs.forFolder(this.cwd));
  }

  /** On this thread. */
  async lintTargets(
    targets: readonly Target[],
    choice: RunChoice,
    onProgress?: (finished: number) => void,
  ): Promise<Outcome[]> {
    const lint = await createFileLinter(this, choice);
    const outcomes = new Array<Outcome>(targets.length);
    for (const [done, index] of workOrder(targets).entries()) {
      outcomes[index] = await lint(targets[index]!);
      onProgress?.(done + 1);
    }
    return outcomes;
  }

  async lintText(text: string | Buffer, name: string | undefined, choice: LintChoice): Promise<Outcome> {
    const filePath = path.resolve(this.cwd, name ?? NAMELESS);
    const configs = await this.configs.forFolder(path.dirname(filePath));
    const target = this.languages.named(
      name === undefined ? filePath + this.#extensionOfText(configs) : filePath,
      configs,
    );
    await this.checkLanguages();
    if (!target && name !== undefined && configs.adapter?.conventions)
      return this.#skipped(
        filePath,
        PRIMARY_PLUGIN,
        `${name} was skipped, as no \`files\` pattern of the config takes it.`,
      );
    if (!target)
      throw new UsageError(`No language takes ${name ?? "the text"}. Name one with --lang or in the config.`);

    if (name !== undefined && this.ignores.covers(filePath, false, configs)) {
      return this.#skipped(filePath, target.language.name, `${name} is ignored.`);
    }
    const store = this.createStore();
    const { outcome } = await (typeof text === "string"
      ? lintSource(text, target, store, choice)
      : lintBytes(text, target, store, choice));
    return name === undefined ? { ...outcome, result: { ...outcome.result, filePath: NAMELESS } } : outcome;
  }

  #skipped(filePath: string, language: string, notice: string): Outcome {
    return { result: resultWith(filePath, language, []), notices: this.options.isSilentOnSkipped ? [] : [notice] };
  }

  /** A text without a path gets the config of a file in its language. */
  #extensionOfText(configs: ConfigSet): string {
    return usualExtension(this.languages.sole(configs) ?? configs.registry.language(PRIMARY_PLUGIN));
  }
}

export function usualExtension(language: LanguageEntry | undefined): string {
  const extension = /\*\.\{?(\w+)[\w,]*\}?$/.exec(language?.manifest.files?.[0] ?? "")?.[1];
  return extension ? `.${extension}` : "";
}
