import { expect, test } from "vitest";
import { hasDefaultThis } from "./this-binding.js";
import { marked } from "../test-support/marked.js";

test.each([
  "«function f() {}»",
  "a.map(«function () {}»)",
  "(«function () {}»).call(null)",
  "Reflect.apply(f, «function () {}», [])",
  "Other.from(a, «function () {}», b)",
  "[«function () {}»]",
  "/** @this T */ run(«function () {}»)",
  "/** Ask me@this.example */ «function f() {}»",
  "A = «function f() {}»",
  "o.f = () => «function () {}»",
])("%j has the default this", (code) => {
  expect(hasDefaultThis(...marked(code, "a.ts"))).toBe(true);
});

test.each([
  "«function F() {}»",
  "«function f(this: T) {}»",
  "/** @this T */\n«function f() {}»",
  "a.map(«function () {}», b)",
  "(«function () {}»).bind(a)",
  "Reflect.apply(«function () {}», a, [])",
  "Uint8Array.from(a, «function () {}», b)",
  "/** @private @this T */ export const f = «function () {}»",
  "const Shape = «function () {}»",
  "o.f = (0, «function () {}»)",
  "o.f = a || «function () {}»",
  "o.f = (() => «function () {}»)()",
])("%j is given a this", (code) => {
  expect(hasDefaultThis(...marked(code, "a.ts"))).toBe(false);
});
