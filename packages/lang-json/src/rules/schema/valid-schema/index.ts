import path from "node:path";
import { fileURLToPath } from "node:url";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { keyOf, type StringNode, type ValueNode } from "../../../syntax/ast.js";
import { faultsOf, type Fault } from "./faults.js";
import { isRemote, loadSchema } from "./schema-loader.js";

const EXAMPLE_FILES = { "server.schema.json": '{ "properties": { "port": { "type": "integer" } } }' };

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a file to match its local JSON Schema",
      why: "A misspelt key or a value of the wrong type otherwise shows only when a program reads the file.",
      bad: [
        { code: '{ "$schema": "./server.schema.json", "port": "443" }', files: EXAMPLE_FILES },
        { code: "{}", options: [{ schema: { required: ["port"] } }] },
      ],
      good: [{ code: '{ "port": 443 }', options: [{ schema: "server.schema.json" }], files: EXAMPLE_FILES }],
    },
    schema: z.tuple([z.strictObject({ schema: z.optional(z.union([z.string(), z.record(z.string(), z.unknown())])) })]),
    defaultOptions: [{}],
    messages: {
      mismatch: "{{reason}}",
      unusable: "The schema cannot be used. {{reason}}",
    },
  },
  create(context) {
    const { project } = context;
    const [{ schema: configured }] = context.options;

    function noticeSkipped(): void {
      project.notice("json/valid-schema skips schemas at URLs. Save them in the project and refer to them by path.");
    }

    function check(value: ValueNode, source: string | object, base: string): Fault[] {
      const schema = loadSchema(project, typeof source === "string" ? resolve(source, base) : source);
      if (schema instanceof Error) throw schema;
      if (schema.skipped.length > 0) noticeSkipped();
      return faultsOf(value, schema);
    }

    return {
      document({ children: [value] }) {
        // The value of an interpolation is unknown.
        if (!value || context.embedding?.holes.length) return;
        const declared = configured === undefined ? declaredSchemaOf(value) : undefined;
        const source = configured ?? declared?.value;
        if (source === undefined) return;
        if (typeof source === "string" && isRemote(source)) return noticeSkipped();

        try {
          const faults = check(value, source, declared ? path.dirname(context.physicalFilename) : project.root);
          for (const { node, reason } of faults) context.report({ node, messageId: "mismatch", data: { reason } });
        } catch (error) {
          const reason =
            error instanceof RangeError
              ? "Its references form a loop, or the data is too deep or has too many faults to list."
              : (error as Error).message;
          const place = declared ? { node: declared } : { range: [value.offset, value.offset + 1] as const };
          context.report({ ...place, messageId: "unusable", data: { reason } });
        }
      },
    };
  },
});

function declaredSchemaOf(value: ValueNode): StringNode | undefined {
  if (value.type !== "object") return undefined;
  const declared = value.children.findLast((property) => keyOf(property).value === "$schema")?.children[1];
  return declared?.type === "string" ? declared : undefined;
}

function resolve(reference: string, base: string): string {
  return reference.startsWith("file:") ? fileURLToPath(reference) : path.resolve(base, reference.replace(/#$/, ""));
}
