import { ParseError } from "@polyglint/core";
import fc from "fast-check";
import { parseTree } from "jsonc-parser";
import { parse } from "./parser.js";
import { tokenize } from "./tokens.js";

function errorOf(text, dialect = "json") {
  try {
    parse(text, dialect);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return error;
  }
}

const shapeOf = ({ type, offset, length, value, children }) => [type, offset, length, value, children?.map(shapeOf)];

test("builds the tree that jsonc-parser builds", () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(shapeOf(parse(text, "json").ast.children[0])).toEqual(shapeOf(parseTree(text)));
    }),
    { seed: 1 },
  );
});

test("json accepts exactly what JSON.parse accepts", () => {
  const pieces = fc.constantFrom(...'{}[]:,"\\/*-+.01eu \n\t\u00a0', '"a"', '"a":', "true", "null");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
      const text = parts.join("");
      if (errorOf(text)) expect(() => JSON.parse(text)).toThrow();
      else JSON.parse(text);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  ["", 0, "Expected a value, but found the end of the text"],
  ["{a: 1}", 1, 'a key in double quotes, but found "a"'],
  ['{"a": 1 "b": 2}', 8, '"," or "}", but found a string'],
  ["[1,]", 2, "trailing comma"],
  ["[1] // one", 4, '"jsonc"'],
  ["[01]", 1, "leading zero"],
  ["[NaN]", 1, '"NaN"'],
  ['["a\\x"]', 1, "unknown escape"],
  ["[\u00a0]", 1, "U+00A0"],
])("explains %j", (text, offset, words) => {
  expect(errorOf(text)).toMatchObject({ offset, message: expect.stringContaining(words) });
});

test("jsonc adds comments, trailing commas and empty files, and no more", () => {
  expect(parse('/*a*/{"k":[1,],}//b', "jsonc").comments).toEqual([
    { type: "Block", value: "a", range: [0, 5] },
    { type: "Line", value: "b", range: [16, 19] },
  ]);
  expect(parse("// nothing", "jsonc").ast.children).toEqual([]);
  for (const text of ["[,]", "[1,,]", "{} /* open", "{} /", "{'a':1}"]) expect(errorOf(text, "jsonc")).toBeDefined();
});

test("names the limit of nesting", () => {
  expect(errorOf('{"a":'.repeat(2000) + "1" + "}".repeat(2000))).toBeUndefined();
  expect(errorOf("[".repeat(100_000))).toMatchObject({ offset: 2000, message: expect.stringContaining("2000") });
});

test("tokens keep their spelling and leave out comments", () => {
  expect(tokenize('["\\n", /**/ -1e3,false,null] //').map(({ type, value }) => `${type} ${value}`)).toEqual([
    ...["Punctuator [", 'String "\\n"', "Punctuator ,", "Number -1e3", "Punctuator ,", "Boolean false"],
    ...["Punctuator ,", "Null null", "Punctuator ]"],
  ]);
});
