import { expect, test } from "vitest";
import { canBeAdjacent } from "./tokens.js";

test.each([
  ["typeof", "a", false],
  ["typeof", "(a)", true],
  ["return", '"a"', true],
  ["return", ".5", true],
  ["a", "é", false],
  ["+", "+a", false],
  ["+", "-a", true],
  ["/", "/a/", false],
  ["/", "/* c */", false],
  ["/* c */", "/a/", true],
  ["/a/", "in", false],
  ["/", "a", true],
  ["1", ".a", false],
  ["1.5", ".a", true],
  ["a1", ".a", true],
  ["1.", "in", false],
])("%s and %s: %s", (left, right, expected) => {
  expect(canBeAdjacent(left, right)).toBe(expected);
});
