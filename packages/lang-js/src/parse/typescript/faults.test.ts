import { ParseError } from "@polyglint/core";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { parseText } from "../test-support/parse-text.js";

const inFile = (file, texts) => texts.map((text) => [file, text]);

// prettier-ignore
const REFUSED = [
  ...inFile("a.ts", [
    "try { open(); }", "interface {}", "interface Pet extends { name: string }", "super;", "size = -side ** 2;",
    "mode = 0755;", "month = 08;", "red = '\\033[31m';", "type Digit = '\\8';", "path = `C:\\users`;",
    "<any>window.app = 1;", "box as Box += 1;", "for (let = 0; ; );", "new import('a');", "make<Item>.name;",
    "type Id = `${Kind Count}`;", "type Row = [keyof first: Cell];", "let name?: string;", "throw enum;",
    "declare function remove(delete): void;", "declare const enum try {}", "export as namespace default;",
    "import typeof Shape from 'shape';", "import { 'a-b' } from 'c';", "namespace import a = b.c;", "module try {} catch {}",
    "export namespace { let a; }", "namespace { let a; }", "export override interface Pet {}", "({ get *items() {} });",
  ]),
  ...inFile("a.tsx", [
    "<T>(item: T) => item;", "async <const T>(item: T) => item;", "<p>1 > 0</p>;", "<p>}</p>;", "<p>a< /p>;",
  ]),
];

// prettier-ignore
const LEFT_TO_THE_CHECKER_OR_VALID = [
  ...inFile("a.ts", [
    "return;", "const size;", "function f(a?, b) {}", "<T>(item: T) => item;", "(<any>app) = 1; (box as Box) += 1;",
    "a = [0, 0.5, 1.05, 1e05, 0o7, '\\0', '\\\\1', /(a)\\1/, raw`\\1`];", "type Id = `${(Kind) /* , */}-${A | B}`;",
    "declare function on(this: Window, type: string): void;", "export { a as default }; for (letter = 0; ; );",
    "class A extends B { constructor() { super /* all */ (); super.c(); } }",
  ]),
  ...inFile("a.tsx", [
    "<T,>(a: T) => a; <T extends U>(a: T) => a; <T = U>(a: T) => a;", "let f: <T>(a: T) => T;", "<p id='\\1'>&gt; {'>'} 01</p>;",
  ]),
];

const isRefusedByTypeScript = (file, text) =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest).parseDiagnostics.length > 0;

test("an assignment to an instantiation is left to the checker", () => {
  const text = "app.make<Item> = build;";
  expect(isRefusedByTypeScript("a.ts", text)).toBe(false);
  expect(parseText(text, "a.ts", { parser: "auto" }).ast.body).toHaveLength(1);
});

describe.each(["auto", "oxc", "babel"])("with the parser %s", (parser) => {
  test.each(REFUSED)("%s with %j is refused, as TypeScript's parser refuses it", (file, text) => {
    expect(isRefusedByTypeScript(file, text)).toBe(true);
    expect(() => parseText(text, file, { parser })).toThrow(ParseError);
  });

  test.each(LEFT_TO_THE_CHECKER_OR_VALID)("%s with %j is parsed", (file, text) => {
    expect(isRefusedByTypeScript(file, text)).toBe(false);
    expect(parseText(text, file, { parser }).ast.body).not.toEqual([]);
  });
});
