import { expect, test } from "vitest";
import { marked } from "../test-support/marked.js";
import { isDeferred, timingOf } from "./timing.js";

test.each([
  ["«x»; let a;", "above", false],
  ["let a; «x»;", "after", false],
  ["let { b = «x», a } = c;", "above", false],
  ["let { a, b = «x» } = c;", "after", false],
  ["let { a } = «x»;", "initializer", false],
  ["for (const a of «x»);", "initializer", false],
  ["let a = (() => «x»)();", "initializer", false],
  ["let a = (async () => «x»)();", "initializer", true],
  ["class a { static [«x»] = 1; }", "initializer", false],
  ["class a { static b = «x»; }", "after", false],
  ["class B { static { «x»; } } let a;", "above", false],
  ["class B { b = «x»; } let a;", "above", true],
])("%s: x is %s for a, and deferred: %s", (code, place, deferred) => {
  const [sourceCode, node] = marked(code);
  const timing = timingOf(
    node,
    sourceCode.getNodesOfType("Identifier").find(({ name }) => name === "a")!,
  );
  expect([timing.place, isDeferred(timing)]).toEqual([place, deferred]);
});
