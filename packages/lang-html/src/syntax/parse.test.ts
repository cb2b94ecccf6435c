import fc from "fast-check";
import { parse as parseAsBrowser, Tokenizer } from "parse5";
import { findHoles } from "./holes.js";
import { MarkupTokenizer } from "./markup-tokenizer.js";
import { parseHtml } from "./parse.js";
import { tokensOf } from "./tokens.js";

const parse = (text, syntax?) => parseHtml(text, findHoles(text, syntax));
const elementsIn = (node) => node.children.filter((child) => child.type === "Element");
const outline = (node, mark = "?") =>
  elementsIn(node)
    .map((child) => `${child.name}${child.implied ? mark : ""}(${outline(child, mark)})`.replace("()", ""))
    .join(" ");
const browserOutline = (node) =>
  (node.content ?? node).childNodes
    .filter((child) => child.tagName)
    .map((child) => `${child.tagName}(${browserOutline(child)})`.replace("()", ""))
    .join(" ");

const pieces = `<!doctype html>|<html>|<head>|</head>|<body>|</body>|<p>|</p>|<b>|</b>|<table>|</table>|<tr>|<td>|<li>
<svg>|</svg>|<title>|</title>|<script>|</script>|<a href=x b='>' b>|<i |c="|"|'|/>|>|<|</|<!--|-->|<![CDATA[|]]>|<//>
&amp;|&x;|&#|=|a| |\r|\0|😀|\ud800|{{|}}|<template>|</template>`.split(/[|\n]/);
const soup = fc.array(fc.constantFrom(...pieces, "\n"), { maxLength: 30, size: "max" }).map((all) => all.join(""));

test.each([
  ["<!doctype html><title>a</title><p>b<p>c", "html?(head?(title) body?(p p))"],
  ["<td>a<td>b", "td td"],
  ["<table><td>a</table>", "table(tbody?(tr?(td)))"],
  ["<table><div></div><tr></table>", "table(div tbody?(tr))"],
  ["<b><p>a</b>b</p>", "b(p)"],
  ["<form><form></form></form>", "form(form)"],
  ["<noscript><img></noscript><textarea><img></textarea>", "noscript(img) textarea"],
  ["<clippath><path/></clippath>", "clipPath(path)"],
])("keeps %s as it is written", (text, expected) => {
  expect(outline(parse(text).document)).toBe(expected);
});

test.each([
  "<ul><li>a<ul><li>b<li><p>c</ul><li>d</ul>",
  "<dl><dt>a<dd><p>b<dt>c</dl><p>d<hr>",
  "<table><caption>a<col><col><thead><tr><th>b<tbody><tr><td><table><td>c</table><td><p>d<tr><td><tfoot><td></table>",
  "<select><optgroup><option>a<option>b<optgroup><option>c</select>",
  "<ruby>a<rp>(<rt>b<rp>)</ruby>",
  "<p><button><p>a</button><object><div></div></object>",
  "<svg><title><b>a</b></title><style/><foreignObject><p>a<br></p></foreignObject><![CDATA[<a>]]></svg>",
  "<math><mi><b>a</b></mi><mspace/></math><template><tr><td>a</template>",
  "<script>a<b;'<!--<script></script>-->'</script><br>",
])("builds a browser's tree for %s", (body) => {
  const text = `<!doctype html><html><head><title>a</title><body>${body}`;
  const { document, faults } = parse(text);
  expect(outline(document, "")).toBe(browserOutline(parseAsBrowser(text)));
  expect(faults).toEqual([]);
});

test("gives attributes, comments and the doctype exact ranges", () => {
  const text = `\r\n<!DOCTYPE html>\r\n<!-- 😀 --><html LANG = 'a&amp;b' lang=c hidden>`;
  const { document, comments } = parse(text);
  const source = (range) => range && text.slice(...range);
  expect(source(document.children[1].range)).toBe("<!DOCTYPE html>");
  expect(comments.map(({ range, value }) => [source(range), value])).toEqual([["<!-- 😀 -->", " 😀 "]]);
  expect(
    elementsIn(document)[0].attributes.map((a) => [source(a.range), source(a.valueRange), a.name, a.value]),
  ).toEqual([
    ["LANG = 'a&amp;b'", "a&amp;b", "lang", "a&b"],
    ["lang=c", "c", "lang", "c"],
    ["hidden", null, "hidden", ""],
  ]);
});

test("lists tokens", () => {
  const text = `<a b = "c" d/> e </f><!-- g -->`;
  const { document, strayEndTags } = parse(text);
  expect(
    tokensOf(text, document, strayEndTags)
      .map(({ value }) => value)
      .join(" "),
  ).toBe('< a b = "c" d /> e </ f >');
});

test("ranges nest and are in order, whatever the text", () => {
  const expectInOrder = (nodes, [start, end]) => {
    const offsets = [start, ...nodes.flatMap((node) => node.range), end];
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  };
  const check = (node) => {
    const children = [...(node.attributes ?? []), ...(node.children ?? [])];
    expectInOrder(children, node.range);
    children.forEach(check);
  };
  fc.assert(
    fc.property(soup, fc.boolean(), (text, syntax) => {
      const { document, strayEndTags } = parse(text, syntax);
      check(document);
      expectInOrder(tokensOf(text, document, strayEndTags), document.range);
    }),
    { numRuns: 2000 },
  );
});

test("the leaping tokenizer finds what the plain one does", () => {
  const eventsOf = (Class, text) => {
    const events = [];
    const note = ({ tagName, location }) => events.push([tagName, location.startOffset, location.endOffset]);
    const skip = () => {};
    const tokenizer = new Class(
      { sourceCodeLocationInfo: true },
      {
        onStartTag: note,
        onEndTag: note,
        onComment: note,
        onDoctype: skip,
        onEof: skip,
        onCharacter: skip,
        onNullCharacter: skip,
        onWhitespaceCharacter: skip,
        onParseError: ({ code, startOffset }) =>
          /duplicate-attribute|with-attributes/.test(code) || events.push([code, startOffset]),
      },
    );
    tokenizer.write(text, true);
    return events;
  };
  fc.assert(
    fc.property(soup, (text) => void expect(eventsOf(MarkupTokenizer, text)).toEqual(eventsOf(Tokenizer, text))),
    { numRuns: 2000 },
  );
});

test("names the limit on nesting", () => {
  expect(parse("<div>".repeat(1000) + "</div>".repeat(1000)).faults).toEqual([]);
  expect(() => parse("<div>".repeat(100_000))).toThrow("limit of 2000 levels");
});

test("takes custom delimiters, and leaves an opener without a closer alone", () => {
  const ranges = (text, syntax) => findHoles(text, syntax).all.map(({ range }) => text.slice(...range));
  expect(ranges("[[ a ]] {{ b }} [[", { "[[": "]]" })).toEqual(["[[ a ]]"]);
  expect(ranges("{{{ a }}} {% b <% c %>", true)).toEqual(["{{{ a }}}", "<% c %>"]);
});
