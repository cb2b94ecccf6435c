import type { Config, LazyRule, Plugin, Rule } from "@polyglint/core";
import { TYPESCRIPT_ESLINT } from "./built-ins/twins.js";
import { adaptLanguage, isEslintLanguage } from "./languages.js";
import { unseenBy } from "./reads/plugins.js";
import { adaptRule, needsProgram, timedAsTypes } from "./rules.js";

type EslintPlugin = Plugin & { meta?: { namespace?: string }; name?: string };

/** Makes the `adaptPlugin` of one config. */
export function pluginAdapter(eslintLanguages: string[], isEslintConfig: boolean): (plugin: Plugin) => Plugin {
  const adapted = new WeakMap<Plugin, Plugin>();
  return (plugin) => {
    if (!adapted.has(plugin)) adapted.set(plugin, adaptPlugin(plugin, eslintLanguages, isEslintConfig));
    return adapted.get(plugin)!;
  };
}

/**
 * An ESLint rule that does not say where it runs does so in all that ESLint can lint. `eslintLanguages` is that list:
 * each plugin adds to it, and it is complete before a rule is asked.
 */
function adaptPlugin(plugin: EslintPlugin, eslintLanguages: string[], isEslintConfig: boolean): Plugin {
  const { meta, processors, rules = {}, configs = {}, languages = {} } = plugin;
  const ownLanguages = Object.keys(languages);
  const isNative = ownLanguages.length > 0 && !Object.values(languages).some(isEslintLanguage);
  if (!isNative) eslintLanguages.push(...ownLanguages);
  const defaultLanguages = isNative ? ownLanguages : eslintLanguages;
  const name = (meta?.name ?? plugin.name ?? "").replace(/^eslint-plugin-/, "");

  // Code that was written for ESLint does not know `context.project`.
  const isForEslint = !isNative && (isEslintConfig || /eslint/.test(meta?.name ?? plugin.name ?? ""));

  /** A rule calls its plugin's languages by the plugin's usual namespace, which a config need not use. */
  function languagesOf(declared: readonly string[] | "*" | undefined): readonly string[] | "*" {
    if (declared === undefined) return defaultLanguages;
    return [declared].flat().flatMap((id) => {
      const language = id.slice(id.lastIndexOf("/") + 1);
      const isOwn = id === `${meta?.namespace}/${language}`;
      return isOwn ? (language === "*" ? ownLanguages : language) : id;
    });
  }

  function adapt(rule: Rule): Rule {
    const languages = languagesOf(rule.meta?.languages ?? (isNative ? undefined : rule.writtenFor));
    const reads = rule.meta?.reads ?? (isForEslint ? "nothing" : "regions");
    const adapted = adaptRule(rule, { ...rule.meta, languages, reads }, (id) => unseenBy(name, id));
    return meta?.name === TYPESCRIPT_ESLINT && needsProgram(rule) ? timedAsTypes(adapted) : adapted;
  }

  function adaptDefinition(rule: Rule | LazyRule): Rule | LazyRule {
    if (typeof rule !== "object" || rule === null) return rule;
    if ("create" in rule) return adapt(rule);
    return { ...rule, load: async () => ({ default: adapt((await rule.load()).default) }) };
  }

  return {
    meta,
    processors,
    languages: mapLazily(languages, (language) => (isEslintLanguage(language) ? adaptLanguage(language) : language)),
    rules: mapLazily(rules, adaptDefinition),
    configs: mapLazily(configs, (config, key) => (isEslintrc(config) && flatTwin(configs, key)) || config),
  };
}

/** Some plugins load a rule only when it is read. */
function mapLazily<T, U>(record: Readonly<Record<string, T>>, map: (value: T, key: string) => U): Record<string, U> {
  const mapped: Record<string, U> = {};
  for (const key of Object.keys(record)) {
    let value: U | undefined;
    Object.defineProperty(mapped, key, { enumerable: true, get: () => (value ??= map(record[key]!, key)) });
  }
  return mapped;
}

/** Many plugins keep the plain name for a config in the format from before flat config. */
function isEslintrc(config: Config): boolean {
  const { plugins, extends: parents } = config as { plugins?: unknown; extends?: unknown };
  const hasOldKey = ["env", "overrides", "parser", "parserOptions"].some((key) => key in Object(config));
  return hasOldKey || Array.isArray(plugins) || typeof parents === "string";
}

function flatTwin(configs: Readonly<Record<string, Config>>, name: string): Config | undefined {
  return configs[`flat/${name}`] ?? (configs.flat as Record<string, Config> | undefined)?.[name];
}
