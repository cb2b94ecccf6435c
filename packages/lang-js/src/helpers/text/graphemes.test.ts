import { expect, test } from "vitest";
import { countGraphemes } from "./graphemes.js";

test.each([
  ["", 0],
  ["a b", 3],
  ["e\u0301", 1],
  ["\u{1F468}\u200d\u{1F469}\u200d\u{1F467}!", 2],
])("%j is %i long", (text, length) => {
  expect(countGraphemes(text)).toBe(length);
});
