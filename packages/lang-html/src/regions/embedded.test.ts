import { findHoles } from "../syntax/holes.js";
import { parseHtml } from "../syntax/parse.js";
import { embeddedRegions } from "./embedded.js";

function regionsOf(text, options = {}, wanted = [".css", ".scss"]) {
  const holes = findHoles(text, true);
  const elementsIn = (node) => node.children.flatMap((child) => (child.children ? [child, ...elementsIn(child)] : []));
  const elements = elementsIn(parseHtml(text, holes).document);
  return embeddedRegions(
    { text, parserServices: { holes }, getNodesOfType: () => elements },
    { options, wantsRegions: (extension) => wanted.includes(extension) },
  );
}

test("tells scripts, data and styles apart", () => {
  const types = ["", "module", "Text/JavaScript", "importmap", "application/ld+json", "text/template", "{{a}}"];
  const text = `${types.map((type) => `<script type="${type}">a</script>`).join("")}<style>a</style><a onclick=a>`;
  expect(regionsOf(text).map((it) => [it.language ?? it.extension, it.options?.sourceType, it.group])).toEqual([
    ["js", "script", "page"],
    ["js", "module", "page"],
    ["js", "script", "page"],
    ["json", undefined, undefined],
    ["json", undefined, undefined],
    [".css", undefined, undefined],
    ["js", "script", "page"],
  ]);
});

test.each([
  ['<a onclick="a(&quot;b&quot;) &amp;&amp; c&lt=d" online="e">', 'a("b") && c&lt=d'],
  ["<script>a &amp; b</script>", "a &amp; b"],
  ["<svg><script>a &lt; b</script></svg>", "a < b"],
  ["<svg><script> <![CDATA[a < b]]> </script></svg>", "a < b"],
  ["<script>a = {{b}};</script>", "a = _____;"],
  ["<script>{%if a%}b{%else%}c{%endif%};</script>", `${" ".repeat(8)}b${" ".repeat(18)};`],
  ['<script type="importmap">[{{a}}]</script>', "[1    ]"],
])("reads the code in %s", (text, code) => {
  expect(regionsOf(text).map((region) => region.text)).toEqual([code]);
});

test.each([
  ["<script>a</script>", "", '"</SCRIPT>"', '"<\\/SCRIPT>"'],
  ["<script>a</script>", "'<", "/script>", undefined],
  ["<script>a</script>", "", "'<!--'", undefined],
  ["<script>a</script>", "<!--", "b", "b"],
  ["<style>a</style>", "", '"</style>"', '"<\\/style>"'],
  ['<a onclick="a">', "", `"b" && '&lt;'`, "&quot;b&quot; && '&amp;lt;'"],
  ["<a onclick='a'>", "", "'b'", "&#39;b&#39;"],
  ["<a onclick=a>", "", "b c", "b&#32;c"],
])("in %s after %j, spells %j as %j", (text, before, fix, expected) => {
  expect(regionsOf(text)[0].escape(fix, { before, after: "" })).toBe(expected);
});

test("says where external scripts may declare globals", () => {
  const marks = (text, externalGlobals) => regionsOf(text, { externalGlobals }).map((it) => it.hasUnseenPeers);
  expect(marks("<script src=a></script><script>b</script>", true)).toEqual([true]);
  expect(marks("<script src=a></script><script>b</script>", false)).toEqual([undefined]);
  expect(marks("<script>b</script>", true)).toEqual([undefined]);
});

test("makes regions of styles only for the languages that are on", () => {
  const text = `<style>a{}</style><style lang="SCSS">b{}</style><style lang="less">c{}</style>
    <style type="text/tailwindcss">d{}</style><p style="top: {{a}}; content: &quot;e&quot;"><p style=" "><p style>`;
  expect(regionsOf(text).map((it) => [it.extension, it.text, it.options])).toEqual([
    [".css", "a{}", undefined],
    [".scss", "b{}", undefined],
    [".css", 'top: _____; content: "e"', { cssContext: "declarations" }],
  ]);
  expect(regionsOf(text, {}, [])).toEqual([]);
});
