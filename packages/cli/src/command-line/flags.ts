import type { ConfigBlock } from "@polyglint/core";
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { FORMAT_NAMES } from "../formats/index.js";
import type { Shard } from "../ci/shard.js";
import { FIX_TYPES, type LintChoice } from "../run/lint-target.js";
import type { Concurrency } from "../threads/plan.js";
import {
  byteSize,
  commaList,
  concurrency,
  fixTypes,
  repeatable,
  ruleSettings,
  shard,
  warningLimit,
} from "./flag-values.js";

export interface Flags {
  lang?: string[];
  config?: string;
  configLookup: boolean;
  rule?: ConfigBlock["rules"];
  ignorePattern?: string[];
  ignore: boolean;
  changed?: string | true;
  stdin?: boolean;
  stdinFilename?: string;

  fix?: boolean;
  fixDryRun?: boolean;
  fixType?: LintChoice["fixTypes"];
  diff?: boolean;

  format: string;
  outputFile?: string;
  quiet?: boolean;
  maxWarnings?: number;
  color?: boolean;
  stats?: boolean;
  reportUnusedDisableDirectives?: boolean;
  inlineConfig: boolean;

  cache?: boolean;
  cacheLocation?: string;
  concurrency: Concurrency;
  shard?: Shard;
  mergeReports?: string[];
  suppressAll?: boolean;
  pruneSuppressions?: boolean;

  maxFileSize?: number;
  init?: boolean;
  printConfig?: string;
  rules?: boolean;
  explain?: string;
  newLanguage?: string;
  watch?: boolean;
  lsp?: boolean;

  // Those that only ESLint's spelling of a command sets.
  errorOnUnmatchedPattern?: boolean;
  warnIgnored?: boolean;
  passOnNoPatterns?: boolean;
  exitOnFatalError?: boolean;
  /** Config blocks, by the flag that makes each. */
  eslintBlocks?: Record<string, ConfigBlock>;
}

/** Flags that make sense only in a run that ends. */
const ONE_RUN = [
  "stdin",
  "changed",
  "diff",
  "cache",
  "shard",
  "mergeReports",
  "suppressAll",
  "pruneSuppressions",
  "init",
  "printConfig",
  "rules",
  "explain",
  "newLanguage",
];

/** Throws a `CommanderError` after it has printed a mistake, the help or the version. */
export async function parseFlags(args: readonly string[]): Promise<{ patterns: string[]; flags: Flags }> {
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
    .option("--changed [ref]", "lint what differs from a git ref (default: HEAD), and what rests on it")
    .addOption(
      new Option("--stdin", "lint the text on standard input").conflicts([
        "changed",
        "shard",
        "suppressAll",
        "pruneSuppressions",
      ]),
    )
    .option("--stdin-filename <path>", "the path that picks that text's language and config");

  command
    .optionsGroup("Fixing:")
    .addOption(new Option("--fix", "fix what can be fixed, and save the files").conflicts("fixDryRun"))
    .option("--fix-dry-run", "fix without saving; --format json has the fixed text")
    .option("--fix-type <types>", `fix only these: ${FIX_TYPES.join(", ")}`, fixTypes)
    .option("--diff", "print the fixes as a patch; the report goes to stderr");

  command
    .optionsGroup("Reporting:")
    .option("-f, --format <name>", `${FORMAT_NAMES.join(", ")}, a path or a package`, "stylish")
    .option("-o, --output-file <file>", "write the report to a file")
    .option("--quiet", "report errors only")
    .option("--max-warnings <count>", "fail on more warnings than this", warningLimit)
    .option("--color", "use colours even if the output is no terminal")
    .option("--no-color", "use no colours")
    .option("--stats", "add the times of parsing, rules and fixing to each result")
    .option("--report-unused-disable-directives", "make unused directives errors")
    .option("--no-inline-config", "ignore directives in comments");

  command
    .optionsGroup("CI:")
    .option("--cache", "reuse the results of files for which nothing changed")
    .option("--cache-location <path>", "the cache's file or folder (default: .polyglintcache)")
    .option("--concurrency <threads>", "auto, off or a number of worker threads", concurrency, "auto")
    .option("--shard <i/n>", "lint the i-th of n even parts", shard)
    .addOption(
      new Option("--merge-reports <files...>", "report on JSON reports instead of linting").conflicts([
        "stdin",
        "fix",
        "fixDryRun",
        "diff",
        "changed",
        "shard",
        "suppressAll",
        "pruneSuppressions",
      ]),
    )
    .option("--suppress-all", "record today's errors, so that only new ones fail")
    .option("--prune-suppressions", "drop recorded errors that are fixed");

  command
    .optionsGroup("Other:")
    .option("--max-file-size <size>", "refuse larger files (default: 64MB)", byteSize)
    .option("--init", "write a config that fits this repository")
    .option("--print-config <file>", "print the config of a file")
    .option("--rules", "list the rules, those of the config's plugins too")
    .option("--explain <rule>", "print a rule's reason, examples, options and messages")
    .option("--new-language <name>", "write a package for a new language into polyglint-lang-<name>")
    .addOption(new Option("--watch", "report again whenever files change").conflicts(ONE_RUN))
    .addOption(
      new Option("--lsp", "serve an editor, as a language server on stdio").conflicts([...ONE_RUN, "watch", "fix"]),
    )
    // Editors add these two.
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .version(manifest.version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help");

  const isOurs = (arg: string): boolean => command.options.some(({ long }) => long === arg.split("=")[0]);
  if (args.every((arg) => !arg.startsWith("--") || isOurs(arg))) command.parse(args, { from: "user" });
  else (await import("../eslint/flags.js")).parseWithEslintFlags(command, args);
  return { patterns: command.args, flags: command.opts<Flags>() };
}
