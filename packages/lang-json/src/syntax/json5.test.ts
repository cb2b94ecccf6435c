import { checkLanguage, RuleTester } from "@polyglint/core/testing";
import fc from "fast-check";
import { json5 } from "../language.js";
import noDuplicateKeys from "../rules/keys/no-duplicate-keys.js";
import sortKeys from "../rules/keys/sort-keys/index.js";
import noUnsafeValues from "../rules/values/no-unsafe-values.js";
import { dataOf } from "./data.js";
import { parseJson5, tokenizeJson5 } from "./json5.js";

const read = (text) => dataOf(parseJson5(text).ast.children[0]);

test.each([
  ["[+1, -.5, 2., 1.e2, -0xFf, +0X10, -Infinity, NaN,]", [1, -0.5, 2, 100, -255, 16, -Infinity, NaN]],
  [String.raw`['a"\'', "\x41\u0042\0\v\q"]`, ["a\"'", "AB\0\vq"]],
  ["'a\\\nb\\\r\nc\\\rd\u2028'", "abcd\u2028"],
  ["{ $é_1: 1, \\u0061b: 2, null: 3, 'c': 4, }", { $é_1: 1, ab: 2, null: 3, c: 4 }],
  ["\u00a0\v/* a */[// b\u20281]\f// c", [1]],
])("reads %j", (text, value) => {
  expect(read(text)).toEqual(value);
});

test.each([
  ["// only a comment", 17, /Expected a value/],
  ["[01]", 1, /leading zero/],
  ["[0x]", 1, /Expected a value/],
  ["[1,,]", 3, /Expected a value/],
  ["[nullable]", 1, /Expected a value/],
  ["{ 1a: 1 }", 2, /Expected a key/],
  ["{ a\\u0020: 1 }", 2, /Expected a key/],
  ["{ a-b: 1 }", 3, /":" after the key/],
  ["['\\1']", 2, /escape is not valid/],
  ["['a\nb']", 1, /not closed/],
  ["1 /* a", 2, /never closed/],
  ["[".repeat(2001), 2000, /limit of 2000 levels/],
])("refuses %#", (text, offset, message) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ offset, message: expect.stringMatching(message) }));
});

test("reads all JSON as JSON.parse does", () => {
  const sameAsJson = (text) => void expect(JSON.stringify(read(text))).toBe(JSON.stringify(JSON.parse(text)));
  fc.assert(fc.property(fc.json({ stringUnit: "binary" }), sameAsJson), { seed: 1 });
});

test("keeps the language contract, and takes a bare key for a string", () => {
  checkLanguage(json5, ["{ a: 'b', /* c */ true/**/: [-.5, null,], } // d"]);
  const types = tokenizeJson5("{ null: null }").map(({ type }) => type);
  expect(types).toEqual(["Punctuator", "String", "Punctuator", "Null", "Punctuator"]);
});

const tester = new RuleTester({ language: json5 });

tester.run("no-duplicate-keys", noDuplicateKeys, {
  valid: ["{ a: 1, A: 2 }"],
  invalid: [{ code: "{ id: 1, '\\x69d': 2 }", errors: [{ messageId: "repeated", column: 10 }] }],
});

tester.run("no-unsafe-values", noUnsafeValues, {
  valid: ["[Infinity, -Infinity, NaN, 0x0, +0.0]"],
  invalid: [{ code: "[0xEEEEEEEEEEEEEEEE, +1e-400]", errors: [{ messageId: "inexact" }, { messageId: "underflow" }] }],
});

tester.run("sort-keys", sortKeys, {
  valid: ["{ a: 1, 'b': 2 }"],
  invalid: [{ code: "{ b: 1, /* first */ a: 2, }", output: "{ /* first */ a: 2, b: 1, }", errors: 1 }],
});
