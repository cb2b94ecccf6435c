/** The labels that a site generator may resolve, though the Markdown parser finds no definition of them. */
import type { Project, RuleContext } from "@polyglint/core";
import path from "node:path";
import type { MarkdownSource, MarkdownSyntax } from "../syntax/ast.js";
import { normalizeLabel } from "./labels.js";

/** Documentation generators link these to the code: `` `Vec` ``, `std::vec`, `pkg.Class`, `run()`, `snake_case`. */
const API_NAME = /^`.*`$|^\S*(?:\w\.[a-z_]|::|\(\)|\w_\w)\S*$/;
/** A template tag or a container may keep the parser from seeing a definition. */
const ANY_DEFINITION = /^[ \t>]*\[([^\]\r\n]+)\]:/gm;
/** The text includes another, or a template writes its labels. */
const UNKNOWN_DEFINITIONS =
  /\{%-?\s*include|\{\{[<%#]\s*(?:include|readfile)|--8<--|<!--\s*@include|^\[[^\]\r\n]*\{\{[^\]\r\n]*\]:/m;
/** With these plugins of MkDocs, a page may use the definitions and the headings of any other. */
const SHARED_LABELS = /\b(?:auto_append|autorefs|mkdocstrings)\b/;

export function mayBeDefinedOnSite(key: string, context: RuleContext<MarkdownSyntax, unknown, never>): boolean {
  const keys = context.sourceCode.memo(findKeys);
  if (keys === "any" || keys.has(key) || API_NAME.test(key)) return true;
  return sharesLabels(path.dirname(context.physicalFilename), context.project);
}

function findKeys({ text }: MarkdownSource): Set<string> | "any" {
  if (UNKNOWN_DEFINITIONS.test(text)) return "any";
  return new Set([...text.matchAll(ANY_DEFINITION)].map(([, label]) => normalizeLabel(label!)));
}

function sharesLabels(folder: string, project: Project): boolean {
  const config =
    project.readFile(path.join(folder, "mkdocs.yml")) ?? project.readFile(path.join(folder, "mkdocs.yaml"));
  if (config !== undefined) return SHARED_LABELS.test(config);
  const above = path.dirname(folder);
  return above !== folder && sharesLabels(above, project);
}
