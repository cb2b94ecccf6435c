import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./explicit-module-boundary-types.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("explicit-module-boundary-types", rule, {
  valid: [
    "function helper(job) {} export class Job { private run(a) {} #stop(a) {} }",
    "export const run: Run = (job) => job; export function make(): Run { return (job) => job; }",
    {
      code: "export function log(a: any): void {} export function at(): A; export function at(i?) {} export function main(a) {}",
      options: [{ allowArgumentsExplicitlyTypedAsAny: true, allowOverloadFunctions: true, allowedNames: ["main"] }],
    },
  ],
  invalid: [
    {
      code: "function run(job) {} const api = { jobs: [run] }; export default api;",
      errors: [{ column: 1 }, { column: 14 }],
    },
    { code: "export const make = (id: any) => (job): void => {};", errors: [{ column: 22 }, { column: 35 }] },
    {
      code: "export abstract class Job { abstract run(); constructor(readonly id) {} }",
      errors: [{ column: 41 }, { column: 66 }],
    },
  ],
});
