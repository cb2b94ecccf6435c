import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { materializeGlobals } from "./globals.js";
import { Source } from "../../../core/src/source/source-code.js";
import { js } from "../index.js";

function scopesOf(text, { file = "a.js", inlineConfig = true, ...languageOptions } = {}) {
  const context = { filePath: `/${file}`, options: z.parse(js.options, languageOptions), inlineConfig };
  const parsed = js.parse(text, context);
  return new Source({ text, parsed, language: js, languageName: "js", context }).scopeManager;
}

const globalScopeOf = (text, options) => scopesOf(text, options).globalScope;
const unresolved = (text, options) => globalScopeOf(text, options).through.map(({ identifier }) => identifier.name);
const namesOf = (variables) => variables.map(({ name }) => name);

describe.each(["a.js", "a.tsx"])("in %s", (file) => {
  test.each(["var C = 1; (class C extends (f = () => C, Base) {})", "(class C extends C {})"])(
    "the heritage sees the class's own name: %s",
    (text) => {
      const { scopes } = scopesOf(text, { file });
      expect(scopes.find(({ type }) => type === "class").set.get("C").references).toHaveLength(1);
    },
  );

  test("a script's top-level names are resolved", () => {
    expect(unresolved("var a; function f() {} let b; f(a, b, c);", { file })).toEqual(["c"]);
  });

  test("JSX refers to components, not to tags or attributes", () => {
    expect(unresolved("<div id={a}><B /><c.D /></div>", { file })).toEqual(["a", "B", "c"]);
  });

  test("decorators are references, and an accessor's name is not", () => {
    const text = "@a class A { @b accessor key = c; @d method() {} @e static field }";
    expect(unresolved(text, { file }).sort()).toEqual(["a", "b", "c", "d", "e"]);
  });

  test("a configured global is resolved, and is no implicit one", () => {
    const scope = globalScopeOf("a = b = Map;", { file, globals: { a: "writable" } });
    expect(scope.through.map(({ identifier }) => identifier.name)).toEqual(["b"]);
    expect(namesOf(scope.implicit.variables)).toEqual(["b"]);
    expect(scope.set.get("a")).toMatchObject({ writeable: true, eslintImplicitGlobalSetting: "writable" });
    expect(scope.set.get("Map").references[0].resolved.writeable).toBe(false);
  });

  test("CommonJS has a function scope and its own globals", () => {
    const { scopes, globalScope } = scopesOf("var a = require('a');", { file, sourceType: "commonjs" });
    expect(scopes.map(({ type }) => type)).toEqual(["global", "function"]);
    expect(globalScope.through).toEqual([]);
  });

  test("long chains do not exhaust the stack", () => {
    const text = `a + b${" + 1".repeat(5900)} + c; d[e](f)${".name()".repeat(2950)};`;
    expect(unresolved(text, { file })).toEqual(["a", "b", "c", "d", "e", "f"]);
    expect(globalScopeOf(text, { file }).block.body[0].expression.left.type).toBe("BinaryExpression");
  });
});

