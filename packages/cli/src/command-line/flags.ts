import type { ConfigBlock } from "@polyglint/core";
import { parseLooseObject, spellingHint } from "@polyglint/core/engine";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { FIX_TYPES, type FixChoice } from "../run/lint-target.js";

export interface Flags {
  lang?: string[];
  config?: string;
  configLookup: boolean;
  rule?: ConfigBlock["rules"];
  ignorePattern?: string[];
  ignore: boolean;
  stdin?: boolean;
  stdinFilename?: string;

  fix?: boolean;
  fixDryRun?: boolean;
  fixType?: FixChoice["fixTypes"];

  format: string;
  outputFile?: string;
  quiet?: boolean;
  maxWarnings?: number;
  color?: boolean;
  reportUnusedDisableDirectives?: boolean;
  inlineConfig: boolean;

  printConfig?: string;
}

/** Throws a `CommanderError` after it has printed a mistake, the help or the version. */
export function parseFlags(args: readonly string[]): { patterns: string[]; flags: Flags } {
  const command = new Command("lint")
    .description("Lint JavaScript, TypeScript, GraphQL, HTML and JSON in one run.")
    .argument("[paths...]", "files, folders or globs (default: .)")
    .exitOverride();

  command
    .optionsGroup("Choosing:")
    .option("--lang <names>", "report on these languages alone, such as graphql,html", commaList)
    .option("-c, --config <file>", "use this config for all files")
    .option("--no-config-lookup", "do not look for config files")
    .option("--rule <setting>", "set a rule, such as 'eqeqeq: [error, smart]'", ruleSettings)
    .option("--ignore-pattern <glob>", "leave out these files too", repeatable)
    .option("--no-ignore", "lint what .gitignore and the config's ignores leave out")
    .option("--stdin", "lint the text on standard input")
    .option("--stdin-filename <path>", "the path that picks that text's language and config");

  command
    .optionsGroup("Fixing:")
    .addOption(new Option("--fix", "fix what can be fixed, and save the files").conflicts("fixDryRun"))
    .option("--fix-dry-run", "fix without saving; --format json has the fixed text")
    .option("--fix-type <types>", `fix only these: ${FIX_TYPES.join(", ")}`, fixTypes);

  command
    .optionsGroup("Reporting:")
    .option("-f, --format <name>", "stylish or json", "stylish")
    .option("-o, --output-file <file>", "write the report to a file")
    .option("--quiet", "report errors only")
    .option("--max-warnings <count>", "fail on more warnings than this", warningLimit)
    .option("--color", "use colours even if the output is no terminal")
    .option("--no-color", "use no colours")
    .option("--report-unused-disable-directives", "make unused directives errors")
    .option("--no-inline-config", "ignore directives in comments");

  command
    .optionsGroup("Other:")
    .option("--print-config <file>", "print the config of a file")
    .version(manifest.version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help");

  command.parse(args, { from: "user" });
  return { patterns: command.args, flags: command.opts<Flags>() };
}

function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}

function fixTypes(value: string, earlier: string[] = []): string[] {
  const types = commaList(value, earlier);
  const unknown = types.find((type) => !FIX_TYPES.some((known) => known === type));
  if (unknown !== undefined) throw new InvalidArgumentError(`Unknown type.${spellingHint(unknown, FIX_TYPES)}`);
  return types;
}

function ruleSettings(value: string, earlier: object = {}): object {
  try {
    return { ...earlier, ...Object.fromEntries(parseLooseObject(value)) };
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message} Write it like 'no-debugger: error'.`);
  }
}

/** As in ESLint, -1 means no limit. */
function warningLimit(value: string): number {
  if (!/^(?:-1|\d+)$/.test(value)) throw new InvalidArgumentError("Expected a whole number.");
  return value === "-1" ? Infinity : Number(value);
}
