import path from "node:path";
import type { Range } from "@polyglint/core";
import { Kind } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { toCase } from "./letter-case.js";

const style = z.enum(["camelCase", "PascalCase", "snake_case", "UPPER_CASE", "kebab-case", "matchDocumentStyle"]);
const naming = z.optional(
  z.union([style, z.partial(z.strictObject({ style, prefix: z.string(), suffix: z.string() }))]),
);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a file to be named after its operation or fragment",
      why: "A definition is then found by its name.",
      bad: [
        { code: "query UserById { viewer { id } }", filename: "query.graphql", options: [{ query: "kebab-case" }] },
      ],
      good: [
        {
          code: "query UserById { viewer { id } }",
          filename: "user-by-id.graphql",
          options: [{ query: "kebab-case" }],
        },
      ],
    },
    messages: {
      extension: 'Use the extension "{{expected}}", not "{{actual}}".',
      name: 'Name the file "{{expected}}", not "{{actual}}".',
    },
    schema: z.tuple([
      z.strictObject({
        fileExtension: z.optional(z.enum([".gql", ".graphql"])),
        query: naming,
        mutation: naming,
        subscription: naming,
        fragment: naming,
      }),
    ]),
    defaultOptions: [{}],
  },
  create(context) {
    if (context.embedding) return {};
    const [options] = context.options;
    const actual = path.basename(context.filename);
    const extension = path.extname(actual);
    const { fileExtension = extension } = options;
    const range: Range = [0, 0];

    return {
      Document({ definitions }) {
        if (fileExtension !== extension) {
          context.report({ range, messageId: "extension", data: { expected: fileExtension, actual: extension } });
        }
        const main =
          definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION) ??
          definitions.find((node) => node.kind === Kind.FRAGMENT_DEFINITION);
        const option = main && options[main.kind === Kind.OPERATION_DEFINITION ? main.operation : "fragment"];
        if (!main?.name || !option) return;

        const { style, prefix = "", suffix = "" } = typeof option === "string" ? { style: option } : option;
        let stem = style === "matchDocumentStyle" ? main.name.value : style && toCase(main.name.value, style);
        if (stem === undefined) {
          stem = path.basename(actual, extension);
          if (stem.startsWith(prefix)) stem = stem.slice(prefix.length);
          if (stem.endsWith(suffix)) stem = stem.slice(0, stem.length - suffix.length);
        }
        const expected = prefix + stem + suffix + fileExtension;
        if (expected !== actual) context.report({ range, messageId: "name", data: { expected, actual } });
      },
    };
  },
});
