import { expect, test } from "vitest";
import { isAssignmentTarget } from "./assignments.js";
import { marked } from "../test-support/marked.js";

test.each([
  "«a» ||= b",
  "--«a.b»",
  "(«a» as T)! = b",
  "[«a» = 1] = b",
  "[, ...«a»] = b",
  "({ k: «a» } = b)",
  "for («a» in b);",
  "for («a.b» of c);",
])("%s is written to", (code) => {
  expect(isAssignmentTarget(marked(code, "a.ts")[1])).toBe(true);
});

test.each([
  "a = «b»",
  "«a».b = c",
  "a[«b»]++",
  "[a = «b»] = c",
  "({ [«k»]: a } = b)",
  "({ k: «a» })",
  "[«a»]",
  "for (a of «b»);",
  "delete «a.b»",
])("%s is not written to", (code) => {
  expect(isAssignmentTarget(marked(code, "a.ts")[1])).toBe(false);
});
