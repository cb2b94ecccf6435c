import type { Example } from "@polyglint/core";
import path from "node:path";
import { type CatalogueEntry, traitsOf } from "./catalogue.js";
import { code, codeBlock, literal, prose } from "./markdown.js";
import { describeOptions } from "./options.js";

/** All that a rule says of itself, as Markdown that also reads well as plain text. `level` is that of its heading. */
export function explainRule(entry: CatalogueEntry, level = 1): string {
  const { id, rule, languages } = entry;
  const { docs = {}, type, messages = {} } = rule.meta ?? {};
  const section = (title: string, parts: string[]): string[] =>
    parts.some(Boolean) ? [`${"#".repeat(level + 1)} ${title}`, ...parts] : [];
  const where = languages.includes("*") ? "every language" : languages.join(", ");
  const wordings = Object.entries(messages).map(([key, text]) => `- ${key}: ${code(text.replaceAll("\n", " "))}`);

  const parts = [
    `${"#".repeat(level)} ${id}`,
    docs.description && prose(docs.description).replace(/(?<![.!?])$/, "."),
    docs.why && prose(docs.why),
    [`Runs in ${where}`, type, ...traitsOf(rule)].filter(Boolean).join(" · "),
    docs.url && `More: ${docs.url}`,
    ...section("Reported", describeExamples(docs.bad, entry)),
    ...section("Allowed", describeExamples(docs.good, entry)),
    ...section("Options", [describeOptions(rule)]),
    ...section("Messages", [wordings.join("\n")]),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function describeExamples(examples: readonly Example[] = [], { exampleSyntax }: CatalogueEntry): string[] {
  return examples.flatMap((example) => {
    const {
      code: text,
      options,
      filename,
      languageOptions,
      files = {},
    } = typeof example === "string" ? { code: example } : example;
    const others = Object.entries(files).filter(([name]) => name !== filename);
    const conditions = [
      filename && `as ${code(filename)}`,
      options?.length && `with the options ${code(literal(options))}`,
      languageOptions && `with the language options ${code(literal(languageOptions))}`,
    ].filter(Boolean);
    return [
      conditions.length > 0 ? `Linted ${conditions.join(", ")}:` : "",
      codeBlock(text, path.extname(filename ?? "").slice(1) || exampleSyntax),
      ...others.flatMap(([name, content]) => [
        `Where ${code(name)} is:`,
        codeBlock(content, path.extname(name).slice(1)),
      ]),
    ];
  });
}
