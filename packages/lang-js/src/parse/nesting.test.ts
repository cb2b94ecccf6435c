import { expect, test } from "vitest";
import { surveyText } from "./depth/index.js";
import { parseText } from "./test-support/parse-text.js";

const nest = (open: string, middle: string, close: string, depth: number) =>
  open.repeat(depth) + middle + close.repeat(depth);

test.each([
  ["a.js", "[']',", "a", "]"],
  ["a.js", "(/[)]/,", "a", ")"],
  ["a.js", "a+", "a", ""],
  ["a.js", "!", "a", ""],
  ["a.js", "typeof\n", "a", ""],
  ["a.js", "", "a", "\n.b"],
  ["a.js", "", "a", "()"],
  ["a.js", "", "a", "``"],
  ["a.js", "a=>", "a", ""],
  ["a.js", "a?b:", "c", ""],
  ["a.js", "if(a)b,c;/**/else ", "d", ""],
  ["a.js", "if(a){}\nelse ", "b", ""],
  ["a.js", "while(a)\n", "b", ""],
  ["a.js", "`${", "a", "}`"],
  ["a.js", "<a>b;", "", "</a>"],
  ["a.ts", "A<B,", "C", ">"],
  ["a.ts", "", "a", " as B"],
])("refuses 30,000 levels in %s of %j %j %j", (file, open, middle, close) => {
  const text = (open.includes("<B") ? "type T=" : "") + nest(open, middle, close, 30_000);
  expect(() => parseText(text, file, { parser: "oxc" })).toThrow(/nested too deeply: the limit is 1,000/);
});

const DEEP = nest("[", "", "]", 30_000);

test.each([
  ["a.js", `<a>/*</a>;${DEEP}/**/`],
  ["a.js", `<a>//</a>;${DEEP}`],
  ["a.js", `<a>'</a>;${DEEP}//'`],
  ["a.js", `<a>\`</a>;${DEEP}//\``],
  ["a.js", `<a b="\\"/>;${DEEP}//"`],
  ["a.js", `<a></*>*/b>'</b></a>;${DEEP}//'`],
  ["a.js", nest("[<a>]</a>,", "", "]", 30_000)],
  ["a.js", `{}/'/;${DEEP}//'`],
  ["a.js", `let a\n/'/;${DEEP}//'`],
  ["a.js", `let a/*\n*/ /'/;${DEEP}//'`],
  ["a.js", `export default /'/;${DEEP}//'`],
  ["a.js", `a=\u00a0/'/;${DEEP}//'`],
  ["a.js", `a. return/${DEEP.replace("[]", "[a/2]")}/2`],
  ["a.js", `1.5.in/${DEEP}/2`],
  ["a.js", `of/${DEEP}/2`],
  ["a.js", `if$(a)/${DEEP}/2`],
  ["a.js", `class A{#in;b=this.#in/${DEEP}/2}`],
  ["a.cjs", `<!-- \`\n${DEEP}//\``],
  ["a.cjs", `a\n--> \`\n${DEEP}//\``],
  ["a.js", `#! \`\n${DEEP}//\``],
  ["a.js", nest("a+function\nb(){}+", "a", "", 30_000)],
  ["a.js", nest("a+@b\nclass{}+", "a", "", 30_000)],
  ["a.js", nest("if(a)do b\nwhile(c)\nelse ", "d", "", 30_000)],
  ["a.js", `<${"a.".repeat(30_000)}a/>`],
  ["a.ts", nest("a+class implements B,C{}+", "a", "", 30_000)],
  ["a.ts", `a as B<C>/${DEEP}/2`],
  ["a.ts", `a as void/${DEEP}/2`],
  ["a.tsx", `interface A{<T>(a:${DEEP}):T/*</T>*/}`],
  ["a.tsx", `class A{delete<T>(a){a</T>/}${DEEP}(){}/*</T>*/}`],
  ["a.tsx", `<A<B> c={${DEEP}} />`],
  ["a.tsx", `<A<${nest("B<", "C", ">", 30_000)}> />`],
])("is not misled about what is code in %s, case %#", (file, text) => {
  expect(() => parseText(text, file, { parser: "oxc" })).toThrow(/nested too deeply/);
});

test.each(["if(a)import\nb\nfrom\n'c';else ", "a+function<in\nout\nT>(){}+"])(
  "keeps a chain of %j from Oxc, which would parse on past the error in it",
  (link) => expect(surveyText(link.repeat(2000), { jsx: false, typescript: true }).deepAt).not.toBe(-1),
);

test("adds up chains that continue after a bracket", () => {
  expect(surveyText(nest("(", "a", `${"+a".repeat(500)})`, 200), { jsx: true, typescript: false }).deepAt).not.toBe(-1);
});

test("parses 1,000 levels of brackets and a chain of 2,000 in the default stack", () => {
  expect(parseText(nest("[", "", "]", 1000)).tokens!()).toHaveLength(2000);
  expect(parseText(nest("a+", "a", "", 2000)).tokens!()).toHaveLength(4001);
});

test.each([
  ["a table", `[${"{a:-1,b:'('},".repeat(5000)}]`],
  ["statements without semicolons", "a.b = c(d)\n".repeat(5000)],
  ["minified functions", "function a(){if(b<c)return/[(]/}".repeat(5000)],
  ["elements", `<a>${"<b c='(' {...d}>it's // {e < f && <g />}</b>".repeat(5000)}</a>`],
  ["cases", `switch(a){${"case 1:b();break;".repeat(5000)}}`],
  ["brackets in text", `/*${"(".repeat(5000)}*/\`${"[".repeat(5000)}\``],
])("leaves %s to Oxc", (_name, text) => {
  expect(surveyText(text, { jsx: true, typescript: false }).deepAt).toBe(-1);
});

test("leaves an element with type arguments to Oxc", () => {
  expect(surveyText("(<A<B, C> d={e}>it's</A>);\n".repeat(100), { jsx: true, typescript: true }).deepAt).toBe(-1);
});

test("limits constraints of `infer` that lie in each other, but not those that follow each other", () => {
  expect(() => parseText(`type A = ${nest("[infer B extends ", "C", " ? 1 : 2]", 40)}`, "a.ts")).toThrow(
    /12 levels of `infer/,
  );
  const chain = "A extends [infer B extends C<D>, infer E extends () => F] ? 1 : A extends infer G extends H ? 2 : ";
  expect(parseText(`type A = ${chain.repeat(40)} 3`, "a.ts").ast.body).toHaveLength(1);
});
