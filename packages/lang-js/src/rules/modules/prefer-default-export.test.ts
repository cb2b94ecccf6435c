import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import rule from "./prefer-default-export.js";

new RuleTester({ language: { ...js, files: ["*.ts"] } }).run("prefer-default-export", rule, {
  valid: [
    "run()",
    "export {}",
    "export const { a, b: [c] } = d",
    "export { a as default }; let a",
    "export { default } from 'a'",
    "export * from 'a'",
    "export type A = 1",
    "export interface A {} export const b = 1",
    "export { type A } from 'a'",
    "type A = 1; export { A }",
    "import type { A } from 'a'; export { A }",
    "export namespace A { export type B = 1 }",
    "export const a = 1; export default 2",
    "namespace A { export const b = 1 }",
  ],
  invalid: [
    { code: "export const { a: [b = c] } = d", errors: [{ column: 1 }] },
    { code: "export const f = (a, b) => 1; export {}", errors: [{ column: 1 }] },
    { code: "export function f(a: 1); export function f(a) {}", errors: [{ column: 1 }] },
    { code: "export { default as a } from 'a'", errors: [{ column: 10 }] },
    { code: "export * as a from 'a'", errors: [{ column: 1 }] },
    { code: "export enum A {}", errors: [{ column: 1 }] },
    { code: "export class A<T> {}", errors: [{ column: 1 }] },
  ],
});
