import { below, ConfigError } from "../contracts/config-error.js";
import { toSeverity } from "./block-schema.js";
import type { FlatBlock } from "./flatten.js";
import type { Registry } from "./registry.js";
import { spellingHint } from "./spelling.js";

/** Checks that a block's language, language options and rules exist. A rule that is off need not. */
export function checkNames({ block, origin }: FlatBlock, registry: Registry): void {
  const { language, languageOptions = {}, rules = {} } = block;
  if (language !== undefined && !registry.language(language)) {
    throw new ConfigError(below(origin, "language"), unknownLanguage(language, registry));
  }

  const declared = registry.languages.flatMap(({ optionKeys }) => optionKeys);
  for (const key of Object.keys(languageOptions)) {
    if (registry.hasOption(key)) continue;
    const problem = `No language has the option "${key}".${spellingHint(key, declared)}`;
    throw new ConfigError(below(origin, "languageOptions", key), problem);
  }

  for (const [id, entry] of Object.entries(rules)) {
    if (entry === undefined || toSeverity(typeof entry === "object" ? entry[0] : entry) === 0) continue;
    if (!registry.rule(id) && !registry.lacks(id))
      throw new ConfigError(below(origin, "rules", id), unknownRule(id, registry));
  }
}

export function unknownLanguage(name: string, registry: Registry): string {
  const names = registry.languages.map((entry) => entry.name);
  return `Unknown language "${name}".${spellingHint(name, names)}`;
}

export function unknownRule(id: string, registry: Registry): string {
  return `Unknown rule "${id}".${spellingHint(id, registry.ruleIds())}`;
}
