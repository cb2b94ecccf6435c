import { expect, test } from "vitest";
import { marked } from "../test-support/marked.js";
import { isFreeOfEffects } from "./effects.js";

test.each(["this", "void 0", "[a, , `b`]", "{ a, b() { f(); } }", "a as T"])("%s is free of effects", (code) => {
  expect(isFreeOfEffects(marked(`(«${code}»)`, "a.ts")[1])).toBe(true);
});

test.each(["a.b", "[...a]", "{ [a]: 1 }", "{ ...a }", "-a", "`${a}`", "!f()"])("%s can run code", (code) => {
  expect(isFreeOfEffects(marked(`(«${code}»)`, "a.ts")[1])).toBe(false);
});
