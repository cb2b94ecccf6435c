/** Compares our problems and fixes with ESLint's on the benchmark's JavaScript and TypeScript. */
import { parseArgs } from "node:util";
import { compareProblems } from "./compare-problems.js";
import { benchmarkSources, type Dialect, type Source } from "./inputs.js";
import { hasContestedElse, intentionOf } from "./intended.js";
import { eslint, polyglint, type Side, syntaxErrorIn } from "./linters.js";
import { fixableRules, rulePairs, type RuleSet } from "./rule-sets.js";

const USAGE = `Usage: npm run differential:rules -- [check…] [--every N] [--show N] [--no-output]

Checks (default: all but all-ts)
  core-js, core-ts    The recommended, common and TypeScript rules give ESLint's problems and --fix output
  all-js, all-ts      The same with every rule that both have
  fixes-js, fixes-ts  With every fixable rule on, no pass is thrown away and the output parses

  --every N    Take every Nth file
  --show N     Differences printed for each rule (default: 3)
  --no-output  Compare problems only`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: "string", default: "1" },
    show: { type: "string", default: "3" },
    "no-output": { type: "boolean", default: false },
  },
});

/** What went wrong in a check, by subject. */
const findings = new Map<string, string[]>();

function record(subject: string, example: string): void {
  if (!findings.has(subject)) findings.set(subject, []);
  findings.get(subject)!.push(example);
}

/** How often a check met each intended kind of difference. */
const intended = new Map<string, number>();

function countIntended(name: string): void {
  intended.set(name, (intended.get(name) ?? 0) + 1);
}

function firstDifferingLine(ours: string, theirs: string): string {
  const [a, b] = [ours.split("\n"), theirs.split("\n")];
  const index = [...a, undefined].findIndex((line, at) => line !== b[at]);
  return `${index + 1}: ours ${JSON.stringify(a[index])}, theirs ${JSON.stringify(b[index])}`;
}

/** Where the two linters' texts first differ after `--fix` with these rules. */
async function compareOutputs(
  pairs: Map<string, string>,
  dialect: Dialect,
  source: Source,
): Promise<string | undefined> {
  const ours = await (await polyglintWith(pairs)).output(source);
  const theirs = await eslint(pairs, dialect).output(source);
  return ours === theirs ? undefined : `${source.name}:${firstDifferingLine(ours, theirs)}`;
}

const linters = new Map<string, Promise<Side>>();

function polyglintWith(pairs: Map<string, string>): Promise<Side> {
  const ids = [...pairs.keys()];
  const linter = linters.get(ids.join()) ?? polyglint(ids, (notice) => record("notices", notice));
  linters.set(ids.join(), linter);
  return linter;
}

async function compareWithEslint(set: RuleSet, dialect: Dialect, sources: Source[]): Promise<string> {
  const pairs = rulePairs(set, dialect);
  const ours = await polyglintWith(pairs);
  const theirs = eslint(pairs, dialect);
  let problemCount = 0;
  for (const source of sources) {
    const expected = await theirs.problems(source);
    problemCount += expected.length;
    const lines = source.text.split(/\r\n|[\r\n\u2028\u2029]/);
    /** The rules that are meant to fix this file in another way than ESLint's do. */
    const divergent = new Set<string>();
    for (const difference of compareProblems(source.text, await ours.problems(source), expected)) {
      const { kind, problem, detail } = difference;
      const [line, column] = problem.start;
      const code = lines[line - 1]?.slice(column - 1) ?? "";
      const intention = intentionOf(difference, source);
      if (intention) countIntended(intention);
      else record(`${problem.rule}: ${kind}`, `${source.name}:${line}:${column} ${code.slice(0, 60)} ${detail}`);
      if (intention && (kind === "fix as suggestion" || problem.fixes.length > 0)) divergent.add(problem.rule);
    }
    if (flags["no-output"] || !expected.some(({ fixes }) => fixes.length > 0)) continue;
    if (!(await compareOutputs(pairs, dialect, source))) continue;

    if (hasContestedElse(expected, source)) divergent.add("no-lonely-if");
    const rest = await compareOutputs(new Map([...pairs].filter(([id]) => !divergent.has(id))), dialect, source);
    if (rest) record("--fix output", rest);
    else countIntended(`--fix output, equal without ${[...divergent].sort().join(" and ")}`);
  }
  return `${pairs.size} rules, ${problemCount} problems from ESLint`;
}

async function checkFixes(sources: Source[]): Promise<string> {
  const rules = await fixableRules();
  let standoffs = 0;
  const ours = await polyglint(rules, (notice) => {
    // With their default options some rules want opposite layouts, which is the config's fault.
    if (notice.includes("undo each other")) standoffs++;
    else record("notices", notice);
  });
  for (const source of sources) {
    const error = syntaxErrorIn({ ...source, text: await ours.output(source) });
    if (error) record("output that does not parse", error);
  }
  return `${rules.length} rules, ${standoffs} files in which fixes undo each other`;
}

const checks = positionals.length > 0 ? positionals : ["core-js", "core-ts", "all-js", "fixes-js", "fixes-ts"];
const counts = [flags.every, flags.show];
if (!checks.every((check) => /^(?:core|all|fixes)-[jt]s$/.test(check)) || !counts.every((n) => /^[1-9]\d*$/.test(n))) {
  console.error(USAGE);
  process.exit(2);
}

for (const check of checks) {
  const [set, dialect] = check.split("-") as [RuleSet | "fixes", Dialect];
  const sources = benchmarkSources(dialect).filter((_, index) => index % Number(flags.every) === 0);
  findings.clear();
  intended.clear();
  const summary = await (set === "fixes" ? checkFixes(sources) : compareWithEslint(set, dialect, sources));
  for (const [subject, examples] of [...findings].sort()) {
    console.log([`${subject} (${examples.length})`, ...examples.slice(0, Number(flags.show))].join("\n  "));
  }
  for (const [name, count] of [...intended].sort()) console.log(`Intended: ${name} (${count})`);
  const total = [...findings.values()].flat().length;
  console.log(`${check}: ${sources.length} files, ${summary}. ${total} unintended differences.\n`);
  if (total > 0) process.exitCode = 1;
}
