import fc from "fast-check";
import { surveyText } from "../../packages/lang-js/src/parse/depth/index.js";
import { MAX_DEPTH } from "../../packages/lang-js/src/parse/nesting.js";
import { sourceOf } from "../../packages/lang-js/src/test-support/source-of.js";
import { grammar } from "./programs.js";
import { runs } from "./texts.js";

/** The most levels of the tree that one level of the scan stands for, as in `class { a() { … } }`. */
const LEVELS_PER_STEP = 4;
const REPEATS = 40;

/** In each form of a value, a statement or a type, `□` is the place of another one. */
// prettier-ignore
const forms = grammar({
  _: [" ", "\n", "/**/", "/*\n*/", "//'\n"],
  atom: ["a", "1", "1.", "'('", "/[)]/", "`}`", "a.in", "a++", "this", "of", "async", "[a, b]", "{ a, b }", "f(a, b)", "function§_§f(a) { b; }", "class§_§A§_§{}", "a§_§`b`"],
  typed: ["a!", "f<A, B>()", "a§_§!", "class§_§implements A, B {}", "function§_§<A, B>(a)§_§: C {}", "new A<B, C>", "function(): a§_§is B {}", "class<A, B>§_§extends C<D, E> {}"],
  operand: ["§atom§", "§atom§", "§typed§"],
  operator: ["+", "/", "<", ">", ">>", "<=", "&&", "**", " in ", " instanceof "],
  value: [
    "(□)", "[§operand§, □]", "({ a: □ })", "f(§operand§,§_§□)", "`a${□}`", "§operand§§_§§operator§§_§□", "□§_§§operator§§_§§operand§", "!§_§□", "typeof§_§□", "void§_§□",
    "new§_§□", "await§_§□", "□§_§.§_§a", "□§_§?.a", "□§_§(a, b)", "□§_§[a]", "□§_§`a`", "a§_§=§_§□", "a =>§_§□", "async (a, b) =>§_§□", "a§_§?§_§§operand§§_§:§_§□",
    "a ?§_§□§_§: b", "function () { §simple§ return □ }", "class§_§extends§_§□§_§{}", "class { a() { b = □ } }", "class { a = □ }", "<a b={□} />", "<a>it's {□}</a>",
    "<a>{b}□</a>", "<a b=□ />", "□ as§_§A<B, C>", "□!", "□ satisfies§_§{ a; b }", "<A>□", "<A, B>(a) =>§_§□", "(a): A<B, C> =>§_§□",
  ],
  simple: ["a;", "a\n", "a, b;", ";", "{}", "a = §operand§\n", "var§_§a,§_§b\n", "do a; while (b)", "try {}§_§catch§_§{}§_§finally {}", "switch (a) {}", "throw a\n", "debugger\n", "a++\n", "function f() {}"],
  statement: [
    "{ §simple§ □ }", "if (a)§_§□", "if (a) §simple§§_§else§_§□", "if (a) if (b) §simple§ else §simple§ else□", "while (a)§_§□", "for (a; b; c)§_§□", "for§_§await (a of b)§_§□",
    "do§_§□§_§while (a);", "with (a)§_§□", "l¤§_§:§_§□", "if (a) l¤: §simple§§_§else§_§□", "switch (a) { case 1: §simple§ default: □ }", "try { □ } finally {}", "function f() { □ }",
    "class A { static { □ } }", "namespace A { □ }",
  ],
  type: [
    "A<B,§_§□>", "□[]", "keyof§_§□", "[A, □]", "{ a;§_§b: □ }", "(a, b) =>§_§□", "new§_§() => □", "abstract new () =>§_§□", "A extends§_§B<C, D>§_§? E :§_§□", "`${□}`",
    "<A, B>(a) => a is□", "(a) => asserts a is§_§□", "(A | □)", "□['a']", "{ [A in B]: □ }", "import('a').A<□>", "readonly§_§□",
  ],
});

/** The forms in turn, each in the one before, many times over. `¤` makes labels differ. */
function nested(kind, start, core) {
  return fc.array(forms[kind], { minLength: 1, maxLength: 2 }).map((list) => {
    let text = core;
    for (let level = 0; level < REPEATS * list.length; level++)
      text = list[level % list.length].replace("¤", level).replace("□", () => ` ${text} `);
    return start + text;
  });
}

const FILES = fc.constantFrom("a.js", "a.ts", "a.tsx");
const dialectOf = (file) => ({ jsx: file !== "a.ts", typescript: file !== "a.js" });

function depthOf(sourceCode, node) {
  return 1 + Math.max(0, ...sourceCode.getChildren(node).map((child) => depthOf(sourceCode, child)));
}

it("the depth scan is never far below the depth of the tree", { timeout: 600_000 }, () => {
  let compared = 0;
  const texts = fc.oneof(nested("value", "x =", "a"), nested("statement", "", "a;"), nested("type", "type T =", "A"));
  const property = fc.property(texts, FILES, (text, file) => {
    const { sourceCode } = sourceOf(text, file, { parser: "oxc" }) ?? {};
    const limit = sourceCode ? Math.floor(depthOf(sourceCode, sourceCode.ast) / LEVELS_PER_STEP) - 3 : 0;
    if (limit <= 0) return;
    compared++;
    expect(surveyText(text, dialectOf(file), limit).deepAt).not.toBe(-1);
  });
  fc.assert(property, runs(200));
  expect(compared).toBeGreaterThan(runs(200).numRuns / 4);
});

it("the depth scan refuses no flat text, however long", { timeout: 600_000 }, () => {
  const statements = fc.oneof(
    forms.statement.map((form) => form.replace("¤", "").replace("□", " a; ")),
    forms.value.map((form) => `x = ${form.replace("□", " a ")};`),
  );
  const property = fc.property(statements, FILES, (statement, file) => {
    if (!sourceOf(`${statement}\n${statement}`, file, { parser: "oxc" })) return;
    expect(() => surveyText(`${statement}\n`.repeat(MAX_DEPTH + 1), dialectOf(file))).not.toThrow();
  });
  fc.assert(property, runs(20));
});
