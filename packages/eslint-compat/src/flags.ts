/** ESLint's flags that are not ours too. The command line accepts them, so that scripts keep working. */
import type { ConfigBlock } from "@polyglint/core";
import { parseLooseObject } from "@polyglint/core/engine";
import { messageOf, UsageError } from "@polyglint/host";
import { LOOKUP_FLAG } from "./installation.js";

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
  "--inspect-config": "use --print-config",
  "--mcp": undefined,
  "--parser <name>": "set languageOptions.parser in the config",
  "--pass-on-unpruned-suppressions": undefined,
  "--plugin <name>": "add it to plugins in the config",
  "--suppress-rule <name>": "use --suppress-all",
  "--suppressions-location <path>": undefined,
};

/** Passes on a feature flag that has an effect here, to threads and child processes too. False for any other. */
export function setFeatureFlag(name: string): boolean {
  if (!LOOKUP_FLAG.test(name)) return false;
  process.env.ESLINT_FLAGS = [process.env.ESLINT_FLAGS, name].filter(Boolean).join();
  return true;
}

/**
 * ESLint takes each switch as `--name`, `--no-name`, `--name=true` and `--name=false`, and the last use wins. This
 * leaves that use in the spelling that `switches` has, or drops it where it asks for the default.
 */
export function respellSwitches(args: readonly string[], switches: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  let respelt: string[] = [];
  for (const arg of args.slice(0, end)) {
    const [, no, name, value] = /^--(no-)?([\w-]+)(?:=(true|false))?$/.exec(arg) ?? [];
    const spellings = [`--${name}`, `--no-${name}`];
    if (!spellings.some((spelling) => switches.includes(spelling))) {
      respelt.push(arg);
      continue;
    }
    const wanted = spellings[(no === undefined) === (value !== "false") ? 0 : 1]!;
    respelt = respelt.filter((earlier) => !spellings.includes(earlier));
    if (switches.includes(wanted)) respelt.push(wanted);
  }
  return [...respelt, ...args.slice(end)];
}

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