describe("globals", () => {
  test("exist only once they are needed", () => {
    const scopeManager = scopesOf("var Set; Map;");
    const { variables, set } = scopeManager.globalScope;
    expect(namesOf(variables)).toEqual(["Set", "Map"]);
    expect(set.get("Set").eslintImplicitGlobalSetting).toBe("readonly");
    expect([set.has("Promise"), set.has("__proto__")]).toEqual([true, false]);
    expect(set.get("Promise")).toBe(variables[2]);
    materializeGlobals(scopeManager);
    expect(namesOf(variables)).toContain("WeakMap");
    expect(new Set(namesOf(variables)).size).toBe(variables.length);
  });

  test.each([
    [3, ["JSON", "Map", "BigInt"]],
    [5, ["Map", "BigInt"]],
    [6, ["BigInt"]],
    [2020, []],
    [2099, []],
    ["latest", []],
  ])("follow ecmaVersion %s", (ecmaVersion, missing) => {
    expect(unresolved("JSON, Map, BigInt", { ecmaVersion })).toEqual(missing);
  });

  test("include what the global object inherits, and the newest built-ins", () => {
    expect(unresolved("toString, constructor, Temporal, DisposableStack")).toEqual([]);
    expect(unresolved("toString, Temporal", { ecmaVersion: 2025 })).toEqual(["Temporal"]);
  });

  test("can be turned off in the config and in a comment", () => {
    expect(unresolved("/* global Set:off */ Map, Set, Date", { globals: { Map: "off" } })).toEqual(["Map", "Set"]);
  });

  test("come from block comments, of which the last wins", () => {
    const text = "/* global a, b : writable c:true -- d is a reason */ /*globals\nc*/ // global e\n a, b, c, d, e";
    const { set } = globalScopeOf(text, { globals: { b: false } });
    expect(unresolved(text)).toEqual(["d", "e"]);
    expect(["a", "b", "c"].map((name) => set.get(name).writeable)).toEqual([false, true, false]);
    expect(set.get("b")).toMatchObject({ eslintExplicitGlobal: true, eslintImplicitGlobalSetting: "readonly" });
    expect(set.get("c").eslintExplicitGlobalComments).toHaveLength(2);
  });

  test("do not come from comments without inline config, or with an unknown setting", () => {
    expect(unresolved("/* global a */ a", { inlineConfig: false })).toEqual(["a"]);
    expect(unresolved("/* global a:wirtable, b */ a, b")).toEqual(["a"]);
  });

  test("are marked by an exported comment", () => {
    const { variables } = globalScopeOf("/* exported a, b, missing -- c */ var a, b, c;");
    expect(namesOf(variables.filter((variable) => variable.eslintExported && variable.eslintUsed))).toEqual(["a", "b"]);
  });

  test("are added to a parser's own analysis", () => {
    const parseForESLint = (text) => {
      const scopeManager = scopesOf(text);
      return { ast: scopeManager.globalScope.block, scopeManager: Object.assign(scopeManager, { isOwn: true }) };
    };
    const { isOwn, globalScope } = scopesOf("a", { parser: { parseForESLint }, globals: { a: true } });
    expect([isOwn, globalScope.through]).toEqual([true, []]);
  });
});

test("ES5 has no block scopes, unless the file needs them", () => {
  expect(unresolved("{ function f() {} } f();", { ecmaVersion: 5 })).toEqual([]);
  expect(unresolved("{ let a; } a;", { ecmaVersion: 5 })).toEqual(["a"]);
  expect(unresolved("import a from 'a'; a;", { ecmaVersion: 5 })).toEqual([]);
});

test("a TypeScript type is not a value, and library types have no variables", () => {
  const { through } = globalScopeOf("type A = Partial<Map<1, 1>>; A;", { file: "a.ts" });
  expect(through.map((use) => [use.identifier.name, use.isTypeReference])).toEqual([
    ["Partial", true],
    ["A", false],
  ]);
});

test("Flow's types yield no unresolved names, and use what they mention", () => {
  const text = `// @flow
    import type { A, B, C } from "types";
    import * as D from "d";
    type T<U> = { key: A, method(name: U): $Keys<D.E> };
    opaque type O: string = string;
    interface I extends B { key: mixed }
    declare var v: number;
    declare function f(name: T<O>): boolean %checks(typeof name === "string");
    declare export default class K { key: I }
    declare module "m" { declare var inner: number }
    enum E { Member }
    class L<+V> extends K<V> implements C { +key: V; static other: Unknown = (value: any) }
    function g<W>(name?: W, ...rest: Array<W>): W { return f<W>(v, E, new L<W>()); }
    export type { T };`;
  const { globalScope, scopes } = scopesOf(text);
  expect(globalScope.through.map(({ identifier }) => identifier.name)).toEqual(["value"]);
  expect(["A", "B", "C", "D"].map((name) => scopes[1].set.get(name).references.length)).toEqual([1, 1, 1, 1]);
});
