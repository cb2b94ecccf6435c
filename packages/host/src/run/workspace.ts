import { ProjectStore } from "@polyglint/core/engine";
import path from "node:path";
import type { Distribution } from "../config/distribution.js";
import { ConfigResolver } from "../config/resolver.js";
import { GitIgnore } from "../files/gitignore.js";
import { uninterrupted } from "../files/uninterrupted.js";
import { writeFix } from "../files/write-fix.js";
import { defineOutline } from "../inputs/observe.js";
import { diskHost } from "./disk-host.js";
import { Ignores } from "./ignores.js";
import type { WorkspaceOptions } from "./options.js";
import type { Outcome } from "./outcome.js";
import { LanguageChoice, type Target } from "./targets.js";

/** A working folder with its configs: what the command line and the Node API both drive. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly distribution: Distribution;
  readonly cwd: string;
  readonly configs: ConfigResolver;
  readonly languages: LanguageChoice;
  readonly ignores: Ignores;
  readonly git: GitIgnore;

  constructor(options: WorkspaceOptions, distribution: Distribution) {
    this.options = options;
    this.distribution = distribution;
    this.cwd = options.cwd;
    defineOutline(distribution.peer.outlineOf);
    this.configs = new ConfigResolver(options, distribution);
    this.languages = new LanguageChoice({ options, distribution });
    this.git = new GitIgnore(options.cwd);
    this.ignores = new Ignores(options.cwd, this.git, options.noIgnore === true);
  }

  /** Each run has its own, so that it sees the files as they are now. */
  createStore(): ProjectStore {
    return new ProjectStore(diskHost(this.cwd, this.git));
  }

  /** How a file that was already chosen is linted. */
  async targetAt(filePath: string): Promise<Target> {
    return this.languages.named(filePath, await this.configs.forFolder(path.dirname(filePath)))!;
  }

  async checkLanguages(): Promise<void> {
    if (this.options.languages) this.languages.check(await this.configs.forFolder(this.cwd));
  }

  /** Saves the fixed text of an outcome, if it has one. */
  async saveFix({ result, original }: Pick<Outcome, "result" | "original">): Promise<void> {
    if (original === undefined) return;
    const configs = await this.configs.forFolder(path.dirname(path.resolve(this.cwd, result.filePath)));
    const language = this.languages.named(result.filePath, configs)?.language.manifest;
    await uninterrupted(() => writeFix(result, original, language));
  }
}
