import { typedTester } from "../../types/test-support/typed-tester.js";
import rule from "./no-unnecessary-qualifier.js";

typedTester.run("no-unnecessary-qualifier", rule, {
  valid: ["namespace Shop { export const tax = 1; export const add = (tax: number) => tax + Shop.tax; }"],
  invalid: [{ code: "enum Key { Up, Top = (Key).Up }", output: "enum Key { Up, Top = Up }", errors: 1 }],
});
