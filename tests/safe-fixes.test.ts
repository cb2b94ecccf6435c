import { createLinter } from "../packages/cli/dist/index.js";
import { project } from "./support/project.js";

async function fix([id, ...options], text, filePath = "a.js") {
  const languageOptions = filePath.endsWith(".js") ? { sourceType: "script" } : {};
  const linter = await createLinter({
    cwd: project({}).root,
    config: { languageOptions, rules: { [id]: ["error", ...options] } },
  });
  const { output = text, messages } = await linter.lintText(text, { filePath, fix: true });
  return { output, messages };
}

it.each([
  [["arrow-parens"], "a\nb => c", "a\n;(b) => c"],
  [["quotes", "backtick"], "a\n'b'.c()", "a\n;`b`.c()"],
  [["quote-props"], "x = {0x10: 1}", 'x = {"16": 1}'],
  [["prefer-template"], "a = 'b'+c++\n[d] = e", "a = `b${c++}`;\n[d] = e"],
  [["yoda"], "let a = 1 < b++\n(c)()", "let a = b++ > 1;\n(c)()"],
  [["operator-assignment", "never"], "a *= b + c++\n(d)()", "a = a * (b + c++);\n(d)()"],
  [["prefer-destructuring"], "for (var a = (b in c).a; ; );", "for (var {a} = (b in c); ; );"],
  [["prefer-object-spread"], "x = Object.assign({}, a, { b: a.b + f(c) })", "x = { ...a, b: a.b + f(c)}"],
  [["array-element-newline"], "// @ts-ignore\nf();\n[a, b];", "// @ts-ignore\nf();\n[a,\nb];"],
])("%j keeps the meaning of %j", async (rule, text, output) => {
  expect(await fix(rule, text)).toEqual({ output, messages: [] });
});

it.each([
  [["prefer-numeric-literals"], 'let a = parseInt("11", 2);', "let a = 0b11;"],
  [["prefer-numeric-literals"], 'const a: number = parseInt("11", 2);', "const a: number = 0b11;"],
  [["prefer-template"], 'function f(s: string) { return "a"+s; }', "function f(s: string) { return `a${s}`; }"],
  [["prefer-template"], 'throw new Error("a"+f());', "throw new Error(`a${f()}`);"],
  [["no-unneeded-ternary"], "x = { a: b < c ? true : false };", "x = { a: b < c };"],
])("%j fixes %j in TypeScript, where no type changes", async (rule, text, output) => {
  expect(await fix(rule, text, "a.ts")).toEqual({ output, messages: [] });
});

it.each([
  [["no-extra-bind"], "f(function () { eval(a); }.bind(b));", "a.js"],
  [["no-extra-bind"], "f(function (this: A) {}.bind(b));", "a.ts"],
  [["object-shorthand", "always", { avoidExplicitReturnArrows: true }], "x = { a: () => { eval(b); } };", "a.js"],
  [["prefer-object-spread"], "x = Object.assign({}, a.b, { c: a.b.c++ });", "a.js"],
  [["prefer-object-spread"], "x = Object.assign({}, this.a, this.update());", "a.js"],
  [["prefer-numeric-literals"], 'const a = parseInt("11", 2); a === 2;', "a.ts"],
  [["prefer-numeric-literals"], 'pair[parseInt("11", 2)];', "a.ts"],
  [["prefer-template"], 'const k = "q"; const a = "a" + k; a === "b";', "a.ts"],
  [["prefer-template"], 'import { E } from "e"; "a" + E.b === "b";', "a.ts"],
  [["prefer-template"], '(s: string) => listOf("a" + s).push("b");', "a.ts"],
  [["prefer-template"], '(s: string) => map(() => ({ key: "a" + s }));', "a.ts"],
  [["prefer-template"], '(s: string) => ["a" + s] as const;', "a.ts"],
  [["prefer-const"], 'let a = `a${1}`; a === "b";', "a.ts"],
  [["no-unneeded-ternary"], "(o: object) => { let a = o ? true : false; a === false; };", "a.ts"],
  [["no-unneeded-ternary"], 'const a = v === "a" ? true : false; if (a) v === "b";', "a.ts"],
  [["no-unneeded-ternary", { defaultAssignment: false }], "(o: object) => (o ? o : 1) === 1;", "a.ts"],
  [["quote-props", "as-needed"], 'x = { "1": a };', "a.ts"],
])("%j only suggests a change to %j", async (rule, text, filePath) => {
  const { output, messages } = await fix(rule, text, filePath);
  expect(output).toBe(text);
  expect(messages.map(({ suggestions }) => suggestions?.length)).toEqual([1]);
});

it.each([
  [["no-var"], "function f() { var a; { function a() {} } return a; }", "a.js"],
  [["no-var"], "declare var a: number;", "a.d.ts"],
  [["array-element-newline"], "// @ts-expect-error\n\n// Why.\nf([a, b]);", "a.ts"],
  [["array-bracket-newline", "always"], "// @ts-ignore\nf([a]);", "a.ts"],
  [["brace-style"], "// @ts-ignore\nif (a) { b(); }", "a.ts"],
  [["function-paren-newline", "always"], "// @ts-ignore\nf(a, b);", "a.ts"],
  [["object-curly-newline", "always"], "<a>\n{/* @ts-ignore */}\n<b c={{ d }} />\n</a>;", "a.tsx"],
  [["object-property-newline"], "// @ts-ignore\nf({ a, b });", "a.ts"],
  [["padded-blocks"], "// @ts-ignore\nif (a) { b(); }", "a.ts"],
  [["padding-line-between-statements", { blankLine: "always", prev: "*", next: "*" }], "// @ts-ignore\na; b;", "a.ts"],
])("%j reports %j and leaves it alone", async (rule, text, filePath) => {
  const { output, messages } = await fix(rule, text, filePath);
  expect(output).toBe(text);
  expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set([rule[0]]));
});
