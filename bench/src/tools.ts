import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Rules, Setup } from "./setups.js";

/** The folder, below the one that a tool runs in, that holds the files to lint. */
export const SOURCES = "sources";

export interface Counts {
  files: number;
  problems: number;
}

export interface Tool {
  name: string;
  /** Arguments to `node`. */
  args: string[];
  /** Text by file name. */
  configs?: Record<string, string>;
  /** Reads what the tool printed. Throws if that shows a failure. */
  count?(stdout: string, stderr: string): Counts;
}

interface FileResult {
  filePath: string;
  messages: { ruleId: string | null; fatal?: boolean; message: string }[];
}

export const POLYGLINT = path.join(import.meta.dirname, "../../packages/cli/bin/lint.js");

function installed(file: string): string {
  return path.join(import.meta.dirname, "../node_modules", file);
}

export function polyglint(setup: Setup, flags: string[] = []): Tool {
  const block = blockOf(setup, setup.polyglint);
  return {
    name: ["Polyglint", ...flags].join(" "),
    args: [POLYGLINT, "--format", "json", ...flags, SOURCES],
    configs: { "polyglint.config.mjs": `export default [${JSON.stringify(block)}];\n` },
    count: (stdout) => countResults(JSON.parse(stdout), block.rules),
  };
}

export function eslint(setup: Setup, flags: string[] = []): Tool {
  const block = blockOf(setup, setup.eslint);
  const { peer, block: peerBlock } = setup.eslint;
  const imports = peer ? `import peer from ${JSON.stringify(peer)};\n` : "";
  return {
    name: ["ESLint", ...flags].join(" "),
    args: [installed("eslint/bin/eslint.js"), "--format", "json", ...flags, SOURCES],
    configs: { "eslint.config.mjs": `${imports}export default [${peerBlock}, ${JSON.stringify(block)}];\n` },
    count: (stdout) => countResults(JSON.parse(stdout), block.rules),
  };
}

/** Runs those of the rules that it has. */
export function oxlint(setup: Setup): Tool {
  const executable = installed("oxlint/bin/oxlint");
  const listing = execFileSync(process.execPath, [executable, "--rules", "--format", "json"], { encoding: "utf8" });
  const known: { scope: string; value: string }[] = JSON.parse(listing);
  const names = known
    .filter(({ scope, value }) => scope === "eslint" && value in setup.rules)
    .map(({ value }) => value);
  const config = {
    plugins: [],
    categories: { correctness: "off" },
    env: { builtin: true, browser: true, node: true },
    rules: Object.fromEntries(names.map((name) => [name, "error"])),
  };
  return {
    name: `Oxlint (${names.length} of the rules)`,
    args: [executable, "--format", "json", SOURCES],
    configs: { ".oxlintrc.json": JSON.stringify(config) },
    count(stdout) {
      const report: { number_of_files: number; diagnostics: unknown[] } = JSON.parse(stdout);
      return { files: report.number_of_files, problems: report.diagnostics.length };
    },
  };
}

/** Its rules are its own, so it runs its recommended set. It counts all problems but prints only the first. */
export function biome(): Tool {
  const config = { files: { maxSize: 64 * 1024 * 1024 }, html: { linter: { enabled: true } } };
  return {
    name: "Biome (its own rules)",
    args: [installed("@biomejs/biome/bin/biome"), "lint", "--colors=off", "--max-diagnostics=1", SOURCES],
    configs: { "biome.json": JSON.stringify(config) },
    count(stdout, stderr) {
      const output = `${stdout}\n${stderr}`;
      const found = [...output.matchAll(/^Found (\d+) /gm)];
      return {
        files: Number(/^Checked (\d+) file/m.exec(output)?.[1] ?? 0),
        problems: found.reduce((sum, [, count]) => sum + Number(count), 0),
      };
    },
  };
}

export const bareNode: Tool = { name: "node -e 0", args: ["-e", "0"] };

function blockOf(
  { files, rules }: Setup,
  { prefix, languageOptions = {} }: Setup["polyglint"],
): Rules & { rules: Rules } {
  return {
    files,
    languageOptions,
    linterOptions: { reportUnusedDisableDirectives: "off" },
    rules: Object.fromEntries(Object.entries(rules).map(([name, entry]) => [prefix + name, entry])),
  };
}

/** Leaves out complaints about directives in the inputs that name other plugins' rules. */
function countResults(results: FileResult[], rules: Rules): Counts {
  let problems = 0;
  for (const { filePath, messages } of results) {
    const fatal = messages.find((message) => message.fatal);
    if (fatal) throw new Error(`${filePath}: ${fatal.message}`);
    problems += messages.filter(({ ruleId }) => ruleId !== null && Object.hasOwn(rules, ruleId)).length;
  }
  return { files: results.length, problems };
}

/** The same run by another build of Polyglint, with a cache of its own. */
export function otherBuild(tool: Tool, executable: string): Tool {
  return {
    ...tool,
    name: `${tool.name}, other build`,
    args: [executable, "--cache-location", "other.cache", ...tool.args.slice(1)],
  };
}
