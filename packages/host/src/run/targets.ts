import { type ConfigSet, isWorthParsing, type LanguageEntry, unknownLanguage } from "@polyglint/core/engine";
import { UsageError } from "../errors/usage-error.js";
import type { Origin } from "./options.js";

/** A file, and how it is linted. */
export interface Target {
  filePath: string;
  configs: ConfigSet;
  language: LanguageEntry;
  selection: ReadonlySet<string> | undefined;
  origin: Origin;
}

/** `--lang`: which languages are reported on. A plugin's name stands for all of its languages. */
export class LanguageChoice {
  readonly #origin: Origin;
  readonly #names: readonly string[] | undefined;
  readonly #selections = new Map<ConfigSet, ReadonlySet<string>>();

  constructor(origin: Origin) {
    this.#origin = origin;
    this.#names = origin.options.languages;
  }

  /** For a file that a walk came upon. None if it has no language. */
  async found(filePath: string, configs: ConfigSet): Promise<(Target & { isWanted: boolean }) | undefined> {
    const config = configs.configFor(filePath);
    const language = configs.languageFor(filePath, config);
    if (!language) return undefined;
    if (language.embeds === undefined) await language.code.load();
    const selection = this.#selectionIn(configs);
    // Without a rule that could apply, a file is still checked for syntax if the config can have meant nothing else.
    const isAskedFor = (): boolean =>
      config.languagesInUse.size === 0 || config.language !== undefined || configs.singlesOut(filePath);
    const isWanted =
      isWorthParsing({ language, config, selection }) || ((selection?.has(language.name) ?? true) && isAskedFor());
    return { filePath, configs, language, selection, origin: this.#origin, isWanted };
  }

  /** For a file that the user named. If no glob takes it, a single chosen language says what it is. */
  named(filePath: string, configs: ConfigSet): Target | undefined {
    const language = configs.languageFor(filePath) ?? this.sole(configs);
    return language && { filePath, configs, language, selection: this.#selectionIn(configs), origin: this.#origin };
  }

  sole({ registry }: ConfigSet): LanguageEntry | undefined {
    return this.#names?.length === 1 ? registry.language(this.#names[0]!) : undefined;
  }

  /** Each name must be known to a config that the run has met. */
  check(configs: ConfigSet): void {
    const languages = [configs, ...this.#selections.keys()].flatMap(({ registry }) => registry.languages);
    const unknown = this.#names?.find((name) => !languages.some((language) => isNamed(language, name)));
    if (unknown !== undefined) throw new UsageError(`--lang: ${unknownLanguage(unknown, configs.registry)}`);
  }

  #selectionIn(configs: ConfigSet): ReadonlySet<string> | undefined {
    const names = this.#names;
    if (names && !this.#selections.has(configs)) {
      const chosen = configs.registry.languages.filter((language) => names.some((name) => isNamed(language, name)));
      this.#selections.set(configs, new Set(chosen.map(({ name }) => name)));
    }
    return this.#selections.get(configs);
  }
}

function isNamed({ name, namespace }: LanguageEntry, choice: string): boolean {
  return choice === name || choice === namespace || choice === `${namespace}/${name}`;
}
