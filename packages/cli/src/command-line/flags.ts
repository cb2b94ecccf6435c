/** Every flag, declared once. The parser, the help text and the type `Flags` all come from this table. */
import type { ConfigBlock } from "@polyglint/core";
import { FIX_TYPES } from "@polyglint/host";
import { FORMAT_NAMES } from "../formats/index.js";
import {
  byteSize,
  commaList,
  concurrency,
  fixTypes,
  repeatable,
  ruleSettings,
  shard,
  text,
  warningLimit,
} from "./flag-values.js";

export interface Flag {
  /** With its argument, if it takes one. A flag that starts with `--no-` sets its value to false. */
  spelling: string;
  /** A flag without it is left out of the help. */
  help?: string;
  /** The help of a second flag that starts with `--no-`, and sets the same value to false. */
  helpOfNegation?: string;
  /** Reads the argument, given the value of an earlier use. A flag without it is a switch. */
  read?(argument: string, earlier: never): unknown;
  default?: unknown;
  /** The flags that cannot be used with it. */
  conflicts?: readonly string[];
  /** It has a meaning only beside one of these flags. */
  needs?: readonly string[];
  /** It makes sense only in a run that ends, so not with `--watch` or `--lsp`. */
  isForOneRun?: true;
}

const CHOOSE_FILES = ["changed", "shard", "suppressAll", "pruneSuppressions"];

const choosing = {
  lang: { spelling: "--lang <names>", help: "report on these languages alone, such as graphql,html", read: commaList },
  config: { spelling: "-c, --config <file>", help: "use this config for all files", read: text },
  configLookup: { spelling: "--no-config-lookup", help: "do not look for config files" },
  rule: { spelling: "--rule <setting>", help: "set a rule, such as 'eqeqeq: [error, smart]'", read: ruleSettings },
  preferBuiltIn: {
    spelling: "--prefer-built-in",
    help: "run our rules in place of typescript-eslint's and other plugins'",
  },
  ignorePattern: { spelling: "--ignore-pattern <glob>", help: "leave out these files too", read: repeatable },
  ignore: { spelling: "--no-ignore", help: "lint what .gitignore and the config's ignores leave out" },
  changed: {
    spelling: "--changed [ref]",
    help: "lint what differs from a git ref (default: HEAD), and what rests on it",
    read: text,
    isForOneRun: true,
  },
  stdin: { spelling: "--stdin", help: "lint the text on standard input", conflicts: CHOOSE_FILES, isForOneRun: true },
  stdinFilename: {
    spelling: "--stdin-filename <path>",
    help: "the path that picks that text's language and config",
    read: text,
    needs: ["stdin"],
  },
} as const satisfies Record<string, Flag>;

const fixing = {
  fix: { spelling: "--fix", help: "fix what can be fixed, and save the files", conflicts: ["fixDryRun"] },
  fixDryRun: { spelling: "--fix-dry-run", help: "fix without saving; --format json has the fixed text" },
  fixType: {
    spelling: "--fix-type <types>",
    help: `fix only these: ${FIX_TYPES.join(", ")}`,
    read: fixTypes,
    needs: ["fix", "fixDryRun", "diff"],
  },
  diff: { spelling: "--diff", help: "print the fixes as a patch; the report goes to stderr", isForOneRun: true },
} as const satisfies Record<string, Flag>;

const reporting = {
  format: {
    spelling: "-f, --format <name>",
    help: `${FORMAT_NAMES.join(", ")}, a path or a package`,
    read: text,
    default: "stylish",
  },
  outputFile: { spelling: "-o, --output-file <file>", help: "write the report to a file", read: text },
  quiet: { spelling: "--quiet", help: "report errors only" },
  maxWarnings: { spelling: "--max-warnings <count>", help: "fail on more warnings than this", read: warningLimit },
  color: {
    spelling: "--color",
    help: "use colours even if the output is no terminal",
    helpOfNegation: "use no colours",
  },
  summary: {
    spelling: "--summary",
    help: "say on stderr what was checked and what was not, even if that is no terminal",
    helpOfNegation: "print no summary",
  },
  stats: { spelling: "--stats", help: "add the times of parsing, rules and fixing to each result" },
  reportUnusedDisableDirectives: {
    spelling: "--report-unused-disable-directives",
    help: "make unused directives errors",
  },
  inlineConfig: { spelling: "--no-inline-config", help: "ignore directives in comments" },
} as const satisfies Record<string, Flag>;

