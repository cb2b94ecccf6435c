/**
 * Checks that Oxc and Babel give the same tree, and that the tree, comments and tokens equal espree's in JavaScript
 * and typescript-eslint's in TypeScript.
 *
 *     JITI_TSCONFIG_PATHS=true npx jiti bench/differential/parsers.ts FOLDER...
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compareParsers } from "./compare-parsers.js";

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error("Name at least one folder of JavaScript or TypeScript files.");
  process.exit(2);
}

const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.[cm]?[jt]sx?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name)),
);

let differing = 0;
for (const file of files) {
  const differences = compareParsers(readFileSync(file, "utf8").replace(/^\uFEFF/, ""), file);
  for (const { check, where, detail } of differences) console.log(`${file}: ${check}: ${where}: ${detail}`);
  if (differences.length > 0) differing++;
}
console.log(`${differing} of ${files.length} files differ.`);
process.exitCode = differing === 0 ? 0 : 1;
