/**
 * Writes `src/rules/index.generated.ts` in each language package: every rule by name, loaded on demand, with the
 * little that must be known before loading it. A rule is `rules/SUBJECT/NAME.ts` or `rules/SUBJECT/NAME/index.ts`.
 */
import fs from "node:fs";
import path from "node:path";

interface RuleFile {
  name: string;
  subject: string;
  specifier: string;
  source: string;
}

function findRules(folder: string): RuleFile[] {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  return files.sort().flatMap((file) => {
    const [, subject, name] = /^([\w-]+)\/([\w-]+)(?:\/index)?\.ts$/.exec(file) ?? [];
    if (!subject || !name) return [];
    const source = fs.readFileSync(path.join(folder, file), "utf8");
    return /^export default /m.test(source) ? [{ name, subject, specifier: `./${file.slice(0, -3)}.js`, source }] : [];
  });
}

function entryOf({ name, subject, specifier, source }: RuleFile): string {
  const languages = /^ {4}(languages: .+,)$/m.exec(source)?.[1] ?? "";
  const recommended = /^ +recommended: true,$/m.test(source);
  return `  "${name}": { subject: "${subject}", recommended: ${recommended}, ${languages} load: () => import("${specifier}") },`;
}

const packages = path.join(import.meta.dirname, "../packages");
for (const name of fs.readdirSync(packages)) {
  const folder = path.join(packages, name, "src/rules");
  if (!name.startsWith("lang-")) continue;
  fs.mkdirSync(folder, { recursive: true });
  const lines = [
    "// Written by scripts/index-rules.ts.",
    'import type { LazyRule } from "@polyglint/core";',
    "export const ruleIndex: Record<string, LazyRule & { subject: string; recommended: boolean }> = {",
    ...findRules(folder).map(entryOf),
    "};\n",
  ];
  fs.writeFileSync(path.join(folder, "index.generated.ts"), lines.join("\n"));
}
