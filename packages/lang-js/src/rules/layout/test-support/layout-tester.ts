import type { Rule } from "@polyglint/core";
import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../../language.js";

interface Cases {
  valid: [code: string, ...options: unknown[]][];
  /** `output` is the text after one pass of fixes, or null where there must be no fix. */
  invalid: [code: string, output: string | null, errors: number, ...options: unknown[]][];
}

/** Runs a table of cases, each as a TypeScript file. */
export function testLayoutRule(name: string, rule: Rule, { valid, invalid }: Cases): void {
  const filename = "file.ts";
  new RuleTester({ language: js }).run(name, rule, {
    valid: valid.map(([code, ...options]) => ({ code, options, filename })),
    invalid: invalid.map(([code, output, errors, ...options]) => ({ code, output, errors, options, filename })),
  });
}
