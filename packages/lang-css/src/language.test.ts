import { checkLanguage, RuleTester } from "@polyglint/core/testing";
import { isBuilt, isTemplate } from "./detection.js";
import { css } from "./language.js";
import noImportant from "./rules/conventions/no-important.js";
import { MAX_DEPTH } from "./syntax/token-list.js";

const parse = (text, options = {}) => css.parse(text, { options });

function errorsOf(text, options) {
  try {
    parse(text, options);
    return [];
  } catch (error) {
    return (error.errors ?? [error]).map(({ offset, message }) => `${offset} ${message}`);
  }
}

const VALID = [
  "",
  "<!-- /* 😀 */ p{top:0;;color:red ! IMPORTANT}\r\n--> q{};",
  "svg|a > *|* ~ .b\\:c#d[e|f~='g' i]:not(.h, i):nth-child(-2n + 3 of j)::part(k):after, [l] {}",
  ".a { color: red; b:hover & { top: 0 } > c {} &-d {} @media (1px < width) { top: 0 } }",
  ".a { --empty:; --map: { b: c }; --url: url(a;b); *zoom: 1; * top: 0; // left: 0;\n filter: progid:DX.Alpha(a=1) }",
  ".a >>> .b, .c /deep/ .d, :global .e, ::v-deep(.f), html>/**/body, :is(, 1) {}",
  "$gap: 1px; .a-$(size), %b { margin-$(side): $gap; @apply hover:p-1/2 w-[3px] !important }",
  "@theme { --color-*: initial; } @custom-variant dark (&:where(.dark *)); @utility tab-* { tab-size: --value(integer) }",
  "@keyframes a { from, entry 50% { top: 0 } } @import url(a.css) layer(b.c)",
];

it("keeps the language contract", () => {
  checkLanguage(css, [
    ...VALID,
    { code: "top: 0; // it's { fine\na { src: url(//b) /* c */ }", languageOptions: { cssContext: "declarations" } },
    { code: "to { top: 0 }", languageOptions: { cssContext: "keyframes" } },
  ]);
});

it("keeps the contract for every cut of a text, if it is tolerant", () => {
  const cuts = VALID.flatMap((text) => [...text].flatMap((_, at) => [text.slice(0, at), text.slice(at)]));
  checkLanguage(
    css,
    cuts.map((code) => ({ code, languageOptions: { tolerant: true } })),
  );
});

it.each([
  ["a { top: 0", "2 This `{` is not closed."],
  ["a { top: calc(1px; } b {}", "9 This `calc(` is not closed."],
  ["a {} }", "5 This `}` closes nothing."],
  ["a { content: 'b\n}", "13 This string is not closed on its line."],
  ["@import 'a", "8 This string is not closed."],
  ["a { src: url(b c) }", "9 Put this URL in quotes: it has a space, a quote or a `(`."],
  ["a {} /*/", "5 This comment is not closed."],
  ["a { top 0 }", "4 Expected a declaration such as `color: red`."],
  ["top: 0;", "0 Expected a rule such as `a { color: red }`."],
  ["a {}; b {}", "4 Remove this `;`. It makes browsers drop the next rule."],
  ["a, {}", "3 A selector is missing before this `{`."],
  ["#1a {}", "0 This `#1a` is not valid in a selector."],
  ["// a\nb {}", "0 CSS has no `//` comments. Write `/* … */`."],
  ["a { // why\n top: 0; }", "4 CSS has no `//` comments. Write `/* … */`."],
])("rejects %j", (text, error) => {
  expect(errorsOf(text)).toEqual([error]);
  expect(errorsOf(text, { tolerant: true })).toEqual([]);
});

it("reports each broken statement", () => {
  expect(errorsOf("a { top } . {} b { left }").map((error) => parseInt(error))).toEqual([4, 10, 19]);
});

it.each([
  ["blocks", (depth) => "a{".repeat(depth) + "}".repeat(depth)],
  ["selectors", (depth) => `${":not(".repeat(depth)}a${")".repeat(depth)}{}`],
  ["functions", (depth) => `a{top:${"calc(".repeat(depth - 1)}1px${")".repeat(depth - 1)}}`],
])("limits the nesting of %s", (_, textAt) => {
  expect(errorsOf(textAt(MAX_DEPTH))).toEqual([]);
  for (const depth of [MAX_DEPTH + 1, 100_000]) {
    expect(errorsOf(textAt(depth), { tolerant: true })).toEqual([expect.stringContaining("more than 500 levels")]);
  }
});

it("reads the encoding as browsers do", () => {
  const declared = (text) => css.declaredEncoding(Buffer.from(text));
  expect(declared('@charset "Shift_JIS";')).toBe("shift_jis");
  expect(declared('@charset "latin1";')).toBe("windows-1252");
  for (const text of ['@charset "utf-16";', '@charset "none";', "@charset 'latin1';", ' @charset "latin1";']) {
    expect(declared(text)).toBeUndefined();
  }
});

it("tells a template from CSS", () => {
  const templates = ["---\n---\n", "a{top:{{ b }}}", "{% if a %}", "a{top:<%= b %>}", 'a{src:url("{% static "b" %}")}'];
  expect(templates.filter((text) => !isTemplate(text))).toEqual([]);
  expect([...VALID, "/* {{ a }} */", "a{content:'${b}'}", "@media print{a{top:0}}"].filter(isTemplate)).toEqual([]);
});

it("tells built CSS from that with a long line", () => {
  expect(isBuilt("a{top:0}".repeat(100), "/a.css")).toBe(true);
  expect(isBuilt("/*! tailwindcss v4.1.0 | MIT License */\na {}", "/a.css")).toBe(true);
  expect(isBuilt(`a { src: url(${"b".repeat(9000)}) }`, "/a.css")).toBe(false);
  expect(isBuilt("a { top: 0 }\n".repeat(100), "/a.css")).toBe(false);
});

new RuleTester({ language: css }).run("a tolerant parse", noImportant, {
  valid: [],
  invalid: [{ code: "a { top; left: 0 !important", languageOptions: { tolerant: true }, errors: 1 }],
});
