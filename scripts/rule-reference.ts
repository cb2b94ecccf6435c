/** Writes `docs/rules/` from the rules' own metadata. With `--check` it writes nothing, and fails if a page is stale. */
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import type * as RulePages from "./rule-pages.js";

const root = path.join(import.meta.dirname, "..");
const folder = path.join(root, "docs/rules");

/** Bundling every rule takes a small part of the time that transpiling them one by one does. */
async function loadRenderer(): Promise<typeof RulePages> {
  const file = path.join(root, "node_modules/.cache/rule-pages.mjs");
  await build({
    input: path.join(root, "scripts/rule-pages.ts"),
    platform: "node",
    tsconfig: path.join(root, "tsconfig.json"),
    resolve: { mainFields: ["module", "main"] },
    output: { file, format: "esm", codeSplitting: false },
  });
  return (await import(pathToFileURL(file).href)) as typeof RulePages;
}

function onDisk(file: string): string | undefined {
  const absolute = path.join(folder, file);
  return fs.existsSync(absolute) ? fs.readFileSync(absolute, "utf8") : undefined;
}

const pages = await (await loadRenderer()).renderPages();
const files = new Set([...pages.keys(), ...(fs.existsSync(folder) ? fs.readdirSync(folder) : [])]);
const stale = [...files].filter((file) => onDisk(file) !== pages.get(file));

if (!process.argv.includes("--check")) {
  fs.mkdirSync(folder, { recursive: true });
  for (const file of stale) {
    const text = pages.get(file);
    if (text === undefined) fs.rmSync(path.join(folder, file));
    else fs.writeFileSync(path.join(folder, file), text);
  }
} else if (stale.length > 0) {
  console.error(`The rule reference is stale: ${stale.join(", ")}. Run \`npm run docs\`.`);
  process.exitCode = 1;
}
