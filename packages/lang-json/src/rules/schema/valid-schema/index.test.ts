import { RuleTester } from "@polyglint/core/testing";
import { jsonc } from "../../../language.js";
import rule from "./index.js";

/** Each fault is given as the text that it starts at. */
const breaks = (schema, code, ...faults) => ({
  code,
  options: [{ schema }],
  errors: faults.map((text) => ({ messageId: "mismatch", column: code.indexOf(text) + 1 })),
});
const declared = (files) => ({ code: '{"$schema":"./s.json","n":"x"}', files });
const unusable = (files, message) => ({ ...declared(files), errors: [{ message, column: 12 }] });
/** A file whose `n` is wrong, if its `$schema` is followed to a schema that wants an integer there. */
const reaches = (reference, files) => ({
  code: `{"n":"x",\n"$schema":${JSON.stringify(reference)}}`,
  name: `${reference} in ${JSON.stringify(files)}`,
  files: Object.fromEntries(Object.entries(files).map(([name, schema]) => [name, JSON.stringify(schema)])),
  errors: [{ messageId: "mismatch", line: 1, column: 6 }],
});
const shape = (kind) => ({ properties: { kind: { const: kind }, size: { type: "number" } } });
const integer = { type: "integer" };
const wantsN = { properties: { n: integer } };

new RuleTester({ language: jsonc }).run("valid-schema", rule, {
  valid: [
    declared({ "s.json": '{"$id":"https://example.com/s","properties":{"n":{"$ref":"n.json"},"m":{"$ref":"/m"}}}' }),
    declared({ "s.json": '{"$id":"urn:example:s","properties":{"n":{"$ref":"n"}}}' }),

    "{}",
    '{"$schema":"https://example.com/s.json"}',
    declared({ "s.json": '{"properties":{"n":{"$ref":"https://example.com/n.json"}},"additionalProperties":false}' }),
  ],
  invalid: [
    breaks({ properties: { "a/b é": { items: integer } } }, '{"a/b é":[1,true,2.5]}', "true", "2.5"),
    breaks({ required: ["constructor"], additionalProperties: false }, '{"__proto__":1}', "{", '"__proto__"'),
    breaks({ propertyNames: { maxLength: 2 } }, '{"ok":1,"long":2}', '"long"'),
    breaks({ oneOf: [integer, { type: "object", properties: { n: integer } }] }, '{"n":null}', "null"),
    breaks({ anyOf: [shape("dot"), shape("box")] }, '{"kind":"box","size":[]}', "[]"),
    breaks({ anyOf: [integer, { type: "string" }] }, "null", "null"),
    breaks({ contains: integer }, "[null,true]", "["),
    breaks({ allOf: [{ properties: { m: true, n: integer } }], unevaluatedProperties: false }, '{"m":1,"n":[]}', "[]"),
    breaks({ unevaluatedProperties: false }, '{"m":1}', '"m"'),
    breaks({ $schema: "http://json-schema.org/draft-04/schema#", minimum: 1, exclusiveMinimum: true }, "1", "1"),
    {
      ...declared({
        "s.json": '{"$id":"https://example.com/s","properties":{"n":{"$ref":"parts/a.json#/$defs/n"}}} // comment',
        "parts/a.json": '{"$defs":{"n":{"$ref":"b.json"},"back":{"$ref":"../s.json"}}}',
        "parts/b.json": '{"type":"integer"}',
      }),
      errors: [{ messageId: "mismatch", column: 27 }],
    },
    unusable({}, /no file/),
    unusable({ "s.json": "{\n oops }" }, /syntax error on line 2/),
    unusable({ "s.json": '{"$ref":"#/$defs/gone"}' }, /leads nowhere/),
    unusable({ "s.json": '{"$ref":"#"}' }, /loop/),
    reaches("./my%20s.json#/$defs/a~1b%20c", { "my s.json": { $defs: { "a/b c": wantsN } } }),
    reaches("./s%C3%A9.json?v=2#", { "sé.json": wantsN }),
    reaches("100%.json#here", { "100%.json": { $defs: { a: { $anchor: "here", ...wantsN } } } }),
    reaches("c#/s.json", { "c#/s.json": wantsN }),
    reaches("s.json#/components/schemas/A", {
      "s.json": { components: { schemas: { A: { $ref: "#/components/schemas/B" }, B: wantsN } } },
    }),
    reaches("s.json", { "s.json": { $ref: "t%20u.json#here" }, "t u.json": { $dynamicAnchor: "here", ...wantsN } }),
    reaches("s.json", {
      "s.json": { $id: "urn:same", $ref: "t.json" },
      "t.json": { $id: "urn:same", $ref: "#/$defs/a", $defs: { a: wantsN } },
    }),
    reaches("s.json", {
      "s.json": { $ref: "urn:t", $defs: { a: { $ref: "t.json" } } },
      "t.json": { $id: "urn:t", ...wantsN },
    }),
    {
      code: '{"$schema":"#/a","a":{"required":["b"]}}',
      files: { "a.json": '{"a":{"required":["b"]}}' },
      filename: "a.json",
      errors: [{ messageId: "mismatch" }],
    },
    unusable({ "s.json": '{"$ref":"gone.json"}' }, /no file/),
    unusable({ "s.json": '{"required":true}' }, /"required" cannot be true/),
    unusable({ "s.json": '{"properties":{"n":{"pattern":"("}}}' }, /no regular expression/),
  ],
});
