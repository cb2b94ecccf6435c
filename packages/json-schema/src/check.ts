/** The part of a `valid-schema` rule that is the same in every language. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Range, RuleContext, Syntax } from "@polyglint/core";
import * as z from "zod/mini";
import { loadSchema, type SchemaFormat } from "./load.js";
import { SchemaError } from "./model.js";
import type { Fault } from "./outcome.js";
import { isRemote } from "./uris.js";
import { validate } from "./validate.js";

const options = z.strictObject({
  schema: z
    .optional(z.union([z.string(), z.record(z.string(), z.unknown())]))
    .check(z.describe("The schema, or its path from the config's folder. It replaces the one that a file names.")),
});

export const SCHEMA_RULE_META = {
  schema: z.tuple([options]),
  messages: {
    mismatch: "{{reason}}",
    unusable: "The schema cannot be used. {{reason}}",
  },
};

export type SchemaRuleContext = Omit<
  RuleContext<Syntax, [z.output<typeof options>], keyof typeof SCHEMA_RULE_META.messages>,
  "sourceCode"
>;

/** One value of a file, such as a document of a YAML stream. */
export interface Subject {
  /** Where the value starts. */
  offset: number;
  /** The schema that the file itself names for the value. */
  declared: { reference: string; range: Range } | undefined;
  /** Called only if there is a schema. Undefined if the value cannot be built. */
  read(): { data: unknown; rangeOf(fault: Fault): Range } | undefined;
}

/** Reports where a value breaks the schema of the rule's options, or else the one that its file names. */
export function checkAgainstSchema(context: SchemaRuleContext, subject: Subject, format: SchemaFormat): void {
  const { project, physicalFilename } = context;
  const [{ schema: configured }] = context.options;
  const declared = configured === undefined ? subject.declared : undefined;
  const source = configured ?? declared?.reference;
  // The value of an interpolation is unknown.
  if (source === undefined || context.embedding?.holes.length) return;
  if (typeof source === "string" && isRemote(source)) return noticeSkipped(context);

  try {
    // A fragment alone points into the file itself.
    const reference = declared?.reference.startsWith("#")
      ? pathToFileURL(physicalFilename).href + declared.reference
      : source;
    const schema = loadSchema(project, reference, declared ? path.dirname(physicalFilename) : project.root, format);
    if (schema.skipsUrls) noticeSkipped(context);
    const value = subject.read();
    if (!value) return;
    // Two subschemas may ask the same of a value.
    const reported = new Set<string>();
    for (const fault of validate(value.data, schema)) {
      const range = value.rangeOf(fault);
      const identity = `${range[0]} ${fault.reason}`;
      if (!reported.has(identity)) context.report({ range, messageId: "mismatch", data: { reason: fault.reason } });
      reported.add(identity);
    }
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const range = declared?.range ?? [subject.offset, subject.offset + 1];
    context.report({ range, messageId: "unusable", data: { reason: error.message } });
  }
}

function noticeSkipped({ id, project }: SchemaRuleContext): void {
  project.notice(`${id} skips schemas at URLs. Save them in the project and refer to them by path.`);
}
