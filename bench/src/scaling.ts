/** Shows that cost is linear: the CPU time of the executable on hard inputs, at a tenth of their size and in full. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { ALL_RULES } from "../../tests/support/all-rules.js";
import { type ScalingCase, scalingCases, SCHEMA } from "./scaling-cases.js";
import { POLYGLINT } from "./tools.js";

interface Setup {
  title: string;
  config: object;
  args: string[];
}

const RECOMMENDED = { extends: ["recommended"] };
const SETUPS = new Map<string, Setup>([
  ["recommended", { title: "Recommended rules", config: RECOMMENDED, args: [] }],
  ["fix", { title: "With `--fix -f json`", config: RECOMMENDED, args: ["--fix", "-f", "json"] }],
  ["all", { title: "All rules", config: { rules: ALL_RULES }, args: [] }],
  ["all-fix", { title: "All rules, `--fix -f json`", config: { rules: ALL_RULES }, args: ["--fix", "-f", "json"] }],
]);
const USAGE = `Usage: npm run bench:scaling -- [case…] [--setup NAME]… [--scale N]

Cases: ${[...scalingCases.keys()].join(", ")} (default: all)
  --setup NAME  ${[...SETUPS.keys()].join(", ")} (default: all but the last, which takes minutes)
  --scale N     The larger size, of which the smaller is a tenth (default: 10)`;

/** Each thread prints the whole process's time as it ends, and the main thread ends last. */
const CLOCK = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  require("node:fs").writeSync(3, (user + system) / 1e6 + "\\n");
});`;

function cpuSeconds({ file, text }: ScalingCase, scale: number, { config, args }: Setup): number {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-scaling-"));
  const languageOptions = { schema: "schema.graphql", documents: [file] };
  fs.writeFileSync(path.join(cwd, "polyglint.config.json"), JSON.stringify({ ...config, languageOptions }));
  fs.writeFileSync(path.join(cwd, "schema.graphql"), SCHEMA);
  fs.writeFileSync(path.join(cwd, "clock.cjs"), CLOCK);
  fs.writeFileSync(path.join(cwd, file), text(scale));
  const { status, signal, output } = spawnSync(process.execPath, ["-r", "./clock.cjs", POLYGLINT, file, ...args], {
    cwd,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0 && status !== 1) throw new Error(`It ended with ${signal ?? status} in ${cwd}.\n${output[2]}`);
  fs.rmSync(cwd, { recursive: true });
  return Number(output[3]!.trim().split("\n").at(-1));
}

function named<T>(choices: Map<string, T>, names: string[]): T[] {
  const unknown = names.find((name) => !choices.has(name));
  if (unknown !== undefined) throw new Error(`Nothing is named "${unknown}".\n\n${USAGE}`);
  return names.map((name) => choices.get(name)!);
}

function printRow(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      setup: { type: "string", multiple: true, default: [...SETUPS.keys()].slice(0, -1) },
      scale: { type: "string", default: "10" },
    },
  });
  const scale = Number(values.scale);
  if (!(scale > 0)) throw new Error(`--scale takes a positive number.\n\n${USAGE}`);
  const setups = named(SETUPS, values.setup);
  const cases = named(scalingCases, positionals.length > 0 ? positionals : [...scalingCases.keys()]);

  printRow(["Input", ...setups.map(({ title }) => title)]);
  printRow(["---", ...setups.map(() => "---")]);
  for (const input of cases) {
    const times = setups.map((setup) => [scale / 10, scale].map((size) => cpuSeconds(input, size, setup).toFixed(1)));
    printRow([input.title, ...times.map((pair) => pair.join(" → "))]);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
