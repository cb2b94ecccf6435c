import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";

const root = path.join(import.meta.dirname, "..");

/** Imports the source of a module. Bundling every rule takes a small part of the time that transpiling each does. */
export async function importBundled(name: string, source: string): Promise<unknown> {
  const input = path.join(root, `node_modules/.cache/${name}.ts`);
  const file = input.replace(/ts$/, "mjs");
  fs.mkdirSync(path.dirname(input), { recursive: true });
  fs.writeFileSync(input, source);
  await build({
    input,
    platform: "node",
    tsconfig: path.join(root, "tsconfig.json"),
    resolve: { mainFields: ["module", "main"] },
    output: { file, format: "esm", codeSplitting: false },
  });
  return import(pathToFileURL(file).href);
}
