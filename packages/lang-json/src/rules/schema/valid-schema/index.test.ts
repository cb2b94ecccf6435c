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
const shape = (kind) => ({ properties: { kind: { const: kind }, size: { type: "number" } } });
const integer = { type: "integer" };

new RuleTester({ language: jsonc }).run("valid-schema", rule, {
  valid: [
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
  ],
});
