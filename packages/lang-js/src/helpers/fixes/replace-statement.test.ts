import { expect, test } from "vitest";
import { marked } from "../test-support/marked.js";
import { fencesOffElse, replaceStatement } from "./replace-statement.js";

test.each([
  ["if (a) «{ if (b) c; }» else d;", true],
  ["if (a) «{ while (b) if (c) d; }» else e;", true],
  ["if (a) while (b) «{ if (c) d; }» else e;", true],
  ["if (a) «{ if (b) c; else if (d) e; }» else f;", true],
  ["if (a) «{ if (b) c; }» elsewhere;", false],
  ["if (a) «{ if (b) c; else d; }» else e;", false],
  ["if (a) «{ do if (b) c; while (d); }» else e;", false],
])("the braces in %j keep an else out: %s", (code, expected) => {
  expect(fencesOffElse(...marked(code))).toBe(expected);
});

test.each([
  ["if (a) «{ b }» c", undefined],
  ["if (a) «{ b\n}» c", undefined],
  ["if (a) «{ b }»\n(c)", undefined],
  ["if (a) «{ b = function () {} }»\n[c]", undefined],
  ["a\n«{ [b] = c; }»", undefined],
  ["if (a) «{ b++ }»\n-c", undefined],
  ["if (a) «{ b-- }»\n/c/.test(d)", undefined],
  ["a++\n«{ +b; }»", undefined],
  ["export default a\n«{ [b] = c; }»", undefined],
  ["if (a) «{ b }»", "b"],
  ["if (a) «{ b; }» (c)", "b;"],
  ["if (a) «{ b++ }»\nc", "b++"],
  ["{ if (a) «{ b }» }", "b"],
  ["if (a) «{ while (b) {} }» (c)", "while (b) {}"],
  ["do«{ b; }» while (a)", " b;"],
])("the block in %j is replaced by %j", (code, expected) => {
  const [sourceCode, block] = marked(code);
  expect(replaceStatement(sourceCode, block, block.body[0])?.text).toBe(expected);
});
