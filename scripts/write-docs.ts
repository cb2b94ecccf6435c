/** Writes `docs/rules/` and the config's JSON Schema. With `--check` it writes nothing, and fails if a file is stale. */
import fs from "node:fs";
import path from "node:path";
import type * as GeneratedFiles from "./generated-files.js";
import { importBundled } from "./import-bundled.js";

const root = path.join(import.meta.dirname, "..");
const folder = path.join(root, "docs/rules");

function onDisk(file: string): string | undefined {
  const absolute = path.join(root, file);
  return fs.existsSync(absolute) ? fs.readFileSync(absolute, "utf8") : undefined;
}

const source = `export * from ${JSON.stringify(path.join(root, "scripts/generated-files.ts"))};`;
const texts = await ((await importBundled("generated-files", source)) as typeof GeneratedFiles).renderFiles();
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
