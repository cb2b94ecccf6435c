import { expect, test } from "vitest";
import { describeFunction, functionHeadRange } from "./functions.js";
import { marked } from "../test-support/marked.js";

test.each([
  ["«async function* f /* ( */ () {}»", "async generator function `f`", "async function* f /* ( */ "],
  ["«function f<T extends () => void>(a: T) {}»", "function `f`", "function f<T extends () => void>"],
  ["class A { static async #x«() {}» }", "static async method `#x`", "static async #x"],
  ["class A { constructor«() {}» }", "constructor", "constructor"],
  ["({ get [(a)]«() {}» })", "getter", "get [(a)]"],
  ["({ b: («a => 1») })", "method `b`", "b: ("],
  ["«(a = () => 1): (() => void) /* => */ => 2»", "arrow function", "=>"],
])("%s", (code, description, head) => {
  const [sourceCode, node] = marked(code, "a.ts");
  expect(describeFunction(node)).toBe(description);
  expect(sourceCode.text.slice(...functionHeadRange(sourceCode, node))).toBe(head);
});
