/** Runs ESLint and Polyglint in real repositories, each under its own ESLint config, and compares verdicts and times. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Checkout, median, onlyIn, type Run } from "./checkout.js";
import { SCRIPT, withEdit, withFaults } from "./faults.js";

const USAGE = `Usage: npm run bench:projects -- FOLDER [name…] [--runs N] [--only speed|verdicts]

FOLDER holds checkouts whose packages are installed. Read their ESLint configs first: both linters run them.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "1" }, only: { type: "string" } },
});
const [folder, ...names] = positionals;
const runs = Number(values.runs);

/** Prints what one run has and the other lacks, and gives the number of differences. */
function countDifferences(title: string, theirs: Run, ours: Run): number {
  const only = (a: string[], b: string[], label: string): string[] => onlyIn(a, b).map((item) => label + item);
  const itemsOf = ({ exitCode, files, problems }: Run): string[] => [`exit code ${exitCode}`, ...files, ...problems];
  const [a, b] = [itemsOf(theirs), itemsOf(ours)];
  const lines = [...only(a, b, "ESLint only: "), ...only(b, a, "Polyglint only: ")];
  console.error(`${title}: ${theirs.problems.length} problems, ${lines.length} differences`);
  for (const line of lines) console.error(`  ${line}`);
  if (lines.length > 0) process.exitCode = 1;
  return lines.length;
}

function compareVerdicts(checkout: Checkout, files: readonly string[]): void {
  const compare = (title: string, flags: string[]): number =>
    countDifferences(`${checkout.name}, ${title}`, checkout.run("eslint", flags), checkout.run("polyglint", flags));
  compare("--no-inline-config", ["--no-inline-config"]);
  withFaults(files, () => compare("with faults", []));
}

/** The times of ESLint, and of Polyglint with no cache, with a warm one, and after an edit. */
function measure(checkout: Checkout): { files: string[]; times: number[] } {
  const pairs = Array.from({ length: runs }, () => [checkout.run("eslint"), checkout.run("polyglint")] as const);
  const [theirs, ours] = pairs[0]!;
  countDifferences(checkout.name, theirs, ours);

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-cache-"));
  const cached = (): Run => checkout.run("polyglint", ["--cache", "--cache-location", `${scratch}/`]);
  cached();
  const warm = [cached(), cached(), cached()];
  countDifferences(`${checkout.name}, from the cache`, theirs, warm[0]!);
  const scripts = theirs.files.filter((file) => SCRIPT.test(file));
  const edited = withEdit(scripts[scripts.length >> 1]!, cached);
  fs.rmSync(scratch, { recursive: true });
  const samples = [pairs.map(([run]) => run), pairs.map(([, run]) => run), warm, [edited]];
  return { files: theirs.files, times: samples.map(median) };
}

function main(checkouts: readonly Checkout[]): void {
  const rows: string[] = [];
  let product = 1;
  for (const checkout of checkouts) {
    const { files, times } =
      values.only === "verdicts" ? { files: checkout.run("polyglint").files, times: [] } : measure(checkout);
    if (values.only !== "speed") compareVerdicts(checkout, files);
    const [peer, ...own] = times;
    if (peer === undefined) continue;
    const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;
    const cells = own.map((time) => `${seconds(time)} (${(peer / time).toFixed(1)}×)`);
    rows.push(`| ${[checkout.origin, files.length, seconds(peer), ...cells].join(" | ")} |`);
    product *= peer / own[0]!;
  }
  if (rows.length === 0) return;
  console.log(
    "| Repository | Files | ESLint | Polyglint | Warm cache | After one edit |\n| --- | --: | --: | --: | --: | --: |",
  );
  console.log(
    `${rows.join("\n")}\n\nWith no cache, the geometric mean is ${(product ** (1 / rows.length)).toFixed(2)}×.`,
  );
  console.log(
    `Medians of ${runs} on ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}.`,
  );
}

const chosen = folder && fs.existsSync(folder) ? Checkout.allIn(folder) : [];
const checkouts = chosen.filter(({ name }) => names.length === 0 || names.includes(name));
if (checkouts.length > 0 && Number.isInteger(runs) && runs > 0) main(checkouts);
else {
  console.error(USAGE);
  process.exitCode = 2;
}
