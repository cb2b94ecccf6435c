import { expect, test } from "vitest";
import { marked } from "../test-support/marked.js";
import { accessesFrom, enclosingWithRole, outermostCarrier, roleOf } from "./roles.js";

const EXAMPLES = {
  read: ["«x» + 1", "!«x»", "a[«x»]", "({ [«x»]: a })", "for (a of «x»);", "class A extends «x» {}", "f<«T[]»>(a)"],
  tested: ["if («x»);", "do; while («x»)", "for (a; «x»; b);", "«x» ? a : b"],
  passed: ["a ? «x» : b", "a && «x»", "a, «x»", "«x» as T", "«x»!"],
  testedAndPassed: ["«x» ?? a"],
  discarded: ["«x»;", "«x», a", "void «x»", "for (;; «x»);"],
  accessed: ["«x».a", "«x»?.[a]"],
  called: ["«x»(a)", "new «x»", "«x»`a`"],
  argument: ["f(a, «x», b)", "new F(«x»)"],
  assigned: ["a += «x»", "let a = «x»", "[a = «x»] = b"],
  stored: ["[, «x», ,]", "({ a: «x» })", "[...«x»]", "class A { a = «x» }"],
  returned: ["() => «x»", "() => { return «x» }"],
  yielded: ["function* g() { yield «x» }"],
  awaited: ["async () => await «x»"],
  written: ["«x» = a", "[, «x»] = a", "({ k: «x» } = a)", "let [...«x»] = a", "for («x.y» in a);"],
  updated: ["«x»--", "«x» *= 2"],
  testedAndWritten: ["«x» ??= a"],
  deleted: ["delete «x.y»"],
  declared: [
    "let «x»",
    "function f(a, «x») {}",
    "try {} catch («x») {}",
    "import { a as «x» } from 'a'",
    "enum «X» {}",
  ],
  name: ["a.«x»", "({ «x»: a })", "«x»: for (;;);", "export { «x» as y } from 'a'", "interface A { «x»: T }"],
  statement: ["{ «x;» }"],
};

test.each(Object.entries(EXAMPLES).flatMap(([role, codes]) => codes.map((code) => [code, role])))(
  "in %s the role is %s",
  (code, role) => {
    expect(roleOf(marked(code, "a.ts")[1])).toBe(role);
  },
);

test.each([
  ["f(a ? «x» || b : c)", "a ? x || b : c"],
  ["f((a, «x» as T))", "a, x as T"],
  ["f(«x» ? a : b)", "x"],
  ["f((«x», a))", "x"],
])("the value in %s is carried by %s", (code, carrier) => {
  const [sourceCode, node] = marked(code, "a.ts");
  expect(sourceCode.getText(outermostCarrier(node))).toBe(carrier);
});

test.each([
  ["if (f(«x») > 1);", "f(x) > 1"],
  ["if (f(() => «x»));", undefined],
])("the condition around the name in %s is %s", (code, condition) => {
  const [sourceCode, node] = marked(code);
  const found = enclosingWithRole(node, "tested");
  expect(found && sourceCode.getText(found)).toBe(condition);
});

test("accesses are followed through the given roles only", () => {
  const [sourceCode, node] = marked("(«x».a ?? b).c().d");
  const accesses = accessesFrom(node, new Set(["accessed", "testedAndPassed"]));
  expect(accesses.map((access) => sourceCode.getText(access))).toEqual(["x.a", "(x.a ?? b).c"]);
});
