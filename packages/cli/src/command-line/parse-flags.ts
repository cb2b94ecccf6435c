import { UsageError } from "@polyglint/host";
import { Command, Option } from "commander";
import { distribution } from "../distribution.js";
import { type Flag, FLAG_GROUPS, type Flags } from "./flags.js";

const FLAGS = new Map(Object.values(FLAG_GROUPS).flatMap((group) => Object.entries(group)));

/** Throws a `CommanderError` after it has printed a mistake, the help or the version. */
export async function parseFlags(args: readonly string[]): Promise<{ patterns: string[]; flags: Flags }> {
  const command = new Command("lint")
    .description("Lint JavaScript, TypeScript, GraphQL, HTML and JSON in one run.")
    .argument("[paths...]", "files, folders or globs (default: .)")
    .exitOverride();
  for (const [heading, group] of Object.entries(FLAG_GROUPS)) {
    command.optionsGroup(`${heading}:`);
    for (const option of Object.values(group).flatMap(optionsOf)) command.addOption(option);
  }
  command
    .version(distribution.version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help");

  const isOurs = (arg: string): boolean =>
    command.options.some(({ long, required, optional }) => long === (required || optional ? arg.split("=")[0] : arg));
  if (args.every((arg) => !arg.startsWith("--") || isOurs(arg))) command.parse(args, { from: "user" });
  else (await import("./eslint-flags.js")).parseWithEslintFlags(command, args);
  return { patterns: command.args, flags: command.opts<Flags>() };
}

function optionsOf({ spelling, help, helpOfNegation, read, conflicts = [], isForOneRun, ...flag }: Flag): Option[] {
  const option = new Option(spelling, help)
    .hideHelp(help === undefined)
    .default(flag.default)
    .conflicts([...conflicts, ...(isForOneRun ? ["watch", "lsp"] : [])]);
  if (read) option.argParser(read as (argument: string, earlier: unknown) => unknown);
  return helpOfNegation ? [option, new Option(`--no-${option.name()}`, helpOfNegation)] : [option];
}

/** For a run that lints: checks what the flags need, and what depends on their values or on the paths. */
export function checkCombination(patterns: readonly string[], flags: Flags): void {
  const { stdin, fix, fixDryRun, diff } = flags;
  if (stdin && patterns.length > 0)
    throw new UsageError("--stdin takes no paths. Name the text with --stdin-filename.");
  if (stdin && fix) throw new UsageError("--fix has no file to save with --stdin. Use --fix-dry-run or --diff.");
  if ((flags.suppressAll || flags.pruneSuppressions) && !fix && (fixDryRun || diff))
    throw new UsageError("Suppressions cannot be recorded for fixes that are not saved. Use --fix.");

  const isGiven = (name: string): boolean => flags[name as keyof Flags] !== undefined;
  for (const [name, { needs }] of FLAGS) {
    if (!needs || !isGiven(name) || needs.some(isGiven)) continue;
    throw new UsageError(
      `${longName(name)} needs ${needs
        .map(longName)
        .join(", ")
        .replace(/, (?!.*,)/, " or ")}.`,
    );
  }
}

function longName(name: string): string {
  return /--\S+/.exec(FLAGS.get(name)!.spelling)![0];
}
