import { expect, test } from "vitest";
import { isInAmbientModule } from "./ambient.js";
import { marked } from "../test-support/marked.js";

test.each([
  "«declare namespace A {}»",
  "declare namespace A { namespace B { «let c;» } }",
  "declare global { «var a;» }",
])("%s is in an ambient module", (code) => {
  expect(isInAmbientModule(marked(code, "a.ts")[1])).toBe(true);
});

test.each(["namespace A { «let b;» }", "«declare let a;»"])("%s is in no ambient module", (code) => {
  expect(isInAmbientModule(marked(code, "a.ts")[1])).toBe(false);
});
