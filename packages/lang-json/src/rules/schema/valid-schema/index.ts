import { checkAgainstSchema, SCHEMA_RULE_META, type SchemaFormat, type Subject } from "@polyglint/json-schema";
import { defineRule } from "../../../define-rule.js";
import { keyOf, rangeOf, type ValueNode } from "../../../syntax/ast.js";
import { dataOf } from "../../../syntax/data.js";
import { parse } from "../../../syntax/parser.js";
import { nodeFinder } from "./nodes.js";

const EXAMPLE_FILES = { "server.schema.json": '{ "properties": { "port": { "type": "integer" } } }' };

const WITH_COMMENTS: SchemaFormat = {
  name: "json",
  read(text) {
    const [value] = parse(text, "jsonc").ast.children;
    return value && dataOf(value);
  },
};

export default defineRule({
  meta: {
    type: "problem",
    reads: "files",
    docs: {
      description: "Require a file to match its local JSON Schema",
      why: "Without this check, a misspelled key or a value of the wrong type is found only when a program reads the file.",
      bad: [
        { code: '{ "$schema": "./server.schema.json", "port": "443" }', files: EXAMPLE_FILES },
        { code: "{}", options: [{ schema: { required: ["port"] } }] },
      ],
      good: [{ code: '{ "port": 443 }', options: [{ schema: "server.schema.json" }], files: EXAMPLE_FILES }],
    },
    ...SCHEMA_RULE_META,
    defaultOptions: [{}],
  },
  create: (context) => ({
    document({ children: [value] }) {
      if (value) checkAgainstSchema(context, subjectOf(value), WITH_COMMENTS);
    },
  }),
});

function subjectOf(value: ValueNode): Subject {
  const properties = value.type === "object" ? value.children : [];
  const declared = properties.findLast((property) => keyOf(property).value === "$schema")?.children[1];
  return {
    offset: value.offset,
    declared: declared?.type === "string" ? { reference: declared.value, range: rangeOf(declared) } : undefined,
    read() {
      const nodeOf = nodeFinder(value);
      return { data: dataOf(value), rangeOf: (fault) => rangeOf(nodeOf(fault)) };
    },
  };
}
