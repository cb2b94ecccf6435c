import fs from "node:fs";
import path from "node:path";
import { byParser, byScanner } from "../../test-support/module-record.js";
import { readModule } from "./index.js";

const uses = (text, file = "a.ts") =>
  readModule(text, file).links.map(({ kind, specifier, names, isType }) =>
    [
      kind,
      isType && "type",
      specifier,
      ...names.map(({ name, offeredAs }) => name + (offeredAs ? `>${offeredAs}` : "")),
    ]
      .filter(Boolean)
      .join(" "),
  );

it.each([
  ["a.ts", 'import type from "a"; import B, { type as, type c as d, "e f" as g } from "b"; import h = require("c");'],
  [
    "a.ts",
    "export const a: Map<A, B> = f<C, D>(1, 2), { b, c: [d = [1, 2], ...e], [f]: g = { h: 1, i: 2 }, ...j } = k, l = m < n, o = p > q;",
  ],
  [
    "a.ts",
    "export const a = <A, B = C>(b: A) => b\nconst c = 1, d = 2\nexport let e, f\nexport abstract class G {}\nexport const enum H {}",
  ],
  [
    "a.ts",
    'export namespace A { export const b = 1 }\nexport type { C } from "c"; export type D<E> = E; export default async function () {}',
  ],
  [
    "a.js",
    'const a = /["`{]/, b = c / 2; // import "no"\n/* export const no = 1 */ `${require("a")} import "no"`; d.import("no"); export { a as "b c" };',
  ],
  [
    "a.jsx",
    `const a = <p title="it's {">Don't import "no" {require("a")} <b>\`</b></p>;\nexport function* b() { if (c) /'/.test(d); }`,
  ],
  [
    "a.tsx",
    'const a = <T,>(b: T) => <C<D> e={import("a")} />; interface F { <G>(h: G): void }\nexport const i = <J extends K>(l: J) => l, m = 1;',
  ],
])("agrees with a parser on %s: %s", (file, text) => {
  expect(byScanner(text, file)).toEqual(byParser(text, file));
});

it("agrees with a parser on the sources of this package", () => {
  const folder = path.join(import.meta.dirname, "../..");
  for (const file of fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /^(?:parse|scope|links).*\.ts$/.test(name))) {
    const text = fs.readFileSync(path.join(folder, file), "utf8");
    expect(byScanner(text, file), file).toEqual(byParser(text, file));
  }
});

it("finds the names that a link takes", () => {
  expect(uses('import a, * as b from "a"; import * as c from "b"; b.d; b?.e; b["f"]; g(c);')).toEqual([
    "import a default d e f",
    "import b *",
  ]);
  expect(uses('import * as A from "a"; <A.B />', "a.tsx")).toEqual(["import a B"]);
  expect(uses('const { a, b: c } = await import("a"); const { ...d } = require("b"); require("c").e;')).toEqual([
    "lazy-import a a b",
    "require b *",
    "require c e",
  ]);
  expect(uses('export * from "a"; export * as b from "b"; export { c as d } from "c";')).toEqual([
    "import a *>*",
    "import b *>b",
    "import c c>d",
  ]);
});

it("finds the links of types, patterns and tools", () => {
  expect(uses('/// <reference path="a.d.ts" />\nlet a: import("b").C, d: typeof import("e");')).toEqual([
    "reference type ./a.d.ts",
    "import type b C",
    "import type e *",
  ]);
  expect(
    uses(
      'import(`./lang/${a}.js`); import.meta.glob(["./b/*.ts", "!c"]); new URL("d.js", import.meta.url); define(["e", "exports"], f);',
    ),
  ).toEqual(["pattern ./lang/{*,*/**} *", "pattern ./b/*.ts *", "reference ./d.js *", "amd e *"]);
});

it("takes no class from a CSS module whose variable may be shadowed", () => {
  expect(uses('import s from "./a.module.css"; s.a; s[b];')).toEqual(["import ./a.module.css a *"]);
  expect(uses('import s from "./a.module.css"; (s) => s.a;')).toEqual(["import ./a.module.css *"]);
});

it("says when it cannot list all exports", () => {
  const isOpen = (text) => readModule(text, "a.ts").isOpen;
  expect(["module.exports = 1;", "export = 1;", "export const a = {", "export const a = 1;"].map(isOpen)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
