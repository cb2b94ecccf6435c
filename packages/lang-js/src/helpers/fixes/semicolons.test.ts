import { expect, test } from "vitest";
import { needsPrecedingSemicolon } from "./semicolons.js";
import { marked } from "../test-support/marked.js";

const needsOneAfter = (before) => needsPrecedingSemicolon(...marked(`${before}\n«next».call()`, "a.ts"));

test.each(["a", "++a", "(a++)", "if (a) b()", "const f = function () {}", "x = {}", "export default a"])(
  "a semicolon is needed after %s",
  (before) => expect(needsOneAfter(before)).toBe(true),
);

test.each([
  "",
  "a;",
  "a++",
  "if (a)",
  "let a",
  "f = () => {}",
  "class A {}",
  "do {} while (a)",
  "a as T",
  "type T = U",
])("none is needed after %j", (before) => expect(needsOneAfter(before)).toBe(false));

test.each(["a++", "a as T"])("a sign needs one after %j", (before) =>
  expect(needsPrecedingSemicolon(...marked(`${before}\n«next».call()`, "a.ts"), "-next")).toBe(true),
);
