import { RuleTester } from "@polyglint/core/testing";
import { js } from "../index.js";
import noUnreachable from "../rules/control-flow/no-unreachable.js";
import noUselessAssignment from "../rules/control-flow/no-useless-assignment/index.js";
import noConstAssign from "../rules/variables/no-const-assign.js";
import noRedeclare from "../rules/variables/no-redeclare.js";
import noUndef from "../rules/variables/no-undef.js";
import noUnusedVars from "../rules/variables/no-unused-vars/index.js";

const tester = new RuleTester({ language: js });
const once = (code, name) => ({ code, errors: [name ? { message: new RegExp(`\`${name}\``) } : {}] });

tester.run("no-undef in Flow", noUndef, {
  valid: [
    "export const a = [] as $ReadOnlyArray<{ b: Unknown }>",
    "export component A('b-c' as d: E, f as { g }: H, ...i: J) renders K { return [A, d, g, i] }",
    "declare component A(); declare hook useB(): void; declare namespace c {} enum D { E } [A, useB, c, D.E]",
    "match (1) { { a: const b, c: [_] as d, ...const e } if (b) => { [d, e] } Math.PI => {} }",
  ],
  invalid: [
    once("a as B", "a"),
    once("component A(b as c: D) { return b }", "b"),
    once("function f({ a }: { b: C }) { return b }", "b"),
    once("match (1) { [const a] => {} _ => { a } }", "a"),
    once("match (1) { A.b => {} }", "A"),
  ],
});

tester.run("no-unused-vars in Flow", noUnusedVars, {
  valid: [
    "export function f({ a }: { a: B }, [c]: D = [], ...[e]: F) { return [a, c, e] }",
    "import type { A } from 'a'; import typeof B from 'b'; export default 1 as [c: A, d: typeof B.e]",
    "import type { A } from 'a'; export component B<T>() renders A {}",
    "import type { K } from 'a'; export type A = { [K in K]: 1 }",
    "class A {} const { B } = require('b'); export type C = A | typeof B",
    "const a = 1; declare export { a }",
  ],
  invalid: [
    once("export component A(b: B, c: C) { return c }", "b"),
    once("hook useA() {}", "useA"),
    once("match (1) { const a => {} }", "a"),
    once("const T = 1; export function f<T>(a: T) { return a }", "T"),
    once("const U = 1; export type A<T> = T extends [infer U] ? U : empty", "U"),
    once("const K = 1; export type A = { [K in B]: K }", "K"),
  ],
});

tester.run("no-redeclare in Flow", noRedeclare, {
  valid: [
    "declare function f(a: A): A; declare function f(a: B): B; function f(a) { return a as any }",
    "function f({ a }: { a: A }, { b }: { b: A }) {}",
  ],
  invalid: [once("component A(b: B) { var b }", "b")],
});

tester.run("no-const-assign in Flow", noConstAssign, {
  valid: ["match (a) { const b => { b.c = 1 } }"],
  invalid: [once("match (a) { const b => { b = 1 } }")],
});

tester.run("no-unreachable in Flow", noUnreachable, {
  valid: ["component A() { return 1 } b()", "hook useA() { match (a) { 1 => { return } _ => {} } b() }"],
  invalid: [once("hook useA() { match (a) { 1 => { return } _ => { throw b } } c() }")],
});

tester.run("no-useless-assignment in Flow", noUselessAssignment, {
  valid: ["function f() { let a = 0; match (b) { 1 => { a = 1 } _ => {} } return a }"],
  invalid: [once("function f() { let a = 0; match (b) { 1 => { a = 1 } _ => { a = 2 } } return a }")],
});
