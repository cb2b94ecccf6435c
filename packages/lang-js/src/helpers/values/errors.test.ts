import { expect, test } from "vitest";
import { canBeError } from "./errors.js";
import { marked } from "../test-support/marked.js";

test.each(["«a?.b as T»", "«a || 1»", "«1 && a»", "«a ??= 1»", "«1, a»", "«this»", "«a ? 1 : b»"])(
  "%s could be an error",
  (code) => {
    expect(canBeError(marked(code, "a.ts")[1])).toBe(true);
  },
);

test.each(["«a && 1»", "«a &&= 1»", "«a += b»", "«a, 1»", "«`${a}`»"])("%s is no error", (code) => {
  expect(canBeError(marked(code, "a.ts")[1])).toBe(false);
});
