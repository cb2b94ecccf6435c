export type { Cases, InvalidCase, TesterConfig, ValidCase } from "./cases.js";
export { checkLanguage } from "./check-language.js";
export type { Sample } from "./check-language.js";
export { RuleTester } from "./rule-tester.js";
