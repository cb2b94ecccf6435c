/** Writes `docs/rules/` and the config's JSON Schema. With `--check` it writes nothing, and fails if a file is stale. */
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import type * as GeneratedFiles from "./generated-files.js";

const root = path.join(import.meta.dirname, "..");
const folder = path.join(root, "docs/rules");

/** Bundling every rule takes a small part of the time that transpiling them one by one does. */
async function loadRenderer(): Promise<typeof GeneratedFiles> {
  const file = path.join(root, "node_modules/.cache/generated-files.mjs");
  await build({
    input: path.join(root, "scripts/generated-files.ts"),
    platform: "node",
    tsconfig: path.join(root, "tsconfig.json"),
    resolve: { mainFields: ["module", "main"] },
    output: { file, format: "esm", codeSplitting: false },
  });
  return (await import(pathToFileURL(file).href)) as typeof GeneratedFiles;
}

function onDisk(file: string): string | undefined {
  const absolute = path.join(root, file);
  return fs.existsSync(absolute) ? fs.readFileSync(absolute, "utf8") : undefined;
}

const texts = await (await loadRenderer()).renderFiles();
const pages = fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => `docs/rules/${name}`) : [];
const files = new Set([...texts.keys(), ...pages]);
const stale = [...files].filter((file) => onDisk(file) !== texts.get(file));

if (!process.argv.includes("--check")) {
  fs.mkdirSync(folder, { recursive: true });
  for (const file of stale) {
    const text = texts.get(file);
    if (text === undefined) fs.rmSync(path.join(root, file));
    else fs.writeFileSync(path.join(root, file), text);
  }
} else if (stale.length > 0) {
  console.error(`These files are stale: ${stale.join(", ")}. Run \`npm run docs\`.`);
  process.exitCode = 1;
}
