import { expect, test } from "vitest";
import { fencesOffElse, runsIntoNext } from "./braces.js";
import { marked } from "../test-support/marked.js";

test.each([
  "if (a) «{ if (b) c; }» else d;",
  "if (a) «{ while (b) if (c) d; }» else e;",
  "if (a) while (b) «{ if (c) d; }» else e;",
  "if (a) «{ if (b) c; else if (d) e; }» else f;",
])("the braces in %j keep the else out", (code) => {
  expect(fencesOffElse(marked(code)[1])).toBe(true);
});

test.each([
  "if (a) «{ if (b) c; }»",
  "if (a) «{ if (b) c; else d; }» else e;",
  "if (a) «{ do if (b) c; while (d); }» else e;",
])("the braces in %j keep no else out", (code) => {
  expect(fencesOffElse(marked(code)[1])).toBe(false);
});

test.each(["if (a) «{ b }» c", "if (a) «{ b }»\n(c)", "if (a) «{ b++ }»\nc", "if (a) «{ b = function () {} }»\n[c]"])(
  "%j runs on without its braces",
  (code) => {
    expect(runsIntoNext(...marked(code))).toBe(true);
  },
);

test.each(["if (a) «{ b }»", "if (a) «{ b; }» (c)", "if (a) «{ b }»\nc", "if (a) «{ while (b) {} }» (c)"])(
  "%j does not run on without its braces",
  (code) => {
    expect(runsIntoNext(...marked(code))).toBe(false);
  },
);
