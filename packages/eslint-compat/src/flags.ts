/** ESLint's flags that are not ours too. The command line accepts them, so that scripts keep working. */
import type { ConfigBlock } from "@polyglint/core";
import { parseLooseObject } from "@polyglint/core/engine";
import { messageOf, UsageError } from "@polyglint/host";

/** Each makes a config block of all its values. */
export const BLOCK_FLAGS: Record<string, (values: string[]) => ConfigBlock> = {
  "--ext": (values) => ({ files: split(values).map((extension) => `**/*.${extension.replace(/^\./, "")}`) }),
  "--global": (values) => ({ languageOptions: { globals: Object.fromEntries(split(values).map(globalEntry)) } }),
  "--parser-options": (values) => ({
    languageOptions: { parserOptions: Object.fromEntries(values.flatMap(entriesOf)) },
  }),
  "--report-unused-disable-directives-severity": (values) => linterOption("reportUnusedDisableDirectives", values),
  "--report-unused-inline-configs": (values) => linterOption("reportUnusedInlineConfigs", values),
};

/** The flags that have no effect, with what to do instead where there is something. */
export const MISSING_FLAGS: Record<string, string | undefined> = {
  "--cache-file <path>": "use --cache-location",
  "--cache-strategy <name>": "the cache always goes by content",
  "--debug": undefined,
  "--env-info": undefined,
  "--flag <name>": undefined,
  "--inspect-config": "use --print-config",
  "--mcp": undefined,
  "--parser <name>": "set languageOptions.parser in the config",
  "--pass-on-unpruned-suppressions": undefined,
  "--plugin <name>": "add it to plugins in the config",
  "--suppress-rule <name>": "use --suppress-all",
  "--suppressions-location <path>": undefined,
};

function split(values: readonly string[]): string[] {
  return values
    .flatMap((value) => value.split(","))
    .map((item) => item.trim())
    .filter(Boolean);
}

/** `name` is read-only, and `name:true` writable. */
function globalEntry(item: string): [string, string] {
  const [name = "", setting] = item.split(":");
  return [name, setting === "true" ? "writable" : "readonly"];
}

function entriesOf(value: string): [string, unknown][] {
  try {
    return [...parseLooseObject(value)];
  } catch (error) {
    throw new UsageError(`--parser-options: ${messageOf(error)}`);
  }
}

function linterOption(name: string, values: readonly string[]): ConfigBlock {
  const severity = values.at(-1)!;
  return { linterOptions: { [name]: /^\d$/.test(severity) ? Number(severity) : severity } };
}
