import { checkLanguage, RuleTester } from "@polyglint/core/testing";
import { js } from "@polyglint/lang-js";
import { builtInPlugins } from "../packages/cli/src/built-ins.js";

const JAVASCRIPT = [
  "",
  "#!/usr/bin/env node\n// one\n/* two */ 'use strict';\r\nlet a = /[/]/g, b = a / 2, π = '😀';",
  "import a, { b as c, d } from 'e' with { type: 'json' }; import * as f from 'g'; export { a, c as h }; export * as i from 'j';",
  "const { a, b = 1, [c]: d, ...e } = { a, f() {}, get g() {}, ...h }, [, i = 2, ...j] = [, k];",
  "tag`a${b}c${`${d}`}`; a?.b?.[c]?.(d); new A(...b); import('a', b); import.meta.url; (a, b) ? c ?? d : !e++;",
  "class A extends B { static #a = 1; static {} async *b(c = 1) { yield* await super.b(#a in this); } }",
  "a: for (const b of c) { do continue a; while (d); } for (;;) break; for (a in b); switch (a) { case 1: default: }",
  "try { throw a; } catch ({ b }) {} finally {} if (a) b; else c; export default async (a) => ({});",
  "<a.b c='&amp;' d:e={f} {...g}>h {i} {/* j */}<></><k /></a.b>;",
];
const TYPESCRIPT = [
  "interface A<in T extends B = C> extends D<T> { a?: T; b<U>(c: U): void; new (): A; readonly [key: string]: 1 }",
  "type A = { [K in keyof B as `a${K}`]?: B[K] } | [a: 1, b?: 2, ...c: 3[]] | (T extends (infer U)[] ? U : typeof a.b);",
  "type F = <T>(this: A, ...b: T[]) => asserts b is C; type G = import('a').B<C> & (abstract new () => void);",
  "@a() abstract class A<T> extends B<T> implements C<T> { @b c!: T; constructor(private d: T = 1) {} abstract e<U>(f?: U): void }",
  "declare module 'a' { export = b; } namespace A.B { export const enum C { D = 1 } } import e = require('f');",
  "const a = <T,>(b: T): T => f<T>(b as C satisfies D)!; function g<T>({ a }: B, [c]?: D): void; new A<B>(c); t<A>`b`;",
  "class A { m(@b c: D, @e { f }: G, @h i = 1) {} } @a export class B {}",
];
const withParsers = (samples, filename) =>
  ["oxc", "babel"].flatMap((parser) => samples.map((code) => ({ code, filename, languageOptions: { parser } })));

const JSON_TEXTS = ['{ "a": [1, -2.5e3, true, null, "😀\\n"], "b": {} }', " 1 ", "\uFEFF[\r\n[]\r\n]"];
const SAMPLES = {
  js: [...withParsers(JAVASCRIPT, "a.js"), ...withParsers(TYPESCRIPT, "a.ts")],
  json: JSON_TEXTS,
  jsonc: [...JSON_TEXTS, "// only this", '/* a */ { "b" /* c */ : [1,], // d\n }'],
  json5: [...JSON_TEXTS, "// a\n{ b: +.5, 'c': [0x1f, NaN,], }"],
  yaml: ["", "# a\r\nb: &c [1, { d: e }]\nf:\n  - *c\n  - ? g\n    : !h |\n      i\n---\n'j' # k"],
  markdown: [
    "",
    "---\na: 1\n---\n# B *c*\r\n\n> - [d](e) ![f][g] `h` <!-- i -->\n\n| j |\n| - |\n\n```k\nl\n```\n\n[g]: m",
  ],
  css: ["", "@import 'a';\r\n/* b */ .c > d:not([e]) { f: g(1px, #h) !important; &:hover { --i: {} } }"],
  graphql: [
    "# a\nquery A($b: [Int!]! = [1] @c) @d { e: f(g: { h: $b, i: null }) @j { ...K @l ... on M { n } } } # o",
    'fragment A on B @c { d(e: """f""", g: 1.5, h: I, j: true) } { a }',
    '"a" type A implements B & C @d { "e" f("g" h: Int = 1 @i): J! @k } extend type A { b: Int } union U @a = A | B',
    '"s" schema @a { query: Q } scalar S @a enum E @a { "b" B @c } input I { a: Int = 1 } interface N implements M { a: Int }',
    '"d" directive @a(b: Int) repeatable on FIELD | QUERY extend schema { mutation: M }',
  ],
  vue: ["", '<template><p v-if="a" :b="c > 1">{{ d < 2 }}<!-- e --><F /><li></p></i></template><docs><g></docs><a b="'],
  svelte: ["", '{#if a}<p {b} /* c */ d="e {f}" {...g}>{h}{:else}<!-- i --><J />{/if}<script>1 < 2</script>'],
  astro: ["", "<!-- a -->\n---\nb\n---\n<!doctype html>{c.map(() => <><D e={<f>g</f>} h=`i` /><br></>)}{/* j */}"],
  html: [
    "",
    "<!DOCTYPE html>\r\n<html lang=en><head><title>a &amp; b</title><style>a{}</style></head><body><!-- c --></body></html>",
    "<ul><li>a<li class='b' hidden>c</ul><p>d<p>e<br/></div><table><tr><td>f</table>",
    '<svg viewBox="0 0 1 1"><path d="M0"/><![CDATA[a]]></svg><template><b><i>a</b></i></template><script>1 < 2</script><a',
    { code: '<a {% if b %}href="{{ c }}"{% endif %}>{{ d }}</a>', filename: "a.html" },
  ],
};

const languages = Object.values(builtInPlugins).flatMap(({ languages = {} }) => Object.entries(languages));

it.each(languages)("%s keeps the language contract", async (name, language) => {
  await expect(checkLanguage(language, SAMPLES[name])).resolves.toBeUndefined();
});

it("keeps `start` and `end` from JavaScript rules", () => {
  const create = (context) => ({ Program: (node) => context.sourceCode.getFirstToken(node).end });
  RuleTester.describe = RuleTester.it = (_, body) => body();
  onTestFinished(() => void (RuleTester.describe = RuleTester.it = undefined));
  const run = () => new RuleTester({ language: js }).run("rule", { create }, { valid: ["a"], invalid: [] });
  expect(run).toThrow("The rule reads `node.end`");
});
