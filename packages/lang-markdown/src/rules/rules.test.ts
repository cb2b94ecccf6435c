import { RuleTester } from "@polyglint/core/testing";
import { markdown } from "../language.js";
import { ruleIndex } from "./index.generated.js";

const STRICT = {};
const LENIENT = { siteSyntax: true, skipDoubtfulMarkup: true };

/** A text, with its number of problems, its fixed text, or the texts after its suggestions; then the rule's options. */
type Row = [code: string, expected: number | string | string[], options?: unknown];

async function check(name: string, languageOptions: object, rows: Row[]) {
  const cases = rows.map(([code, expected, options]) => ({
    code,
    languageOptions,
    options: options === undefined ? [] : [options],
    ...(typeof expected === "string" && { output: expected, errors: 1 }),
    ...(Array.isArray(expected) && { errors: expected.map((output) => ({ suggestions: [{ output }] })) }),
    ...(typeof expected === "number" && expected > 0 && { errors: expected }),
  }));
  new RuleTester({ language: markdown }).run(name, (await ruleIndex[name].load()).default, {
    valid: cases.filter((each) => !("errors" in each)),
    invalid: cases.filter((each) => "errors" in each),
  });
}

await check("fenced-code-language", STRICT, [
  ["    ```\n    a", 0],
  ["\t~~~", 0],
  ["- > ~~~\n  > a", 1],
]);
await check("fenced-code-meta", STRICT, [
  ["```\na\n```", 0],
  ["> ```sh  a b ", 1, "never"],
]);
await check("heading-increment", STRICT, [
  ["### a\n\n# b\n\n## c", 0],
  ["+++\ntitle = 'a'\n+++\n### b", 1],
  ["---\nsubtitle: a\n---\n### b", 0],
  ["---\ntitle: a\n---\n### b", 0, { frontmatterTitle: "" }],
  ["---\rname: a\r---\r### b", 1, { frontmatterTitle: "^name:" }],
]);
await check("no-multiple-h1", STRICT, [
  ['<h1 align="center">\n\nShop\n\n</h1>\n\n# Prices', 1],
  ['---\n{ "title": "a" }\n---\n# b', 1],
  ["# a\n\nUse an <h1> here.", 0],
]);
await check("no-duplicate-headings", STRICT, [
  ["# *a*\n# _a_", 1],
  ["# `a`\n# a\n# ![b](c)\n# ![d](c)", 0],
  ["# a\n### c\n## b\n### c\n### c", 1, { checkSiblingsOnly: true }],
]);
await check("no-missing-atx-heading-space", STRICT, [
  ["> a\n> ##b", "> a\n> ## b"],
  ["#Getting started", "# Getting started"],
  ["#\u00a01.0", "# 1.0"],
  ["#12 is done", ["# 12 is done"]],
  ["a `b\n#c` d\n\n\\#e\n\n- [ ] #f", 0],
  ["# C#", ["# C #"], { checkClosedHeadings: true }],
]);
await check("no-missing-atx-heading-space", LENIENT, [["#12\n\n#todo\n\n#FF0000\n\n#include <a.h>\n\nsee\n#Team", 0]]);
await check("no-html", STRICT, [
  ["> <a\n> href='>'>b</a>", 1],
  ["<script>\nlet a = '<b>';\n</script>", 1],
  ["<https://example.com> `<b>` <!DOCTYPE html>", 0],
]);
await check("require-alt-text", STRICT, [
  ["> <img\n> alt='a'>", 0],
  ['<img data-alt="a" title="alt=b">', 1],
]);
await check("no-bare-urls", STRICT, [
  ["a https://example.com/b_c.", "a <https://example.com/b_c>."],
  ["(www.example.com)", "([www.example.com](http://www.example.com))"],
  ["me@example.com", "<me@example.com>"],
  ["<a href='b'>*https://example.com*</a>", 0],
  ["<div>\n\nhttps://example.com\n\n</div>", "<div>\n\n<https://example.com>\n\n</div>"],
]);
await check("no-empty-links", LENIENT, [
  ["[Top](#) [![build](a.svg)]()", 0],
  ["[a](<>)", 1],
]);
await check("no-empty-definitions", LENIENT, [
  ["[comment]: <> (a)\n\nb[^1]\n\n[^1]:\n  c", 0],
  ["[a][^1][^2]\n\n[a]: <>\n\n[^1]:\n[^2]: b", 1],
  ["[a]\n\n[a]: <>", 1],
]);
await check("no-duplicate-definitions", LENIENT, [
  ["[a]: b\n[A]: b", 0],
  ["[a]: b\n[A]: c", 1],
]);
await check("no-unused-definitions", STRICT, [
  ["> [a\n> b]\n\n[A B]: c", 0],
  ["[^a]\n\n[a]: b\n[^a]: c", 1],
  ["[^a]: b", 0, { checkFootnoteDefinitions: false }],
]);
await check("no-invalid-label-refs", STRICT, [
  ["> [a][\n> ]\n\n[a]: b", "> [a][]\n\n[a]: b"],
  ["[x][ ]", ["[x][]"]],
  ["a][ ] [ ]", 0],
]);
await check("no-missing-label-refs", STRICT, [
  ["[sic] a[0][1] [`b`][] [^c]", 4],
  ["> [!TIP]\n> [ ] \\[a] <https://example.com/[b]>", 0],
]);
await check("no-missing-label-refs", LENIENT, [
  ["[sic] grid[x][y] [a-z][0-9] [-v][-q] [one][two][three] [^abc]", 0],
  ["[Admin][Orders] page\n\n- [ui][docs] Mend the menu", 0],
  ["[`Vec`][] [a list][std::vec::Vec] [the cart][shop.Cart] [[Page]][[Other]] $[ab][cd]$", 0],
  ["{{ a | map: [bc][de] }}\n\n::: tip [one][two]\n:::", 0],
  ["[the guide][setup]\n\n[setup]: {{ site.url }}/setup", 0],
  ["[#12][]\n\n{% for n in all %}\n[#{{ n }}]: /issues\n{% endfor %}", 0],
  ["`{{` [the guide][setup] `}}` costs $5 [the price][] $6 [^note]", 3],
]);
await check("no-missing-link-fragments", STRICT, [
  ["# Q & A\n# Q & A\n\n[a](#q--a-1) [b](#user-content-q--a) [c](#:~:text=a) [d](#L3-L4)", 0],
  ["<h2>Q &amp; A &#233;</h2>\n\n[a](#q--a-%C3%A9)", 0],
  ["# a.b\n\n[c](#a-b) [d](#%)", 2],
  ["[a](#figure-1) [b](#table-1)", 1, { allowPattern: "^figure-" }],
]);
await check("no-missing-link-fragments", LENIENT, [
  ["# 1. build.target\n## Café { #shop }\n\n[a](#build-target) [b](#cafe) [c](#shop) [d](#fn:1)\n\n[e]: #f", 0],
  ["{% include terms.md %}\n\n[a](#b)", 0],
  ["# Setup\n\n[a](#install) [b]\n\n[b]: #usage", 2],
]);
await check("no-reference-like-urls", STRICT, [
  ["[![a](b.png 'c')]( shop )\n\n[shop]: /d", "[![a](b.png 'c')][shop]\n\n[shop]: /d"],
  ["[a](LICENSE)\n\n[license]: /b", ["[a][LICENSE]\n\n[license]: /b"]],
  ["[a](shop 'b')\n\n[shop]: /c", 1],
]);
await check("no-reversed-media-syntax", STRICT, [
  ["(a (b) *c*)[https://example.com/d]", "[a (b) *c*](https://example.com/d)"],
  ["!(a)[b.png]", "![a](b.png)"],
  ["list(a)[0]", ["list[a](0)"]],
]);
await check("no-space-in-emphasis", STRICT, [
  ["**Note: **save", "**Note:** save"],
  ["a __ b__.", "a __b__."],
  ["2 * 3 * 4", ["2 *3* 4", "2 *3* 4"]],
  ["> a *b\n>   *. snake_case and other_name", 0],
]);
await check("no-space-in-emphasis", LENIENT, [
  ["2 ** 3 and 4 ** 5, a/** or b/**, char *a and 3 * 4, $a ** b ** c$", 0],
]);
await check("table-column-count", LENIENT, [
  ["| a |\n| - |\n| {{ b | upcase }} |\n| [[c|d]] |\n| e | |", 0],
  ["| a |\n| - |\n| `b|c` |", 1],
]);

new RuleTester({ language: markdown }).run("in MkDocs", (await ruleIndex["no-missing-label-refs"].load()).default, {
  valid: [{ code: "[the guide][setup]", languageOptions: LENIENT, files: { "mkdocs.yml": "plugins: [autorefs]" } }],
  invalid: [
    { code: "[the guide][setup]", languageOptions: LENIENT, files: { "mkdocs.yml": "plugins: []" }, errors: 1 },
  ],
});
