import { expect, test } from "vitest";
import { countParentheses, textWithParentheses } from "./parentheses.js";
import { marked } from "../test-support/marked.js";

test.each([
  ["(«a»)", 1],
  ["( /* ) */ ( // (\n «a» /* ( */ ) )", 2],
  ["(x, // (\n «a»)", 0],
  ["f(«a»)", 0],
  ["f((«a»))", 1],
  ["f((«a»),)", 1],
  ["f(x, («a»))", 1],
  ["new («A»)", 1],
  ["import((«a»))", 1],
  ["if ((«a»)) {}", 1],
  ["do {} while («a»)", 0],
  ["switch («a») {}", 0],
  ["try {} catch («a») {}", 0],
  ["(«a») => 1", 0],
  ["a => («b»)", 1],
  ["<p>(«<b />»)</p>", 0],
])("%j has %i pairs of its own", (code, count) => {
  expect(countParentheses(...marked(code))).toBe(count);
});

test("the text keeps a node's own parentheses only", () => {
  expect(textWithParentheses(...marked("f(( («a») ))"))).toBe("( (a) )");
});
