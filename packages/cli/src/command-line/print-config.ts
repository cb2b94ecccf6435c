import type { ConfigSet } from "@polyglint/core/engine";

/** A file's merged config as JSON, with each rule's options merged over its defaults. */
export async function printConfig(configs: ConfigSet, filePath: string): Promise<string> {
  const config = configs.configFor(filePath);
  const { registry, languageOptions, linterOptions, settings, disableAutofixes } = config;

  const language = configs.languageFor(filePath);
  // Throws if they are not valid.
  if (language) config.optionsFor(language);

  const rules: [string, unknown[]][] = [];
  for (const setting of config.rules.values()) {
    const registered = setting.severity > 0 ? registry.rule(setting.id) : undefined;
    const options = registered ? setting.optionsFor(await registered.code.load()).merged : setting.userOptions;
    rules.push([setting.id, [setting.severity, ...options]]);
  }
  const printable = {
    language: language?.name ?? null,
    plugins: [...registry.plugins.keys()],
    languageOptions,
    linterOptions,
    settings,
    rules: Object.fromEntries(rules),
    disableAutofixes,
  };
  return `${JSON.stringify(toData(printable, []), null, 2)}\n`;
}

/** Code is named, not printed, and a circle is cut. */
function toData(value: unknown, ancestors: readonly object[]): unknown {
  if (typeof value === "function") return `[function ${value.name}]`;
  if (value instanceof RegExp || typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (ancestors.includes(value)) return "[circular]";
  if (("parse" in value && typeof value.parse === "function") || "parseForESLint" in value) {
    return (value as { meta?: { name?: string } }).meta?.name ?? "[parser]";
  }
  const inner = [...ancestors, value];
  if (Array.isArray(value)) return value.map((item) => toData(item, inner));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toData(item, inner)]));
}
