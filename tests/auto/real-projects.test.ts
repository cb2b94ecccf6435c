import { firstRun } from "../support/first-run.js";

/** Each problem is its rule, with `!` after an error. */
async function rulesIn(files) {
  const { messages } = await firstRun(files);
  return messages.map(({ ruleId, severity }) => `${ruleId}${severity === 2 ? "!" : ""}`);
}

const SCHEMA = "type Query { me: User }\ntype User { id: ID!, photo(size: Int): String }";

describe("Relay's arguments of a fragment", () => {
  const using = (name, spread) => ({
    "package.json": { dependencies: { [name]: "*" } },
    "schema.graphql": SCHEMA,
    "query.ts": `export default graphql\`query Q($n: Int) { me { ${spread} } }\`;`,
    "photo.ts": "export default graphql`fragment Photo($size: Int = 1) on User { photo(size: $size) }`;",
  });

  it.each([
    ["...Photo(size: $n) @include(if: true)", []],
    ["...Photo(size: $n) nmae", ["graphql/fields-on-correct-type"]],
    ["...Photo(size: $n) a: photo(size: $m)", ["graphql/no-undefined-variables!"]],
    ["...Photo(size: )", ["null!"]],
  ])("are read in %s", async (spread, rules) => {
    expect(await rulesIn(using("react-relay", spread))).toEqual(rules);
  });

  it("stay syntax errors for another client", async () => {
    expect(await rulesIn(using("urql", "...Photo(size: $n)"))).toEqual(["null!", "null!"]);
  });
});

it.each([
  [".graphqlconfig", '{ "schemaPath": "s.graphql" }', ""],
  [".graphqlrc.toml", 'schema = "s.graphql"', ""],
  [".graphqlrc.yml", "schema: ${NO_SUCH_VARIABLE:s.graphql}", ""],
  [".graphqlrc.yml", "schema: s.graphql", "!"],
])("weighs a problem by the form of %s: %s", async (name, text, mark) => {
  const rules = await rulesIn({ [name]: text, "s.graphql": SCHEMA, "q.graphql": "query Q { nmae }" });
  expect(rules).toEqual([`graphql/fields-on-correct-type${mark}`]);
});

it("minds the encoding only of a file that it checks", async () => {
  const latin1 = (text) => Buffer.from(text, "latin1");
  const { problems } = await firstRun({ "a.php": latin1("<?php // \xe9"), "b.php": latin1("<p>\xe9</p>") });
  expect(problems).toEqual(["b.php null"]);
});

const linkTo = (code) => `<!doctype html><html lang="en"><title>a</title><a href="#b">b</a><script>${code}</script>`;
const TH = 'xmlns:th="https://www.thymeleaf.org"';

it.each([
  [
    "<svg><a><font color=red></font></a></svg>",
    ["html/no-parse-errors", "html/no-parse-errors", "html/no-obsolete-tags"],
  ],
  ["<math><annotation-xml><p></p></annotation-xml></math>", ["html/no-parse-errors", "html/no-parse-errors"]],
  ["<svg></svg><div><b></div>", ["html/no-parse-errors!"]],
  ['<p><span th:text="${a}" /><th:block th:insert="b" /></p><script>alert([[${a}]]);</script>', []],
  [`<!doctype html><html ${TH} th:replace="~{layout}"><body><img src="a"></body></html>`, ["html/require-img-alt"]],
  [`<!doctype html><html ${TH}><body><p th:fragment="a">a</p></body></html>`, []],
  [`<!doctype html><html ${TH} th:lang="\${a}"><head th:replace="~{head}"></head><body>a</body></html>`, []],
  [
    `<!doctype html><html ${TH} th:fragment="layout"><title>a</title><p th:fragment="a">a</html>`,
    ["html/require-lang"],
  ],
  ['<!doctype html><meta charset="utf-8"><body><script src="a.js"></script>', []],
  [linkTo("onhashchange = () => alert(location.hash);"), []],
  ['<a{if="$b > 1"} id="c"{else} id="c"{/if} title="{function="t(1)"}">{* <img> *}{$d|upper}</a>', []],
  ["{foreach $a as $b}<img src={$b.url}>{/foreach}", ["html/require-img-alt"]],
  ["<script>const $a = 1; alert(`${$a}`);</script></b>", ["html/no-parse-errors!"]],
  ['<?xml version="1.0"?>\n<rss><channel></channel></rss>', []],
  ['<!doctype html><html{% if a %} lang="b"{% endif %}><head><title>a</title></head><body>a</body></html>', []],
  [linkTo("alert(1);"), ["html/no-broken-references"]],
  ['<!doctype html><body>a<script src="a.js"></script>', ["html/require-lang", "html/require-title"]],
])("judges %s", async (text, rules) => {
  expect((await rulesIn({ "a.html": text, "a.js": "" })).sort()).toEqual(rules.sort());
});

