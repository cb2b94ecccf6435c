/**
 * Checks that Oxc and Babel give the same tree, and that the tree, comments and tokens equal espree's in JavaScript
 * and typescript-eslint's in TypeScript. It takes folders, or else the benchmark's inputs.
 */
import { compareParsers } from "./compare-parsers.js";
import { benchmarkSources, sourcesIn } from "./inputs.js";

const folders = process.argv.slice(2);
const sources =
  folders.length > 0
    ? folders.flatMap((folder) => sourcesIn(folder, folder, /\.[cm]?[jt]sx?$/))
    : [...benchmarkSources("js"), ...benchmarkSources("ts")];

let differing = 0;
for (const { name, text } of sources) {
  const differences = compareParsers(text, name);
  for (const { check, where, detail } of differences) console.log(`${name}: ${check}: ${where}: ${detail}`);
  if (differences.length > 0) differing++;
}
console.log(`${differing} of ${sources.length} files differ.`);
process.exitCode = differing === 0 ? 0 : 1;
