import { expect, test } from "vitest";
import { couldBeError } from "./errors.js";
import { marked } from "../test-support/marked.js";

test.each(["«a?.b as T»", "«a || 1»", "«1 && a»", "«a ??= 1»", "«1, a»", "«a ? 1 : b»"])(
  "%s could be an error",
  (code) => {
    expect(couldBeError(marked(code, "a.ts")[1])).toBe(true);
  },
);

test.each(["«a && 1»", "«a &&= 1»", "«a += b»", "«a, 1»", "«`${a}`»"])("%s is no error", (code) => {
  expect(couldBeError(marked(code, "a.ts")[1])).toBe(false);
});
