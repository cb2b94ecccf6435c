import { expect, test } from "vitest";
import { clearTextAtPrecedence, operandText, Precedence, precedenceOf, textAtPrecedence } from "./precedence.js";
import { marked } from "../test-support/marked.js";

test.each([
  ["«a, b»", "sequence"],
  ["«a => b»", "assignment"],
  ["function* f() { «yield a» }", "assignment"],
  ["«a ? b : c»", "conditional"],
  ["«a ?? b»", "or"],
  ["«a && b»", "and"],
  ["«a in b»", "relational"],
  ["«a satisfies T»", "relational"],
  ["«a >>> b»", "shift"],
  ["(«a + b»)", "additive"],
  ["«a ** b»", "exponent"],
  ["«await a»", "unary"],
  ["«<T>a»", "unary"],
  ["«a++»", "update"],
  ["«a()!»", "call"],
  ["«(a + b)!»", "call"],
  ["«new A()»", "new"],
  ["«a.b!»", "primary"],
])("%s binds like %s", (code, level) => {
  expect(precedenceOf(marked(code, "a.ts")[1])).toBe(Precedence[level]);
});

test.each([
  ["«a && b»", "a && b", "a && b", "a && b"],
  ["«a || b»", "(a || b)", "(a || b)", "(a || b)"],
  ["«a as T»", "a as T", "(a as T)", "(a as T)"],
  ["(/* c */ «a»)", "a", "a", "(/* c */ a)"],
  ["f(«a»)", "a", "a", "a"],
])("%s as an operand of && is %s, %s when clear, %s with its own parentheses", (code, ...expected) => {
  const [sourceCode, node] = marked(code, "a.ts");
  const writers = [textAtPrecedence, clearTextAtPrecedence, operandText];
  expect(writers.map((write) => write(sourceCode, node, Precedence.and))).toEqual(expected);
});
