import path from "node:path";
import { pathToFileURL } from "node:url";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { loadSchema } from "../../../schema/load.js";
import { SchemaError } from "../../../schema/model.js";
import { isRemote } from "../../../schema/uris.js";
import { validate } from "../../../schema/validate.js";
import { keyOf, type StringNode, type ValueNode } from "../../../syntax/ast.js";
import { dataOf } from "../../../syntax/data.js";
import { nodeFinder } from "./nodes.js";

const EXAMPLE_FILES = { "server.schema.json": '{ "properties": { "port": { "type": "integer" } } }' };

export default defineRule({
  meta: {
    type: "problem",
    reads: "files",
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

    function check(value: ValueNode, source: string | object, folder: string): void {
      const schema = loadSchema(project, source, folder);
      if (schema.skipsUrls) noticeSkipped();
      const nodeOf = nodeFinder(value);
      // Two subschemas may ask the same of a value.
      const reported = new Set<string>();
      for (const fault of validate(dataOf(value), schema)) {
        const node = nodeOf(fault);
        const identity = `${node.offset} ${fault.reason}`;
        if (!reported.has(identity)) context.report({ node, messageId: "mismatch", data: { reason: fault.reason } });
        reported.add(identity);
      }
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
          // A fragment alone points into the file itself.
          const isOwn = declared?.value.startsWith("#");
          const reference = isOwn ? pathToFileURL(context.physicalFilename).href + declared!.value : source;
          check(value, reference, declared ? path.dirname(context.physicalFilename) : project.root);
        } catch (error) {
          if (!(error instanceof SchemaError)) throw error;
          const place = declared ? { node: declared } : { range: [value.offset, value.offset + 1] as const };
          context.report({ ...place, messageId: "unusable", data: { reason: error.message } });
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
