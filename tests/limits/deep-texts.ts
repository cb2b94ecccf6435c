const nest = (open, middle, close) => (depth) => open.repeat(depth) + middle + close.repeat(depth);
const within = (before, form, after) => (depth) => before + form(depth) + after;

export const SCHEMA = "input I { i: I }\ntype Query { a: Query, b(c: I, d: [Int]): Int }\n";

/** For each file name, its text at a given depth. */
export const BRACKETS = {
  "arrays.js": nest("[", "a", "]"),
  "parentheses.js": nest("(", "a", ")"),
  "objects.js": within("a = ", nest("{ a: ", "1", " }"), ";"),
  "calls.js": nest("f(", "a", ")"),
  "blocks.js": nest("{\n", "let a;", "\n}"),
  "ifs.js": nest("if (a) {\n", "b();", "\n}"),
  "loops.js": nest("for (let a of b) {\n", "c();", "\n}"),
  "tries.js": nest("try {\n", "a();", "\n} finally { b(); }"),
  "switches.js": nest("switch (a) { case 1:\n", "b();", "\n}"),
  "functions.js": nest("function f(a) {\n", "return a;", "\n}"),
  "callbacks.js": nest("f(() => {\n", "a();", "\n});"),
  "classes.js": nest("class A { b() {\n", "this.c();", "\n} }"),
  "patterns.js": within("const ", nest("[", "a", "]"), " = b;"),
  "templates.js": nest("`${", "a", "}`"),
  "conditions.js": within("if (", nest("!(a && ", "b", ")"), ") c();"),
  "regex.js": within("/", nest("(", "a", ")"), "/;"),
  "elements.jsx": nest("<a>\n", "b", "\n</a>"),
  "containers.tsx": nest("<a>{b && ", "c", "}</a>"),
  "generics.ts": within("type A = ", nest("Array<", "B", ">"), ";"),
  "object-types.ts": within("type A = ", nest("{ a: ", "B", " }"), ";"),
  "namespaces.ts": nest("namespace A {\n", "", "\n}"),
  "template.ts": within("gql`query A ", nest("{ a ", "{ b }", " }"), "`;"),
  "selections.graphql": within("query B ", nest("{ a ", "{ b }", " }"), ""),
  "spreads.graphql": within("query C ", nest("{ ... on Query ", "{ b }", " }"), ""),
  "values.graphql": within("query D { b(c: ", nest("{ i: ", "null", " }"), ") }"),
  "types.graphql": within("query E($a: ", nest("[", "Int", "]"), ") { b(d: $a) }"),
  "elements.html": nest("<div>\n", "a", "\n</div>"),
  "script.html": within("<script>", nest("[", "a", "]"), "</script>"),
  "arrays.json": nest("[", "1", "]"),
  "objects.jsonc": nest('{ "a": ', "1", " }"),
};

export const CHAINS = {
  "sum.js": nest("a +\n", "a", ""),
  "strings.js": within("a = ", nest('"a" +\n', "b", ""), ";"),
  "constants.ts": within("if (", nest("1 + ", "1", ""), ") a();"),
  "alternatives.js": within("if (", nest("a ||\n", "a", ""), ") b();"),
  "else-if.js": nest("if (a) { b(); }\nelse ", "{ c(); }", ""),
  "returns.ts": (depth) =>
    `function f(a) {\n${Array.from({ length: depth }, (_, n) => `if (a === ${n}) return ${n};\nelse `).join("")}return; }`,
  "ternaries.js": within("a = ", nest("b ? c :\n", "d", ""), ";"),
  "members.js": nest("", "a", "\n.b"),
  "handler.html": within('<p onclick="', nest("a+", "a", ""), '"></p>'),
};
