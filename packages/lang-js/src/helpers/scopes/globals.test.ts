import { expect, test } from "vitest";
import { globalCalls, globalNameOf, isGlobalReference } from "./globals.js";
import { marked, parse } from "../test-support/marked.js";

test.each([
  ["Math.pow(1); Math?.['pow'](2); Math.abs(3)", ["1", "2"]],
  ["globalThis.Math.pow(1); (Math as any).pow!(2)", ["1", "2"]],
  ["const { Math: { pow: p = f } } = globalThis; p(1)", ["1"]],
  ["let m = x ? Math : y, n = m; m = n; new n.pow(1)", ["1"]],
  ["function f(Math) { Math.pow(1) } f(Math.pow)", []],
  ["let p; (p = (0, Math).pow)(1); p(2); (Math.pow, f)(3)", ["1", "2"]],
  ["Math = {}; Math.pow(1)", []],
])("%s calls Math.pow with %j", (code, expected) => {
  const sourceCode = parse(code, "a.ts");
  expect(globalCalls(sourceCode, "Math.pow").map((call) => sourceCode.getText(call.arguments[0]))).toEqual(expected);
});

test.each([
  ["«Map»", true],
  ["«unknown»", false],
  ["a.«Map»", false],
  ["var Map; «Map»", false],
  ["switch («Map») { case 1: let Map; }", true],
])("%s is a global: %s", (code, expected) => {
  expect(isGlobalReference(...marked(code))).toBe(expected);
});

test.each([
  ["«globalThis.Date?.['UTC']»", "Date.UTC"],
  ["«Date[key]»", undefined],
  ["let Date; «Date.UTC»", undefined],
])("%s names %s", (code, expected) => {
  expect(globalNameOf(...marked(code))).toBe(expected);
});
