import path from "node:path";
import { ConfigSet } from "../config/config-set.js";
import type { AnyLanguage } from "../language/contract.js";
import { lintText } from "../lint/lint-text.js";
import type { LintMessage } from "../lint/result.js";
import { ProjectStore } from "../project/store.js";
import type { Rule } from "../rules/contract.js";
import type { ValidCase } from "./cases.js";
import { memoryHost } from "./memory-host.js";

export interface TesterConfig {
  language: AnyLanguage;
  /** What `context.language` gives. Default: the extension of the language's first glob. */
  languageName?: string;
  languageOptions?: Readonly<Record<string, unknown>>;
  settings?: Readonly<Record<string, unknown>>;
}

/** Lints one case with one rule, in a project that exists only in memory. */
export function lintCase(config: TesterConfig, ruleName: string, rule: Rule, testCase: ValidCase): LintMessage[] {
  const extension = /\.\{?(\w+)[\w,]*\}?$/.exec(config.language.files?.[0] ?? "")?.[1] ?? "txt";
  const { language, languageName = extension } = config;
  const { code, options = [], filename = `file.${extension}`, files } = testCase;
  const root = process.cwd();
  const filePath = path.resolve(root, filename);

  const slash = ruleName.lastIndexOf("/");
  const namespace = slash === -1 ? languageName : ruleName.slice(0, slash);
  const rules = { [ruleName.slice(slash + 1)]: { ...rule, meta: { ...rule.meta, languages: "*" as const } } };
  const blocks = [
    { languageOptions: config.languageOptions, settings: config.settings },
    { languageOptions: testCase.languageOptions, settings: testCase.settings },
    { rules: { [ruleName]: ["error", ...options] }, linterOptions: { reportUnusedDisableDirectives: "off" } },
  ];
  const configs = new ConfigSet({
    root,
    sources: [{ name: "The test case", config: blocks }],
    plugins: { [namespace]: { languages: { [languageName]: language }, rules } },
    primary: namespace,
  });
  const project = new ProjectStore(memoryHost(root, { ...files, [filename]: code })).open(configs);
  return lintText({ text: code, filePath, language: configs.registry.language(languageName)!, configs, project })
    .messages;
}
