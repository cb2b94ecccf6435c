/** Compares `--prefer-built-in` with typescript-eslint in real repositories, under `recommendedTypeChecked`. */
import fs from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { Checkout, median, onlyIn, type Run } from "../projects/checkout.js";
import { TypedCheckout } from "./typed-checkout.js";

const USAGE = `Usage: npm run bench:types -- FOLDER [name…] [--runs N] [--only verdicts]

FOLDER holds checkouts with a tsconfig.json, whose packages are installed. Their own lint configs are not run.
With --only verdicts, ESLint's report from an earlier run on the same commit is used again.`;

/** Of the problems that either linter reports, both must report this share. */
const MIN_SHARE = 0.99;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "1" }, only: { type: "string" } },
});
const [folder, ...names] = positionals;
const runs = Number(values.runs);
const isTimed = values.only !== "verdicts";

const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;

/** A rule's reports at one position count once: typescript-eslint repeats some for each member of a union. */
function problemsOf({ problems }: Run): string[] {
  return [...new Set(problems)];
}

/** Prints the problems that only one linter has, and gives the share of the others. */
function equalShare(name: string, theirs: readonly string[], ours: readonly string[]): number {
  const [missed, added] = [onlyIn(theirs, ours), onlyIn(ours, theirs)];
  for (const problem of missed) console.error(`${name}, ESLint only: ${problem}`);
  for (const problem of added) console.error(`${name}, Polyglint only: ${problem}`);
  const all = theirs.length + added.length;
  return all === 0 ? 1 : 1 - (missed.length + added.length) / all;
}

function rowOf(typed: TypedCheckout): string {
  const rounds = Array.from({ length: isTimed ? runs : 1 }, () => ({
    theirs: (isTimed ? undefined : typed.keptEslintRun()) ?? typed.runEslint(),
    ours: typed.runPolyglint(),
    oxlint: isTimed ? [typed.runOxlint()] : [],
  }));
  const { theirs, ours } = rounds[0]!;
  const { name, origin } = typed.checkout;
  const share = equalShare(name, problemsOf(theirs), problemsOf(ours));
  if (share < MIN_SHARE) process.exitCode = 1;
  console.error(`${name}, CPU: ESLint ${theirs.cpuSeconds.toFixed(1)} s, Polyglint ${ours.cpuSeconds.toFixed(1)} s`);

  const cells = [origin, typed.files.length, problemsOf(theirs).length, `${(share * 100).toFixed(2)}%`];
  if (!isTimed) return `| ${cells.join(" | ")} |`;
  const [peer, own] = [median(rounds.map((round) => round.theirs)), median(rounds.map((round) => round.ours))];
  const times = [
    seconds(peer),
    `${seconds(own)} (${(peer / own).toFixed(1)}×)`,
    seconds(median(rounds.flatMap(({ oxlint }) => oxlint))),
  ];
  return `| ${[...cells, ...times, ours.compilerMegabytes ? `${Math.round(ours.compilerMegabytes)} MB` : "–"].join(" | ")} |`;
}

function main(checkouts: readonly TypedCheckout[]): void {
  const timed = isTimed ? ["ESLint", "Polyglint", "`oxlint --type-aware`", "Compiler's memory"] : [];
  const heads = ["Files", "Problems", "Equal", ...timed];
  const rows = checkouts.map(rowOf);
  console.log([`| Repository | ${heads.join(" | ")} |`, `| --- |${" --: |".repeat(heads.length)}`, ...rows].join("\n"));
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}`;
  if (isTimed) console.log(`\nMedians of ${runs} on ${machine}.`);
}

const checkouts = (folder && fs.existsSync(folder) ? Checkout.allIn(folder) : [])
  .filter(({ name }) => names.length === 0 || names.includes(name))
  .map((checkout) => new TypedCheckout(checkout))
  .filter(({ files }) => files.length > 0);
if (checkouts.length > 0 && Number.isInteger(runs) && runs > 0) main(checkouts);
else {
  console.error(USAGE);
  process.exitCode = 2;
}
