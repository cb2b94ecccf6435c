import { firstRun } from "../support/first-run.js";

it.each([
  ["a.jsx", 'import React from "react";\nexport default <p />;'],
  ["a.tsx", 'import { h, Fragment } from "preact";\nexport default <></>;'],
  ["a.js", "export function f(event, o) { const _left = 1; const { id, ...rest } = o; return rest; }"],
  ["a.js", "export function f(lock) { using held = lock(); try { f(); } catch (error) {} }"],
  ["a.ts", "export const a: any = BUILD_ID;\nexport namespace N { export type T = {}; }"],
  ["a.d.ts", "export class A {}\nexport interface A { b: Object }"],
  ["a.test-d.ts", 'import { f } from "./a";\nconst result: string = f();'],
  ["__fixtures__/a.js", 'import "x";\nconst input = elsewhere;'],
  ["a.d.ts", 'import "x";\ninterface Local { a: 1 }\nexport {};'],
  ["a.js", String.raw`export default [/[\-\(\/]\@/, '\"<\/script>'];`],
  ["a.js", "export function f(a) { let b = 0, c = undefined; if (a) b = c = 1; else b = c = 2; return b + c; }"],
  ["a.ts", "export class Bus {}\nexport interface Bus { on(name: string): void }"],
  ["a.vue", '<template><p v-if="false" /><p v-if="false && $slots.a && $slots.b" /></template>'],
  ["a.js", "---\n---\nstart({{ site.title | jsonify }});"],
  ["a.js", "start();\n{% if debug %}\ntrace();\n{% endif %}"],
  ["app/views/layouts/mailer.html.erb", '<!DOCTYPE html><html lang="en"><head></head><body><p>a</p></body></html>'],
  ["a.js", "export function f(a) { if (a) var b = 1; else var b = 2; return b; }"],
  ["a.js", "export function f() { let id = 0, rows = []; rows = [id++, id++]; return rows; }"],
])("reports nothing in %s: %s", async (file, text) => {
  expect((await firstRun({ [file]: text })).problems).toEqual([]);
});

it("makes broken code an error, and untidy code a warning", async () => {
  const { messages } = await firstRun({ "a.js": 'import React from "react";\nconst a = 1;\na = 2;\nexport { a };' });
  expect(messages).toMatchObject([
    { ruleId: "no-unused-vars", severity: 1 },
    { ruleId: "no-const-assign", severity: 2 },
  ]);
});

it("leaves to the compiler what it checks", async () => {
  const { problems } = await firstRun({ "a.ts": "export const a = { b: 1, b: c };\ndebugger;" });
  expect(problems).toEqual(["a.ts no-debugger"]);
});

it.each([
  [String.raw`export default new RegExp("a\.b");`, "no-useless-escape"],
  [String.raw`export default "C:\Users";`, "no-useless-escape"],
  [String.raw`export default /\Astart/;`, "no-useless-escape"],
  ["export function f(g) { let a = g(); a = 1; return a; }", "no-useless-assignment"],
  ["export function f(g) { let a = 0; g(a); a = 1; }", "no-useless-assignment"],
  ['export default (a) => (a === 1 || "b" ? 1 : 2);', "no-constant-condition"],
  ["export default `\n{% if a %}\n`; debugger;", "no-debugger"],
  ["export function f() { function g() {} function g() {} g(); }", "no-redeclare"],
])("still reports the likely mistake in %s", async (text, ruleId) => {
  expect((await firstRun({ "a.js": text })).messages).toMatchObject([{ ruleId }]);
});
