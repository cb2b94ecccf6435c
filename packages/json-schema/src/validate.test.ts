import { loadSchema } from "./load.js";
import { SchemaError } from "./model.js";
import { validate } from "./validate.js";

const project = { readFile: () => undefined, memo: (_, compute) => compute(project) };
const format = { name: "json", read: (text) => JSON.parse(text) };
const faultsOf = (schema, data) => validate(data, loadSchema(project, schema, "/schemas", format));

const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const [text, number] = [{ type: "string" }, { type: "number" }];
const remote = { $ref: "https://example.com/s.json" };
const list = { $id: "list", items: { $dynamicRef: "#item" }, $defs: { any: { $dynamicAnchor: "item" } } };
const tree = { $id: "tree", $recursiveAnchor: true, properties: { child: { $recursiveRef: "#" } } };

// A schema, a value that matches it, and one that does not.
test.each([
  [{ type: ["integer", "null"] }, 2, 2.5],
  [{ const: { a: [1], b: 2 } }, { b: 2, a: [1] }, { a: [1] }],
  [{ enum: [0, []] }, [], false],
  [{ minimum: 1, maximum: 1 }, 1, 2],
  [{ exclusiveMinimum: 1 }, 2, 1],
  [{ exclusiveMaximum: 1 }, 0, 1],
  [{ $schema: DRAFT_4, maximum: 1, exclusiveMaximum: true }, 0, 1],
  [{ multipleOf: 0.1 }, 0.3, 0.35],
  [{ minLength: 1, maxLength: 1 }, "😀", "ab"],
  [{ pattern: "^\\p{L}$" }, "é", "1"],
  [{ pattern: "^[a\\_\\-]+$" }, "a_-", "b"],
  [{ format: "date" }, "2024-02-29", "2023-02-29"],
  [{ format: "regex" }, "\\_", "("],
  [{ minItems: 1, maxItems: 1 }, [1], []],
  [{ uniqueItems: true }, [1, "1", [1], { 1: 1 }, null, Infinity], [{ a: 1, b: [2] }, 0, { b: [2], a: 1 }]],
  [{ prefixItems: [text], items: number }, ["a", 1], ["a", "b"]],
  [{ items: [text], additionalItems: false }, ["a"], ["a", 1]],
  [{ contains: text, minContains: 2, maxContains: 2 }, ["a", 1, "b"], ["a", "b", "c"]],
  [{ anyOf: [{ prefixItems: [text] }, true], unevaluatedItems: false }, ["a"], [1]],
  [{ minProperties: 1, maxProperties: 1 }, { $schema: "", a: 1 }, {}],
  [{ patternProperties: { "^x-": text }, additionalProperties: false }, { "x-a": "" }, { a: "" }],
  [{ dependencies: { a: ["b"] } }, { b: 1 }, { a: 1 }],
  [{ dependentSchemas: { a: { required: ["b"] } } }, { a: 1, b: 1 }, { a: 1 }],
  [{ oneOf: [number, { minimum: 0 }] }, -1, 1],
  [{ not: text }, 1, "a"],
  [{ if: text, then: { minLength: 2 }, else: number }, 1, "a"],
  [{ if: { properties: { a: text } }, unevaluatedProperties: false }, { a: "" }, { a: 1 }],
  [{ $schema: DRAFT_7, $ref: "#/definitions/a", maxLength: 0, definitions: { a: text } }, "a", 1],
  [{ $ref: "#/$defs/a", maxLength: 1, $defs: { a: text } }, "a", "ab"],
  [{ $ref: "list", $defs: { list, item: { $dynamicAnchor: "item", ...text } } }, ["a"], [1]],
  [
    { $recursiveAnchor: true, $ref: "tree", maxProperties: 1, $defs: { tree } },
    { child: {} },
    { child: { a: 1, b: 2 } },
  ],
  // `id` names a schema in draft 4 only. Elsewhere it may be a note, a key's name or part of an example.
  [{ $schema: DRAFT_4, items: { $ref: "a" }, definitions: { a: { id: "a", ...text } } }, ["a"], [1]],
  [{ items: { id: "x", $ref: "#/$defs/a" }, $defs: { a: { id: "x", ...text }, b: { id: 1 } } }, ["a"], [1]],
  [{ items: { $ref: "#a" }, $defs: { a: { id: "#a", ...text } } }, ["a"], [1]],
  [{ dependencies: { id: ["b"] }, examples: [{ $ref: "gone" }], "x-meta": { $ref: "gone" } }, {}, { id: 1 }],
  // What is at a URL may say anything.
  [{ ...number, not: remote }, 1, "a"],
  [{ ...number, oneOf: [remote, true] }, 1, "a"],
  [{ ...number, if: remote, then: false, else: false }, 1, "a"],
  [{ ...remote, required: ["a"], unevaluatedProperties: false }, { a: 1 }, {}],
  [{ properties: { a: remote }, not: { required: ["b"] } }, { a: 1 }, { b: 1 }],
  [{ properties: { a: remote }, unevaluatedProperties: false }, { a: 1 }, { a: 1, b: 1 }],
])("%j", (schema, good, bad) => {
  expect(faultsOf(schema, good)).toEqual([]);
  expect(faultsOf(schema, bad)).toHaveLength(1);
});

/** An object that counts the reads of its one key. */
const watched = (reads, key, value) =>
  Object.defineProperty({}, key, { enumerable: true, get: () => (reads.count++, value) });

test("reads each item once for uniqueItems", () => {
  const reads = { count: 0 };
  const items = Array.from({ length: 10_000 }, (_, index) => watched(reads, "id", index % 9999));
  expect(faultsOf({ uniqueItems: true }, items)).toMatchObject([{ reason: expect.stringContaining("0 and 9999") }]);
  expect(reads.count).toBe(items.length);
});

test("judges a value once when several alternatives refer to one subschema", () => {
  const next = () => ({ properties: { next: { $ref: "#" } } });
  let data = { next: 1 };
  for (let level = 0; level < 100; level++) data = { next: data };
  expect(faultsOf({ type: "object", allOf: [next(), next()] }, data)).toHaveLength(1);
});

test("lists any number of faults", () => {
  expect(faultsOf({ properties: { a: { items: text } } }, { a: Array(150_000).fill(1) })).toHaveLength(150_000);
});

test("takes a file that cannot be read as a fault of the schema", () => {
  const readFile = () => {
    throw new Error("Permission denied.");
  };
  expect(() => loadSchema({ ...project, readFile }, "s.json", "/schemas", format)).toThrow(SchemaError);
});
