import fc from "fast-check";

export const SCHEMA = `input I { a: Int, constructor: I }
enum E { A, toString }
type T { id: ID, a: T, b(c: Int, d: I, e: E): Int, old: Int @deprecated, constructor: T }
type Query { a: T, b(c: Int): Int, toString: String }
`;

export const AWKWARD_NAMES = ["__proto__", "constructor", "toString", "hasOwnProperty", "valueOf", "prototype"];

/** In a form, `§name§` stands for any form of that name. The first form of each name must lead to an end. */
export function grammar(forms: Record<string, string[]>) {
  return fc.letrec<Record<string, string>>((tie) => {
    const expand = (form) =>
      fc
        .tuple(...form.split("§").map((part, index) => (index % 2 ? tie(part) : fc.constant(part))))
        .map((parts) => parts.join(""));
    const choose = (list) =>
      list.some((form) => form.includes("§"))
        ? fc.oneof({ maxDepth: 5, depthSize: "medium", depthIdentifier: "form" }, ...list.map(expand))
        : fc.constantFrom(...list);
    return Object.fromEntries(Object.entries(forms).map(([name, list]) => [name, choose(list)]));
  });
}

// prettier-ignore
export const programs = grammar({
  name: ["a", "b", "c", "Abc", "a_b", "undefined", "Object", ...AWKWARD_NAMES],
  gap: [" ", "", "\n", "  ", "\n\n\t", " /* c */ ", " // c\n"],
  literal: [
    "1", "0.5", "010", "1e3", "1n", "0xF", "''", "'a'", '"b\'"', "'\\d'", "'é😀'", "'a\\\nb'", "null", "true", "this",
    "/a  b/", "/[/'](a)\\1/gu", "`a\nb`", "[]", "{}", "NaN", '"__proto__"',
  ],
  operator: ["+", "-", "*", "/", "**", "==", "!==", "<", ">>", "&&", "||", "in", "instanceof", ","],
  expression: [
    "§name§", "§literal§", "(§gap§§expression§§gap§)", "§expression§ §operator§§gap§ §expression§", "!§expression§",
    "typeof §expression§", "- §expression§", "§name§++", "(§name§ = §expression§)", "§name§§gap§.§name§",
    "§name§?.§name§", "§name§[§gap§§expression§]", "§name§(§gap§§expression§,§gap§§expression§)", "new §name§",
    "§name§.§name§.call(§expression§)", "Math.pow(§expression§, §expression§)", "Boolean(§expression§)",
    "§expression§ ?§gap§ §expression§ :§gap§§expression§", "[§gap§§expression§, ...§name§§gap§]",
    "({§gap§§name§: §expression§, '§name§'() { §statement§ }, §name§§gap§})", "((§name§) =>§gap§(§expression§))",
    "(function§gap§(§name§) {§gap§§statement§§gap§})", "`a${§gap§§expression§}b`", "new RegExp(§literal§)",
    "(<a §name§='b' c={§expression§}>it's\n{§name§}<§name§ /></a>)", "gql`§graphql§`", "gql`§operation§ ${§name§}`",
    "html`<p title=\"${§name§}\">§inline§</p>`",
  ],
  body: ["§name§();", "{§gap§§statement§§gap§}", "{§gap§§statement§\n§statement§}", "§gap§§name§ = §expression§;"],
  statement: [
    "§name§();", "(§expression§);", "§name§ = §expression§\n", "var §name§ =§gap§§expression§;", "debugger;", ";",
    "{ let §name§ = §expression§, d; }", "{ const { §name§: e, f = §expression§ } = §name§; }",
    "if (§expression§)§gap§§body§", "if (§expression§) §body§§gap§else §body§", "while (§expression§) §body§",
    "for (var §name§ of [§expression§]) §body§", "do §body§ while (§expression§)\n", "§name§: for (;;) { break; }",
    "switch (§name§) {§gap§case §expression§: §statement§§gap§default: §statement§ }",
    "try {§statement§} catch (§name§) {§gap§} finally {§statement§}", "throw §expression§;",
    "function f(§name§) {§gap§§statement§ if (a) return §expression§; else return; }",
    "{ class A extends §name§ { constructor() { §statement§ }§gap§static §name§() {} get ['b']() {} } }",
    "/* §directive§ */§statement§", "// §directive§\n§statement§", "/* global §name§ */§statement§",
  ],
  js: ["§statement§", "§statement§§gap§§statement§\n", "§statement§\n§statement§\n§statement§\n"],

  type: [
    "string", "any", "§name§", "§type§[]", "Array<§type§>", "§type§ |§gap§§type§", "{ §name§?: §type§ }",
    "((a: §type§) => §type§)", "[§type§, §type§]", "keyof §name§", "{}",
  ],
  declaration: [
    "let g: §type§;", "type §name§<T> = §type§;", "interface §name§ { §name§(): §type§;§gap§a: §type§ }",
    "enum §name§ { §name§ = §literal§ }", "namespace N { §statement§ }", "§name§ = §name§! as §type§;",
    "import type { §name§ } from 'a';", "import { §name§ as h, type i } from 'a';", "export default §expression§;",
    "abstract class B { constructor(private §name§: §type§) {} abstract c(): §type§ }",
  ],
  ts: ["§declaration§", "§declaration§\n§statement§", "§declaration§\n§declaration§\n§statement§\n"],

  field: ["a", "b", "id", "old", "__typename", ...AWKWARD_NAMES],
  value: ["1", '"a"', "$§field§", "§field§", "[§value§]", "{ §field§: §value§ }", '"""\n a\n"""', "null"],
  selection: [
    "§field§", "§field§: §field§", "§field§(§field§: §value§)", "§field§ { §selection§ }", "...§field§",
    "... on T { §selection§ }", "§selection§\n§selection§", "§field§ @§field§ @skip(if: §value§)",
    "# §directive§\n§selection§",
  ],
  operation: [
    "{ §selection§ }", "query §field§($§field§: Int = 1) { §selection§ }", "fragment §field§ on T { §selection§ }",
    "mutation M { §selection§ }", "subscription { §selection§ }",
  ],
  definition: [
    "§operation§", "type §name§ implements §name§ { §field§(§field§: I): [§name§!]\n§field§: Int }",
    '"a"\nenum §name§ { §field§ §field§ }', "# a\ninput §name§ { §field§: §name§ }", "union §name§ = T | §name§",
    "extend type Query { §field§: §name§ }", "directive @§field§ on FIELD", "interface §name§ { §field§: ID }",
  ],
  graphql: ["§definition§", "§definition§\n§definition§\n", "§operation§\n§operation§\n§operation§"],

  tag: ["div", "p", "a", "img", "li", "h2", "button", "input", "svg", "TABLE", "title", "meta", ...AWKWARD_NAMES],
  key: ["id", "class", "role", "href", "alt", "aria-label", "aria-constructor", "lang", "type", ...AWKWARD_NAMES],
  attribute: [
    " §key§", ' §key§="§name§"', " §key§='§name§ &amp; b'", "\n§key§=§name§", ' §key§ = ""', "§attribute§§attribute§",
    ' onclick="§name§ = &quot;a&quot; == §name§;\nreturn !!§name§"', " onclick='§name§(/a  b/)'",
  ],
  inline: ["a", "a &lt; é\n", "<§tag§§attribute§>", "</§tag§>", "<§tag§§attribute§/>", "<!-- §directive§ -->\n"],
  element: [
    "§inline§", "<div§attribute§>§element§</div>", "<§tag§>\n§element§", "§element§\n§element§",
    "<script>§js§</script>", '<script type="module">\n  §js§\n</script>',
    '<script type="application/json">§json§</script>', "<style>a {}</style>",
  ],
  html: ["§element§", "<!DOCTYPE html>\n<html§attribute§><head>§element§</head>\n<body>§element§</body></html>\n"],

  string: ['"a"', '""', '"é"', '"e\\u0301"', '"\\ud800"', '"name"', '"__proto__"', '"constructor"', '"toString"'],
  json: [
    "§string§", "1", "-0.0", "1e999", "null", "[]", "[§json§,\n§json§]", "{ §string§: §json§ }",
    "{\n  §string§: §json§,\n  §string§: §json§,\n  §string§: §json§\n}",
  ],
  jsonc: ["§json§", "// §directive§\n§json§", "{ §string§: §json§, /* §directive§ */\n§string§: [§json§,] }"],

  rule: ["no-undef", "semi", "html/require-img-alt", "graphql/no-deprecated", "json/sort-keys", ...AWKWARD_NAMES],
  directive: [
    "polyglint-disable", "polyglint-enable", "polyglint-disable §rule§, §rule§", "eslint-disable-line §rule§ -- a",
    "polyglint-disable-next-line §rule§", "polyglint-disable-next-line", "polyglint §rule§: 0", "exported §name§",
  ],
});
