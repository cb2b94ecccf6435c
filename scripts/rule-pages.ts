import { type CatalogueEntry, explainRule, prose, traitsOf } from "@polyglint/host/explain";
import { builtInPlugins, PRIMARY_PLUGIN } from "../packages/cli/src/built-ins.js";

const NOTE = "<!-- Written by `npm run docs` from the rules' metadata. -->";
const TITLES: Partial<Record<string, string>> = { ts: "TypeScript", graphql: "GraphQL", html: "HTML", json: "JSON" };

/** JavaScript has too many rules for one page, so it has a page for each subject. */
function pageOf({ id }: CatalogueEntry): { file: string; title: string } {
  const [plugin, name] = id.split("/") as [string, string?];
  if (name) return { file: `${plugin}.md`, title: TITLES[plugin] ?? plugin };
  const indexed = builtInPlugins[PRIMARY_PLUGIN]!.rules![id]!;
  const subject = "subject" in indexed ? String(indexed.subject) : "other";
  return { file: `js-${subject}.md`, title: `JavaScript: ${subject.replaceAll("-", " ")}` };
}

function tableOf(entries: readonly CatalogueEntry[], file: string): string {
  const rows = entries.map(({ id, rule }) => {
    const description = prose(rule.meta?.docs?.description ?? "").replaceAll("|", "\\|");
    return `| [${id}](${file}#${id.replace("/", "")}) | ${description} | ${traitsOf(rule).join(", ")} |`;
  });
  return ["| Rule | Description | Traits |", "| --- | --- | --- |", ...rows].join("\n");
}

/** The pages of the rule reference, by file name. */
export function renderPages(rules: readonly CatalogueEntry[]): Map<string, string> {
  const groups = new Map<string, { title: string; entries: CatalogueEntry[] }>();
  for (const entry of rules) {
    const { file, title } = pageOf(entry);
    groups.set(file, { title, entries: [...(groups.get(file)?.entries ?? []), entry] });
  }

  const pages = new Map<string, string>();
  const index = [
    NOTE,
    "# Rules",
    "`lint --rules` prints this list, and `lint --explain RULE` prints one rule's entry.",
  ];
  for (const [file, { title, entries }] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const sections = entries.map((entry) => explainRule(entry, 2).trimEnd());
    pages.set(file, `${[NOTE, `# ${title}`, tableOf(entries, ""), ...sections].join("\n\n")}\n`);
    index.push(`## [${title}](${file})`, tableOf(entries, file));
  }
  return pages.set("README.md", `${index.join("\n\n")}\n`);
}
