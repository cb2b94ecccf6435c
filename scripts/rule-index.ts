import type { Rule, RuleMeta } from "@polyglint/core";
import fs from "node:fs";
import path from "node:path";
import { writeCssFacts } from "./css-facts.js";
import { writeHtmlFacts } from "./html-facts.js";
import { importBundled } from "./import-bundled.js";

interface Candidate {
  name: string;
  subject: string;
  file: string;
  /** The folder `src/rules` of its package. */
  folder: string;
}

interface IndexedRule extends Candidate {
  meta: RuleMeta;
}

const packages = path.join(import.meta.dirname, "../packages");

/**
 * Writes `src/rules/index.generated.ts` in each package that has a plugin: every rule by name, loaded on demand, with the
 * little that must be known before loading it. A rule is the default export of `rules/SUBJECT/NAME.ts` or of
 * `rules/SUBJECT/NAME/index.ts`.
 */
export async function indexRules(): Promise<IndexedRule[]> {
  const folders = fs
    .readdirSync(packages)
    .filter((name) => fs.existsSync(path.join(packages, name, "src/plugin.ts")))
    .map((name) => path.join(packages, name, "src/rules"));
  // Rules import these facts, so they are written first.
  writeCssFacts();
  writeHtmlFacts();
  const rules = await importRules(folders.flatMap(candidatesIn));
  for (const folder of folders) {
    const lines = [
      "// Written by scripts/rule-index.ts.",
      'import type { LazyRule } from "@polyglint/core";',
      "export const ruleIndex: Record<string, LazyRule & { subject: string; recommended: boolean }> = {",
      ...rules.filter((rule) => rule.folder === folder).map(entryOf),
      "};\n",
    ];
    fs.writeFileSync(path.join(folder, "index.generated.ts"), lines.join("\n"));
  }
  return rules;
}

function candidatesIn(folder: string): Candidate[] {
  fs.mkdirSync(folder, { recursive: true });
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  return files.sort().flatMap((file) => {
    const [, subject, name] = /^([\w-]+)\/([\w-]+)(?:\/index)?\.ts$/.exec(file) ?? [];
    return subject && name ? { name, subject, file: path.join(folder, file), folder } : [];
  });
}

async function importRules(candidates: readonly Candidate[]): Promise<IndexedRule[]> {
  const source = candidates.map(({ file }, index) => `export * as m${index} from ${JSON.stringify(file)};`).join("\n");
  const modules = (await importBundled("rules", source)) as Record<string, { default?: Rule }>;
  return candidates.flatMap((candidate, index) => {
    const meta = modules[`m${index}`]?.default?.meta;
    return meta ? { ...candidate, meta } : [];
  });
}

/** A built-in rule that reads through the project says so in `meta.reads`. */
function entryOf({ name, subject, file, folder, meta }: IndexedRule): string {
  const { docs, languages, reads = "nothing", requiresTypes } = meta;
  const facts = JSON.stringify({
    subject,
    recommended: docs?.recommended ?? false,
    languages,
    reads,
    requiresTypes,
  }).slice(1, -1);
  const specifier = `./${path.relative(folder, file).replaceAll("\\", "/").replace(/ts$/, "js")}`;
  // A TypeScript rule may have the name of the core rule that it extends.
  const key = subject.startsWith("typescript") ? `ts/${name}` : name;
  return `  "${key}": { ${facts}, load: () => import("${specifier}") },`;
}
