import { describe, expect, test } from "vitest";
import { parseText } from "./test-support/parse-text.js";

describe.each(["oxc", "babel"])("with the parser %s", (parser) => {
  const tokensOf = (text: string, file: string) => parseText(text, file, { parser }).tokens!();

  test.each([
    ["a.js", "a = /[/]/g / 2 /* b */ / c", "a = /[/]/g / 2 / c"],
    ["a.js", "`a${`b`}c${{}}`", "`a${ `b` }c${ { } }`"],
    ["a.js", "a?.5:1..b?.c>>>0", "a ? .5 : 1. . b ?. c >>> 0"],
    ["a.js", "010.a,089.5,1_0n,.5e-3,0xe+1", "010 . a , 089.5 , 1_0n , .5e-3 , 0xe + 1"],
    ["a.js", "\\u0061b;𠮷", "ab ; 𠮷"],
    ["a.js", "<a-b>='&lt;</a-b>>1", "< a-b > ='< < / a-b > > 1"],
    ["a.ts", "let a:A<B<C>>=b>>c", "let a : A < B < C > > = b >> c"],
    ["a.ts", "f<<T>()=>T>()", "f < < T > ( ) => T > ( )"],
  ])("splits %s with %j", (file, text, values) => {
    expect(tokensOf(text, file).map((token) => token.value)).toEqual(values.split(" "));
  });

  test.each([
    ["a.js", "a.if.let.null, null, true", "Identifier Identifier Keyword Identifier Null Boolean"],
    ["a.ts", "a.if.let.null, null, true", "Identifier Identifier Identifier Identifier Null Boolean"],
    ["a.js", "import.meta", "Keyword Identifier"],
    ["a.js", "class A { #b = 'c' }", "Keyword Identifier PrivateIdentifier String"],
    ["a.js", "<a b='c' d={e.f} />", "JSXIdentifier JSXIdentifier JSXText JSXIdentifier Identifier Identifier"],
    ["a.tsx", "<this this={e.f} />", "Keyword JSXIdentifier JSXIdentifier JSXIdentifier"],
    ["a.ts", "interface A { b: typeof this }", "Keyword Identifier Identifier Keyword Identifier"],
  ])("types the words of %s with %j", (file, text, types) => {
    const words = tokensOf(text, file).filter((token) => token.type !== "Punctuator");
    expect(words.map((token) => token.type)).toEqual(types.split(" "));
  });
});
