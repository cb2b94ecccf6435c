import * as z from "zod/mini";
import type { Severity, SeverityName } from "../contracts/config.js";

const severity = z.literal(["off", "warn", "error", 0, 1, 2]);
const isFunction = z.custom((value) => typeof value === "function");
const isObject = z.custom((value) => typeof value === "object" && value !== null, "Expected an object.");
const filePattern = z.union([z.string(), isFunction]);
const anyRecord = z.record(z.string(), z.unknown());

export const ruleEntrySchema = z.union([severity, z.tuple([severity], z.unknown())]);

export const blockSchema = z.partial(
  z.strictObject({
    $schema: z.string(),
    name: z.string(),
    basePath: z.string(),
    files: z.array(z.union([filePattern, z.array(filePattern)])).check(z.minLength(1)),
    ignores: z.array(filePattern),
    extends: z.array(z.union([z.string(), isObject])),
    plugins: z.record(z.string(), isObject),
    language: z.string(),
    languageOptions: anyRecord,
    linterOptions: z.partial(
      z.strictObject({
        noInlineConfig: z.boolean(),
        reportUnusedDisableDirectives: z.union([severity, z.boolean()]),
        reportUnusedInlineConfigs: severity,
        onlyWarn: z.boolean(),
        skipGenerated: z.boolean(),
        sharesDirectives: z.boolean(),
        preferBuiltIn: z.boolean(),
      }),
    ),
    processor: z.union([z.string(), isObject]),
    settings: anyRecord,
    rules: z.record(z.string(), z.optional(ruleEntrySchema)),
    disableAutofixes: z.record(z.string(), z.optional(z.boolean())),
  }),
);

const SEVERITIES = { off: 0, warn: 1, error: 2 } as const;

export function toSeverity(value: Severity | SeverityName | boolean): Severity {
  if (typeof value === "boolean") return value ? 1 : 0;
  return typeof value === "number" ? value : SEVERITIES[value];
}
