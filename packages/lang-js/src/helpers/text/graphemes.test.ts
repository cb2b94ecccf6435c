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

test("agrees with segmenting the whole text, for every short mixture of joining characters", () => {
  const characters = ["a", "\r", "\n", "\u00a9", "\u0301", "\u0600", "\u200d", "\u{1F1EB}", "\u{1F468}"];
  const segmenter = new Intl.Segmenter();
  let texts = [""];
  for (let length = 0; length < 4; length++) texts = texts.flatMap((text) => characters.map((next) => text + next));
  expect(texts.filter((text) => countGraphemes(text) !== [...segmenter.segment(text)].length)).toEqual([]);
});
