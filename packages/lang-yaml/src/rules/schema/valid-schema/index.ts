import { ParseError } from "@polyglint/core";
import { checkAgainstSchema, SCHEMA_RULE_META, type Subject } from "@polyglint/json-schema";
import { defineRule } from "../../../define-rule.js";
import { isEmpty, type ValueNode } from "../../../syntax/ast.js";
import { DataBuilder } from "./data.js";
import { declaredSchemas } from "./declarations.js";
import { YAML_OR_JSON } from "./format.js";

const EXAMPLE_FILES = { "server.schema.json": '{ "properties": { "port": { "type": "integer" } } }' };

export default defineRule({
  meta: {
    type: "problem",
    reads: "files",
    docs: {
      description: "Require each document to match its local JSON Schema",
      why: "A misspelt key or a value of the wrong type otherwise shows only when a program reads the file.",
      bad: [
        { code: "# yaml-language-server: $schema=./server.schema.json\nport: https", files: EXAMPLE_FILES },
        { code: "host: localhost", options: [{ schema: { required: ["port"] } }] },
      ],
      good: [{ code: "port: 443", options: [{ schema: "server.schema.json" }], files: EXAMPLE_FILES }],
    },
    schema: SCHEMA_RULE_META.schema,
    defaultOptions: [{}],
    messages: { ...SCHEMA_RULE_META.messages, tooLarge: "{{reason}} The document is not checked against its schema." },
  },
  create(context) {
    const builder = new DataBuilder();

    function read(root: ValueNode): ReturnType<Subject["read"]> {
      try {
        return { data: builder.build(root), rangeOf: (fault) => builder.rangeOf(fault, root) };
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        context.report({
          range: [error.offset, error.offset + 1],
          messageId: "tooLarge",
          data: { reason: error.message },
        });
        return undefined;
      }
    }

    return {
      stream({ documents }) {
        const declared = declaredSchemas(documents, context.sourceCode.getAllComments());
        documents.forEach(({ value }, index) => {
          if (isEmpty(value)) return;
          const subject = { offset: value.range[0], declared: declared[index], read: () => read(value) };
          checkAgainstSchema(context, subject, YAML_OR_JSON);
        });
      },
    };
  },
});
