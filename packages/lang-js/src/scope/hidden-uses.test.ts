import { describe, expect, test } from "vitest";
import { sourceOf } from "../test-support/source-of.js";

/** Each reference as `name:read`, `name:write` or `name:update`, with a `?` if nothing declares the name. */
function referencesIn(text, file, languageOptions) {
  const { scopes } = sourceOf(text, file, languageOptions).sourceCode.scopeManager;
  const describe = (reference) => {
    const access = reference.isReadWrite() ? "update" : reference.isWrite() ? "write" : "read";
    return `${reference.identifier.name}:${access}${reference.resolved ? "" : "?"}`;
  };
  return scopes.flatMap(({ references }) => references.map(describe)).sort();
}

/** A decorator sends the file to the libraries. */
describe.each([
  ["a.jsx", ""],
  ["a.tsx", ""],
  ["a.jsx", "@(0) class Z {}"],
  ["a.tsx", "@(0) class Z {}"],
])("in %s %s", (file, tail) => {
  const usesOf = (text, parserOptions = {}) =>
    referencesIn(`${text}; import { h, Frag, React } from "m"; ${tail}`, file, { parserOptions }).map((use) =>
      use.replace(":read", ""),
    );

  test.each([
    ["/** @jsx h */ <a />", ["h"]],
    ["// @jsx h\n<a><b /></a>; () => <c />", ["h"]],
    ["/**\n * @jsx h.create\n * @jsxFrag Frag\n */ <></>", ["Frag", "h"]],
    ["/* @jsx h @jsxfrag Frag */ <a><></></a>", ["Frag", "h"]],
    ["/** @jsx h */ /** @jsxFrag Frag */ <a />", ["h"]],
    ["/** @jsx h */ <></>", ["React", "h"]],
    ["/** @jsxRuntime classic */ <a />", ["React"]],
    ["/** @jsx h */ 0", []],
  ])("the JSX of %j uses %j", (text, names) => expect(usesOf(text)).toEqual(names));

  test("JSX with no pragma uses what the options say, and by default React in TypeScript", () => {
    const byDefault = file === "a.tsx" ? ["React"] : [];
    expect(usesOf("/* Needs no @jsx h */ '@jsx h'; <a />")).toEqual(byDefault);
    expect(usesOf("/** @jsxImportSource h */ <a />")).toEqual(byDefault);
    expect(usesOf("<></>", { jsxPragma: "h", jsxFragmentName: "Frag" })).toEqual(["Frag", "h"]);
    expect(usesOf("<a />", { jsxPragma: null })).toEqual([]);
  });

  test("JSX uses the nearest variable of that name", () => {
    const { scopes } = sourceOf(`/** @jsx h */ let h; (h) => <a />; ${tail}`, file).sourceCode.scopeManager;
    expect(scopes.flatMap(({ set }) => set.get("h")?.references.length ?? [])).toEqual([0, 1]);
  });

  test("a default value can read `arguments`", () => {
    expect(referencesIn(`function f(a = arguments[1]) {} ${tail}`, file)).toEqual(["a:write", "arguments:read"]);
  });
});

test.each([
  ["[a as T] = 0", "write"],
  ["[<T>a] = 0", "write"],
  ["[...(a as T)] = 0", "write"],
  ["({ key: a! as T } = 0)", "write"],
  ["for (a as T of 0);", "write"],
  ["for ((a satisfies T) in 0);", "write"],
  ["(a as unknown as T) = 0", "write"],
  ["(a satisfies T) += 0", "update"],
  ["(a! as T)++", "update"],
  ["[a.b as T] = 0", "read"],
])("%s is a %s of its variable, and a read of its type", (text, access) => {
  const code = `let a; type T = 0; ${text}`;
  expect(referencesIn(code, "a.ts").filter((use, index, all) => all.indexOf(use) === index)).toEqual([
    "T:read",
    `a:${access}`,
  ]);
});

test("leaves the casts in the tree as they were", () => {
  const { sourceCode } = sourceOf("[a as T] = b; a!++", "a.ts");
  const casts = ["TSAsExpression", "TSNonNullExpression"].map((type) => sourceCode.getNodesOfType(type)[0]);
  const before = casts.map((cast) => ({ ...cast }));
  expect(sourceCode.scopeManager.scopes).toHaveLength(1);
  expect(casts).toStrictEqual(before);
});

test.each(["", "import b = B.c; namespace B {}"])("`export as namespace` refers to nothing: %s", (more) => {
  expect(referencesIn(`export as namespace Kit; ${more}`, "a.d.ts")).not.toContain("Kit:read?");
});

test("`<this />` is no undefined name", () => {
  expect(referencesIn("function f() { return <this></this>; }", "a.tsx")).toEqual([]);
});