it("knows the global of a minified library beside a module", async () => {
  const files = { "js/finder.basic.min.js": "", "js/a.js": "export default [Finder, typo];" };
  expect((await firstRun(files)).problems).toEqual(["js/a.js typo"]);
});

it.each([
  ["while (a = b.next()) b.use(a);", []],
  ["while (a = 1) b.use(a);", ["no-cond-assign"]],
  ["if (a = b.next()) b.use(a);", ["no-cond-assign"]],
  ["if (a = b.match(/c/)) b.use(a);", []],
  ["while (b.next(a)) {}", []],
  ["b.chain()\n  [a]();", []],
])("tells an idiom from a slip in %s", async (code, rules) => {
  expect(await rulesIn({ "a.js": `export function f(a, b) { ${code} }` })).toEqual(rules);
});

it.each([
  ['import "./b.js";', { "b.js": 'import "./c";', "c.js": 'import "./b.js"; globalThis.Shop = {};' }],
  ['import "./b.js";', { "b.js": "const all = { Shop: 1, other: typeof typo }; Object.assign(globalThis, all);" }],
  ["", { "manifest.json": { manifest_version: 3 }, "lib/b.js": "Object.assign(globalThis, { a: 1, Shop: 2 });" }],
  ["", { "resources/js/bootstrap.js": "window.Shop = {};" }],
])("knows a global that another file assigns: %s %j", async (before, files) => {
  const { problems } = await firstRun({ ...files, "a.js": `${before}\nexport default [Shop, typo];` });
  expect(problems).toEqual(["a.js typo"]);
});

it.each([
  ["tests/vendor/a.js", "debugger;", []],
  ["reader/testdata/a.html", "</b>", []],
  ["tests/resources/a.html", "</b>", []],
  ["a.html", "<!-- saved from url=(0014)about:internet --></b>", []],
  ["templates/emails/a.html", '<html lang="en"><head></head>a</html>', []],
  ["resources/a.html", "</b>", ["html/no-parse-errors!"]],
  ["a.js", "export default [Turbo, typo];", ["no-undef!"]],
])("judges %s with %s", async (file, text, rules) => {
  expect(await rulesIn({ [file]: text })).toEqual(rules);
});

it("knows a global that another part of the sources assigns", async () => {
  const files = { "js/start/b.js": "window.Shop = {};", "js/views/a.js": "export default [Shop, typo];" };
  expect((await firstRun(files)).problems).toEqual(["js/views/a.js typo"]);
});

it("takes a numbered script for a copy only beside its minified twin", async () => {
  const files = { "qr-1.2.3.js": "debugger;", "qr-1.2.3.min.js": "", "migrate-1.2.3.js": "debugger;" };
  expect((await firstRun(files)).problems).toEqual(["migrate-1.2.3.js no-debugger"]);
});

it.each([
  `var table = "${"a".repeat(6000)}";\n${"!function(a,b){var c=a(!0);b(c,void 0)}(f,g);".repeat(200)}`,
  "var a;\n// EMSCRIPTEN_START_ASM\ndebugger;",
])("finds a tool's output behind a prelude (%#)", async (text) => {
  expect(await rulesIn({ "a.mjs": text })).toEqual([]);
});

it("knows `route` in a page of Inertia", async () => {
  const { problems } = await firstRun({ "a.js": 'import "@inertiajs/react"; route(typo);' });
  expect(problems).toEqual(["a.js typo"]);
});
