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
