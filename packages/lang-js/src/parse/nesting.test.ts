import { expect, test } from "vitest";
import { findDeepNesting } from "./depth-estimate.js";
import { parseText } from "./test-support/parse-text.js";

const nest = (open: string, middle: string, close: string, depth: number) =>
  open.repeat(depth) + middle + close.repeat(depth);

test.each([
  ["a.js", "[']',", "a", "]"],
  ["a.js", "(/[)]/,", "a", ")"],
  ["a.js", "a+", "a", ""],
  ["a.js", "!", "a", ""],
  ["a.js", "typeof\n", "a", ""],
  ["a.js", "", "a", "\n.b"],
  ["a.js", "", "a", "()"],
  ["a.js", "", "a", "``"],
  ["a.js", "a=>", "a", ""],
  ["a.js", "a?b:", "c", ""],
  ["a.js", "if(a)b,c;/**/else ", "d", ""],
  ["a.js", "if(a){}\nelse ", "b", ""],
  ["a.js", "while(a)\n", "b", ""],
  ["a.js", "`${", "a", "}`"],
  ["a.js", "<a>b;", "", "</a>"],
  ["a.ts", "A<B,", "C", ">"],
  ["a.ts", "", "a", " as B"],
])("refuses 30,000 levels in %s of %j %j %j", (file, open, middle, close) => {
  const text = (open.includes("<B") ? "type T=" : "") + nest(open, middle, close, 30_000);
  expect(() => parseText(text, file, { parser: "oxc" })).toThrow(/nested too deeply: the limit is 1,000/);
});

test("adds up chains that continue after a bracket", () => {
  expect(findDeepNesting(nest("(", "a", `${"+a".repeat(500)})`, 200), true)).not.toBe(-1);
});

test("parses 1,000 levels of brackets and a chain of 2,000 in the default stack", () => {
  expect(parseText(nest("[", "", "]", 1000)).tokens!()).toHaveLength(2000);
  expect(parseText(nest("a+", "a", "", 2000)).tokens!()).toHaveLength(4001);
});

test.each([
  ["a table", `[${"{a:-1,b:'('},".repeat(5000)}]`],
  ["statements without semicolons", "a.b = c(d)\n".repeat(5000)],
  ["minified functions", "function a(){if(b<c)return/[(]/}".repeat(5000)],
  ["cases", `switch(a){${"case 1:b();break;".repeat(5000)}}`],
  ["brackets in text", `/*${"(".repeat(5000)}*/\`${"[".repeat(5000)}\``],
])("leaves %s to Oxc", (_name, text) => {
  expect(findDeepNesting(text, true)).toBe(-1);
});
