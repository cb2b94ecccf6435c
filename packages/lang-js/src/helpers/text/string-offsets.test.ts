import { expect, test } from "vitest";
import { codeUnitRanges } from "./string-offsets.js";

test.each([
  ["'a\\n\\x41\\u0041'", ["a", "\\n", "\\x41", "\\u0041"]],
  ["'\\u{1F44D}\\u{41}'", ["\\u{1F44D}", "\\u{1F44D}", "\\u{41}"]],
  ["'\\1011\\400'", ["\\101", "1", "\\40", "0"]],
  ["`a\\\r\nb\r\n`", ["a", "b", "\r\n"]],
])("the code units of %j", (source, expected) => {
  expect(codeUnitRanges(source, 0).map((range) => source.slice(...range))).toEqual(expected);
});
