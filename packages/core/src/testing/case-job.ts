import path from "node:path";
import { unknownLanguage } from "../config/check-names.js";
import { ConfigSet } from "../config/config-set.js";
import { LanguageEntry, usualExtension } from "../config/language-entry.js";
import { awaitCode } from "../config/loading.js";
import { Registry } from "../config/registry.js";
import type { AnyLanguage, LazyLanguage } from "../contracts/language.js";
import type { Rule } from "../contracts/rule.js";
import type { LintJob } from "../lint/lint-text.js";
import { ProjectStore } from "../project/store.js";
import type { Setting, ValidCase } from "./cases.js";
import { memoryHost } from "./memory-host.js";

export interface Subject {
  language: AnyLanguage;
  /** The rule under test, by its id. */
  rule?: [id: string, rule: Rule];
}

/** Runs a task with the language of a case: at once, unless a language loads on demand. */
export function withLanguage(
  config: Setting,
  testCase: Setting,
  task: (language: AnyLanguage) => void,
  rule?: Rule,
): Promise<void> | undefined {
  const { manifest } = findLanguage(config, testCase);
  const own = new LanguageEntry("", "", manifest);
  // Regions, and the files that a rule reads, may be in the languages of the plugins.
  const languages = [own, ...registryOf(config, testCase).languages];
  const readsLinks = rule?.meta?.reads === "links" || rule?.meta?.reads === "targets";
  const linkers = languages.flatMap(({ linkerCode }) => (readsLinks && linkerCode ? { code: linkerCode } : []));
  const [loading] = awaitCode([...languages, ...linkers]);
  if (!loading && "parse" in manifest) return void task(manifest);
  return Promise.resolve(loading).then(() => task(own.language));
}

/** The job of linting one case, in a project that exists only in memory. */
export function jobOf(config: Setting, testCase: ValidCase, { language, rule }: Subject): LintJob {
  const { manifest, name } = findLanguage(config, testCase);
  const extension = usualExtension(manifest).slice(1) || "txt";
  const languageName = testCase.languageName ?? config.languageName ?? name ?? extension;
  const { code, options = [], filename = config.filename ?? `file.${extension}` } = testCase;
  const root = process.cwd();

  const [id = "", definition] = rule ?? [];
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  const namespace = slash === -1 ? languageName : id.slice(0, slash);
  const everywhere = definition && { ...definition, meta: { ...definition.meta, languages: "*" as const } };
  const plugin = {
    languages: { [languageName]: language },
    rules: everywhere && { [id.slice(slash + 1)]: everywhere },
  };
  const blocks = [
    { linterOptions: { reportUnusedDisableDirectives: "off" } },
    blockOf(config),
    blockOf(testCase),
    // Last, so that it comes before a plugin of the same name.
    { plugins: { [namespace]: plugin }, rules: rule && { [id]: ["error", ...options] } },
  ];
  const sources = [{ name: "The test case", config: blocks }];
  const configs = new ConfigSet({ root, sources, plugins: {}, primary: namespace });
  const host = memoryHost(root, { ...config.files, ...testCase.files, [filename]: code });
  return {
    text: code,
    filePath: path.resolve(root, filename),
    language: configs.registry.language(`${namespace}/${languageName}`)!,
    configs,
    project: new ProjectStore(host).open(configs),
  };
}

function findLanguage(config: Setting, testCase: Setting): { manifest: AnyLanguage | LazyLanguage; name?: string } {
  const language = testCase.language ?? config.language;
  if (typeof language === "string") {
    const registry = registryOf(config, testCase);
    const entry = registry.language(language);
    if (!entry)
      throw new TypeError(`${unknownLanguage(language, registry)} A name must be that of one in \`plugins\`.`);
    return entry;
  }
  if (language && ("parse" in language || "load" in language)) return { manifest: language };
  throw new TypeError("`language` must be a language, which has `parse`, or the name of one in `plugins`.");
}

function registryOf(config: Setting, testCase: Setting): Registry {
  return new Registry(new Map(Object.entries({ ...config.plugins, ...testCase.plugins })), "");
}

function blockOf({ languageOptions, linterOptions, plugins, rules, settings }: Setting): object {
  return { languageOptions, linterOptions, plugins, rules, settings };
}
