export type { Cases, InvalidCase, ValidCase } from "./cases.js";
export { RuleTester } from "./rule-tester.js";