const ci = {
  cache: { spelling: "--cache", help: "reuse the results of files for which nothing changed", isForOneRun: true },
  cacheLocation: {
    spelling: "--cache-location <path>",
    help: "the cache's file or folder (default: .polyglintcache)",
    read: text,
  },
  concurrency: {
    spelling: "--concurrency <threads>",
    help: "auto, off or a number of worker threads",
    read: concurrency,
    default: "auto",
  },
  shard: { spelling: "--shard <i/n>", help: "lint the i-th of n even parts", read: shard, isForOneRun: true },
  mergeReports: {
    spelling: "--merge-reports <files...>",
    help: "report on JSON reports instead of linting",
    read: repeatable,
    conflicts: ["stdin", "fix", "fixDryRun", "diff", ...CHOOSE_FILES],
    isForOneRun: true,
  },
  suppressAll: {
    spelling: "--suppress-all",
    help: "record today's errors, so that only new ones fail",
    isForOneRun: true,
  },
  pruneSuppressions: {
    spelling: "--prune-suppressions",
    help: "drop recorded errors that are fixed",
    isForOneRun: true,
  },
} as const satisfies Record<string, Flag>;

const other = {
  maxFileSize: { spelling: "--max-file-size <size>", help: "refuse larger files (default: 64MB)", read: byteSize },
  init: { spelling: "--init", help: "write a config that fits this repository", isForOneRun: true },
  printConfig: { spelling: "--print-config <file>", help: "print the config of a file", read: text, isForOneRun: true },
  rules: { spelling: "--rules", help: "list the rules, those of the config's plugins too", isForOneRun: true },
  explain: {
    spelling: "--explain <rule>",
    help: "print a rule's reason, examples, options and messages",
    read: text,
    isForOneRun: true,
  },
  newLanguage: {
    spelling: "--new-language <name>",
    help: "write a package for a new language into polyglint-lang-<name>",
    read: text,
    isForOneRun: true,
  },
  watch: { spelling: "--watch", help: "report again whenever files change" },
  lsp: { spelling: "--lsp", help: "serve an editor, as a language server on stdio", conflicts: ["watch", "fix"] },
  // Editors add these two.
  stdio: { spelling: "--stdio" },
  clientProcessId: { spelling: "--clientProcessId <id>", read: text },
  // Scripts that were written for ESLint have these.
  errorOnUnmatchedPattern: { spelling: "--no-error-on-unmatched-pattern" },
  warnIgnored: { spelling: "--no-warn-ignored" },
  passOnNoPatterns: { spelling: "--pass-on-no-patterns" },
  exitOnFatalError: { spelling: "--exit-on-fatal-error" },
} as const satisfies Record<string, Flag>;

/** By their headings in the help. */
export const FLAG_GROUPS: Record<string, Record<string, Flag>> = {
  Choosing: choosing,
  Fixing: fixing,
  Reporting: reporting,
  CI: ci,
  Other: other,
};

type Table = typeof choosing & typeof fixing & typeof reporting & typeof ci & typeof other;

/** A flag whose argument is optional is `true` without one. */
type ValueOf<F> = F extends { read(...args: never[]): infer Value; spelling: infer Spelling }
  ? Value | (Spelling extends `${string}]` ? true : never)
  : boolean;

type Unset<F> = F extends { default: unknown } | { spelling: `--no-${string}` } ? never : undefined;

export type Flags = { [Name in keyof Table]: ValueOf<Table[Name]> | Unset<Table[Name]> } & {
  /** The config blocks that ESLint's flags make, by flag. */
  eslintBlocks?: Record<string, ConfigBlock>;
};
