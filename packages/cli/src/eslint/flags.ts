import type { ConfigBlock } from "@polyglint/core";
import { parseLooseObject } from "@polyglint/core/engine";
import { type Command, Option } from "commander";
import { tell } from "../command-line/stderr.js";
import { messageOf } from "../error-message.js";
import { UsageError } from "../usage-error.js";

/** The run reads these from `Flags`. */
const SWITCHES = [
  "--no-error-on-unmatched-pattern",
  "--no-warn-ignored",
  "--pass-on-no-patterns",
  "--exit-on-fatal-error",
];

/** Each makes a config block of all its values. */
const BLOCKS: Record<string, (values: string[]) => ConfigBlock> = {
  "--ext": (values) => ({ files: split(values).map((extension) => `**/*.${extension.replace(/^\./, "")}`) }),
  "--global": (values) => ({ languageOptions: { globals: Object.fromEntries(split(values).map(globalEntry)) } }),
  "--parser-options": (values) => ({
    languageOptions: { parserOptions: Object.fromEntries(values.flatMap(entriesOf)) },
  }),
  "--report-unused-disable-directives-severity": (values) => linterOption("reportUnusedDisableDirectives", values),
  "--report-unused-inline-configs": (values) => linterOption("reportUnusedInlineConfigs", values),
};

/** With what to do instead, where there is something. */
const MISSING: Record<string, string | undefined> = {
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

/** Parses a command line that may have ESLint's flags. Those that we lack are named in one warning. */
export function parseWithEslintFlags(command: Command, args: readonly string[]): void {
  const valuesByFlag = new Map<string, string[]>();
  const missing = new Set<string>();

  function accept(flags: string, onUse?: (flag: string, value: string) => void): void {
    const option = new Option(flags).hideHelp();
    if (command.options.some(({ long }) => long === option.long)) return;
    command.addOption(option).on(`option:${option.name()}`, (value: string) => onUse?.(option.long!, value));
  }

  for (const flag of SWITCHES) accept(flag);
  for (const flag of Object.keys(BLOCKS)) {
    accept(`${flag} <value>`, (_, value) => valuesByFlag.set(flag, [...(valuesByFlag.get(flag) ?? []), value]));
  }
  for (const [flags, advice] of Object.entries(MISSING)) {
    accept(flags, (flag) => missing.add(advice ? `${flag} (${advice})` : flag));
  }
  command.parse(args, { from: "user" });

  const blocks = [...valuesByFlag].map(([flag, values]) => [flag, BLOCKS[flag]!(values)]);
  command.setOptionValue("eslintBlocks", Object.fromEntries(blocks));
  if (missing.size > 0)
    tell(`These ESLint flags have no effect, because Polyglint lacks them: ${[...missing].join(", ")}`);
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
