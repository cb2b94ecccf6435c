import v8 from "node:v8";
import { expect, test } from "vitest";
import { checkRoomFor, estimateHeapBytes } from "./memory.js";
import { parseText } from "./test-support/parse-text.js";

test("refuses a text whose tree would not fit in the heap", () => {
  const text = "a;".repeat(v8.getHeapStatistics().heap_size_limit / 1000);
  expect(() => parseText(text)).toThrow(/too much code.*--max-old-space-size=\d+/);
});

test("allows for the larger tree of Babel", () => {
  const text = "1,".repeat(v8.getHeapStatistics().heap_size_limit / 900);
  expect(() => checkRoomFor(text, "oxc")).not.toThrow();
  expect(() => checkRoomFor(text, "babel")).toThrow(/too much code/);
});

test.each(['"§"', "/*§*/", "//§", "`§${{ a }}§`"])("counts %s the same, whatever its length", (form) => {
  expect(estimateHeapBytes(form.replaceAll("§", "a + b ".repeat(100)))).toBe(
    estimateHeapBytes(form.replaceAll("§", "")),
  );
});
