import type { LintResult, RuleMeta } from "@polyglint/core";
import type { FormatContext } from "./formatter.js";
import { printableJson } from "./terminal.js";

export function json(results: LintResult[]): string {
  return printableJson(results);
}

export function jsonWithMetadata(results: LintResult[], context: FormatContext): string {
  const { cwd, maxWarningsExceeded } = context;
  const rulesMeta = Object.fromEntries(Object.entries(context.rulesMeta).map(([id, meta]) => [id, asData(meta)]));
  return printableJson({ results, metadata: { cwd, rulesMeta, maxWarningsExceeded } });
}

/** A zod schema is code. A JSON Schema stays. */
function asData({ schema, ...meta }: RuleMeta): RuleMeta {
  return schema === undefined || (schema && "_zod" in schema) ? meta : { ...meta, schema };
}
