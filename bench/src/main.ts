import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { filesIn } from "./inputs.js";
import { measure } from "./measure.js";
import { TABLE_HEAD, tableRows, type Series } from "./table.js";
import { otherBuild, SOURCES } from "./tools.js";
import { workloads, type Workload } from "./workloads.js";

const USAGE = `Usage: npm run bench -- [workload…] [--runs N] [--alone] [--against FILE] [--keep]

Workloads: ${[...workloads.keys()].join(", ")} (default: all)
  --runs N  Timed runs of each tool (default: 5)
  --alone   Run Polyglint without its peers
  --against FILE  Also run another build of Polyglint, given by its bin/lint.js
  --keep    Keep each workload's folder, to profile in it`;

interface Options {
  runs: number;
  alone: boolean;
  keep: boolean;
  against?: string | undefined;
}

async function runWorkload(name: string, workload: Workload, { runs, alone, keep, against }: Options): Promise<string> {
  const setup = await workload.setup();
  const ruleCount = Object.keys(setup.rules).length;
  if (ruleCount === 0) throw new Error(`Polyglint has none of the rules of the workload "${name}".`);
  const tools = workload.tools(setup).slice(0, alone ? 1 : undefined);
  if (against) tools.push(otherBuild(tools[0]!, path.resolve(against)));

  // Outside the repository, no tool finds its configs or its ignore file. After a failure the folder is left.
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `polyglint-bench-${name}-`)));
  const sources = path.join(folder, SOURCES);
  fs.mkdirSync(sources);
  workload.stage(sources);
  for (const [file, text] of tools.flatMap((tool) => Object.entries(tool.configs ?? {}))) {
    fs.writeFileSync(path.join(folder, file), text);
  }
  const files = filesIn(sources);
  const bytes = files.reduce((sum, file) => sum + fs.statSync(path.join(sources, file)).size, 0);

  if (workload.isWarm) for (const tool of tools) measure(tool, folder, files.length);
  const series = tools.map((tool): Series => ({ tool: tool.name, samples: [] }));
  // The tools take turns, so that a busy spell of the machine slows them alike.
  for (let run = 1; run <= runs; run++) {
    console.error(`${name}: run ${run} of ${runs}`);
    tools.forEach((tool, index) => series[index]!.samples.push(measure(tool, folder, files.length)));
  }

  if (keep) console.error(`${name}: kept ${folder}`);
  else fs.rmSync(folder, { recursive: true });
  const size = files.length > 1 ? `${files.length} files, ${(bytes / 1e6).toFixed(1)} MB` : `${bytes} bytes`;
  return tableRows(`${workload.title} (${size}, ${ruleCount} rules)`, series);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "5" },
      alone: { type: "boolean", default: false },
      against: { type: "string" },
      keep: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  if (values.help) return console.log(USAGE);
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a positive integer.\n\n${USAGE}`);
  const unknown = positionals.find((name) => !workloads.has(name));
  if (unknown) throw new Error(`No workload is named "${unknown}".\n\n${USAGE}`);

  const rows: string[] = [];
  try {
    for (const name of positionals.length > 0 ? positionals : workloads.keys()) {
      rows.push(await runWorkload(name, workloads.get(name)!, { ...values, runs }));
    }
  } finally {
    const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}`;
    if (rows.length > 0) console.log([TABLE_HEAD, ...rows, "", `Medians of ${runs} on ${machine}.`].join("\n"));
  }
}

try {
  await main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
