import fs from "node:fs";
import path from "node:path";
import { RuleTester } from "@polyglint/core/testing";
import { js } from "../../language.js";
import { bothAnalyses } from "../../test-support/scope-agreement.js";

const JAVASCRIPT = [
  "var a = 1, { b = a, [c]: [d, ...e] = [] } = f; a++; a += b; [a, g.h, { i = 1 }] = j; k = 1;",
  "function f(a = b, { c } = a, ...d) { var b; return arguments; } (function g() { g(); })(); (() => arguments)();",
  "for (let a of b) a; for (var c in d); for ([e, f = 1] of g); for (const h = 0; h; ) { let i; } l: while (j) break l;",
  "try { a; } catch ({ b = c }) { var d; } finally { e; } switch (f) { case g: let h; } do i; while (j);",
  "class A extends A { static b = () => A; [c] = d; #e() { #e in f; } static { var g; } } (class B { h() { B; } });",
  'function f() { "use strict"; a = 1; } b = 1; tag`${c}`; import(d, e); f?.[g]?.(h); new i(...j);',
  "<A b={c} {...d}><e.f /><this.g /><h>{i}</h></A>; <></>;",
];
const MODULES = [
  "import a, { b as c } from 'x'; import * as d from 'y'; export { a, e as f }; export default c; let e;",
];
const TYPESCRIPT = [
  "type A<T extends B = C> = T extends (infer U extends D)[] ? U : T; interface E<F> extends G.H<F> { [i]: F; j<K>(l: K): l is M }",
  "type A = { [K in keyof B as `x${K}`]: B[K] } | [c: C, ...D[]] | typeof e.f | import('g').H<I> | (new (...j: J) => K);",
  "enum A { B = 1, 'c' = B } namespace D { export var e = A.B; } declare module 'f' {} declare global { var g: H; }",
  "abstract class A<T> extends B<T> implements C { constructor(private d: D = e) {} abstract f(g: T): void; [h: string]: I }",
  "function a<T>(b: T): T; function a(b) { return [b as T, b!, c<D>, e satisfies F, {} as const]; } type c = 1; let T;",
  "import React from 'react'; type A = 1; const B = 1; export type { A }; export { B }; React.x; () => <C<A> />;",
];
const LEFT_TO_THE_LIBRARIES = [
  "with (a) b;",
  "@a class B {}",
  "class A { b(@c d) {} }",
  "(a as B) = 1;",
  "import a = b.c;",
];

const SOURCES = path.resolve(import.meta.dirname, "../..");
const ownFiles = ["scope", "parse", "code-path"]
  .flatMap((folder) => fs.readdirSync(path.join(SOURCES, folder)).map((name) => path.join(folder, name)))
  .filter((name) => name.endsWith(".ts"))
  .map((name) => ({ name, filename: "a.ts", code: fs.readFileSync(path.join(SOURCES, name), "utf8") }));

const agreement = {
  meta: { messages: { gaveUp: "It gave up." } },
  create(context) {
    const { quick, library } = bothAnalyses(
      context.sourceCode,
      context.languageOptions,
      /\.tsx?$/.test(context.filename),
    );
    if (quick) expect(quick).toEqual(library);
    else context.report({ node: context.sourceCode.ast, messageId: "gaveUp" });
    return {};
  },
};

const asEach = (codes, filenames, sourceTypes) =>
  codes.flatMap((code) =>
    filenames.flatMap((filename) =>
      sourceTypes.map((sourceType) => ({ code, filename, languageOptions: { sourceType } })),
    ),
  );

new RuleTester({ language: js }).run("agrees-with-the-libraries", agreement, {
  valid: [
    ...asEach(JAVASCRIPT, ["a.js", "a.tsx"], ["script", "commonjs", "module"]),
    ...asEach(MODULES, ["a.js", "a.tsx"], ["module"]),
    ...asEach(TYPESCRIPT, ["a.tsx"], ["script", "module"]),
    ...ownFiles,
  ],
  invalid: asEach(LEFT_TO_THE_LIBRARIES, ["a.ts"], ["script"]).map((testCase) => ({ ...testCase, errors: 1 })),
});
