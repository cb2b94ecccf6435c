import { project } from "./support/project.js";

const SCHEMA = "type Query { user(id: ID): User } type User { id: ID name: String }";
const FIELDS = "graphql/fields-on-correct-type";

/** `t/swap` replaces each `from` by `to`, in the languages that it is given. `.css` is a plugin's language. */
function setUp(files, rules, block = {}, languages = ["graphql"]) {
  const config = `
    const swap = {
      meta: { languages: ${JSON.stringify(languages)}, fixable: "code", schema: [{ type: "string" }, { type: "string" }] },
      create(context) {
        const [from, text] = context.options;
        const start = context.sourceCode.text.indexOf(from);
        const range = [start, start + from.length];
        return { "*"(node) {
          if (node === context.sourceCode.ast && start >= 0) context.report({ range, message: "swap", fix: () => ({ range, text }) });
        } };
      },
    };
    const css = { files: ["**/*.css"], parse: (text) => ({ ast: { type: "Sheet", range: [0, text.length] }, visitorKeys: { Sheet: [] } }) };
    export default [
      { plugins: { t: { rules: { swap }, languages: { css } } }, languageOptions: { schema: "schema.graphql" }, rules: ${JSON.stringify(rules)} },
      ${JSON.stringify(block)},
    ];`;
  const folder = project({ "polyglint.config.mjs": config, "schema.graphql": SCHEMA, ...files });
  function problems(...args) {
    const result = folder.lint([...Object.keys(files), ...args]);
    expect(result.stderr).toBe("");
    return result.problems;
  }
  return { ...folder, problems };
}

/** Expects a problem of one rule wherever `marker` stands, and nothing else. */
function expectAt(marker, rule, files, ...rest) {
  const expected = Object.entries(files).flatMap(([name, text]) =>
    text
      .split("\n")
      .flatMap((line, index) =>
        [...line.matchAll(marker)].map((match) => `${name}:${index + 1}:${match.index + 1} ${rule}`),
      ),
  );
  expect(expected).not.toEqual([]);
  expect(setUp(files, { [rule]: "error" }, ...rest).problems()).toEqual(expected);
}

/** Fixes one file for each pair, and expects the second text of the pair. */
function expectFixes(extension, pairs, rules, languages) {
  const files = Object.fromEntries(pairs.map(([text], index) => [`${index}.${extension}`, text]));
  const folder = setUp(files, rules, {}, languages);
  folder.problems("--fix");
  expect(Object.keys(files).map(folder.read)).toEqual(pairs.map(([text, fixed = text]) => fixed));
}

const lines = (...parts) => parts.join("\n");

describe("templates in JavaScript", () => {
  test("are GraphQL by tag, call, comment or first line", () => {
    expectAt(/nmae/g, FIELDS, {
      "a.ts": lines(
        "gql`{ user { nmae } }`; graphql<T>`{ user { nmae } }`; Apollo.gql`{ user { nmae } }`;",
        "graphql(`{ user { nmae } }`); gql(/* GraphQL */ `{ user { nmae } }`);",
        "a = /* GraphQL */ `{ user { nmae } }`; b = `#graphql",
        "  { user { nmae } }`;",
        "c = `{ other }`; sql`{ other }`; client.graphql(`{ other }`); gql``; d = `# GraphQL { other }`;",
      ),
    });
  });

  test("are HTML by tag or comment", () => {
    expectAt(/<img>/g, "html/require-img-alt", {
      "a.js": "html`<p>${a.map(() => html`<img>`)}<img ${b}><img>`; /* HTML */ `<img>`; `<img >`;",
    });
  });

  test("have the tags that the options name", () => {
    const languageOptions = { graphqlTags: ["Relay.QL"], htmlTags: ["markup"] };
    expectAt(/nmae/g, FIELDS, { "a.js": "Relay.QL`{ nmae }`; gql`{ other }`;" }, { languageOptions });
    expectAt(/<img>/g, "html/require-img-alt", { "a.js": "markup`<img>`; html`<img >`;" }, { languageOptions });
  });

  test("map positions across escapes, line ends and interpolations", () => {
    expectAt(/nmae|\\x6eame2/g, FIELDS, {
      "a.js": 'gql`{\\n user(id: "\\u{1F600}😀\\`") {\\\r\n nmae\r\n ${\r\nb} nmae \\x6eame2 i\\\nd \\\nnmae } }\\\n`;',
    });
  });

  test("get no false problem from an interpolation", () => {
    const queries = [
      "query A { user { ...F } } ${F}",
      "${F} ${G}\nquery B { user { id } }",
      "query ${name} { user { ${fields} } }",
      "query C($id: ID) { user(${args}) { id } }",
      'query D { a: user(id: ${id}) { id } b: user(id: "${id}") { na${me} ...${spread} } }',
      "query E(${variables}) { user(id: $id) ${selection} }",
      "query G($id: ${type}) { user(id: $id) @${directive} { ... on ${type} { id } } }",
    ];
    const folder = setUp(
      { "a.js": queries.map((query) => `gql\`${query}\`;`).join("\n") },
      {},
      { extends: ["graphql/recommended"] },
    );
    expect(folder.lint(["a.js"])).toMatchObject({ status: 0, problems: [] });
  });

  test("report a syntax error at its place, and the host is still linted", () => {
    const folder = setUp({ "a.js": "debugger;\ngql`{ user( }`;" }, { "no-debugger": "error", [FIELDS]: "error" });
    expect(folder.problems()).toEqual(["a.js:1:1 no-debugger", "a.js:2:13 null"]);
  });
});

describe("fixes", () => {
  const inString = (text) => `gql\`{ a(b: "${text}") }\``;
  test.each([
    ["`${c}\\n", "@", "\\`\\${c}\\\\n"],
    ["$", "@{", "\\${"],
    ["{", "$@", "$\\{"],
    ["", "$@{", "$\\{"],
    ["", "$@\\{", "$@\\{"],
    ["c", "\\x40${d}", "c${d}"],
  ])("write %j into the template text %j", (text, before, after) => {
    expectFixes("js", [[inString(before), inString(after)]], { "t/swap": ["error", "@", text] });
  });

  test("keep the host's line ends", () => {
    expectFixes("js", [["gql`{\r\nx }`", "gql`{\r\na\r\nb }`"]], { "t/swap": ["error", "x", "a\nb"] });
  });

  test("are dropped if they touch an interpolation", () => {
    const pairs = [["gql`{ b a }`", "gql`{ a b }`"], ["gql`{ b(c: ${c}) a }`"]];
    expectFixes("js", pairs, { "graphql/alphabetize": ["error", { selections: ["OperationDefinition"] }] });
  });

  test("are escaped for a script and for an attribute", () => {
    const pairs = [
      ["<script>f(X)</script>", '<script>f("<\\/script>")</script>'],
      ['<a onclick="f(X)">', '<a onclick="f(&quot;</script>&quot;)">'],
    ];
    expectFixes("html", pairs, { "t/swap": ["error", "X", '"</script>"'] }, ["js"]);
  });

  test("are escaped for each host around a nested region", () => {
    const pairs = [[`<script>${inString("@")}</script>`, `<script>${inString("\\`<\\/script>")}</script>`]];
    expectFixes("html", pairs, { "t/swap": ["error", "@", "`</script>"] });
  });
});

describe("a page", () => {
  test("has scripts, modules and event attributes, and other types are left alone", () => {
    expectAt(/debugger;/g, "no-debugger", {
      "a.html": lines(
        "<script>with (a) debugger;</script>",
        '<script type="module">import "a"; await b; debugger;</script>',
        '<a onclick="f(&quot;a&quot;); debugger; return false">',
        '<script type="text/template">debugger</script>',
      ),
    });
  });

  test("has JSON", () => {
    const scripts = ["application/ld+json", "importmap", "application/json"].map(
      (type) => `<script type="${type}">{"a": 1, "a": 2}</script>`,
    );
    expectAt(/"a": 2/g, "json/no-duplicate-keys", { "a.html": lines(...scripts) });
  });

  test("has styles for the language that takes .css", () => {
    const folder = setUp(
      { "a.html": "<p>red</p>\n<style>a { color: red }</style>" },
      { "t/swap": ["error", "red", "blue"] },
      {},
      ["css"],
    );
    expect(folder.problems()).toEqual(["a.html:2:19 t/swap"]);
  });

  const SCOPE_RULES = [
    "no-undef",
    "no-unused-vars",
    "no-global-assign",
    "no-redeclare",
    "prefer-const",
    "no-useless-assignment",
    "no-unassigned-vars",
  ];
  const problemsOf = (text, block) =>
    setUp({ "a.html": text }, Object.fromEntries(SCOPE_RULES.map((rule) => [rule, "error"])), block)
      .problems()
      .map((problem) => problem.slice("a.html:".length));

  test("shares its globals", () => {
    const page = lines(
      "<script>let count = 0, later; var both = 1; class Box {} function go() { return [count, later] }</script>",
      "<script>var both = 2, step = 1; console.log(both, step); step = 2; window.made = new Box(); /* global lib */</script>",
      '<script type="module">later = step + made + lib + out.value;</script>',
      '<form oninput="out.value = amount.value"><input name="amount"><output id="out"></output></form>',
      '<a onclick="count++; go(event)" href="javascript:jump()"></a>',
      "<script>function jump() {} function drop() {} document.write(`<a onclick='drop()'>`)</script>",
    );
    expect(problemsOf(page)).toEqual([]);
  });

  test("does not share what modules, handlers and other pages declare", () => {
    const page = lines(
      '<script type="module">const local = 1;</script>',
      '<a onclick="var inner = 1; return inner">',
      "<script>let fixed = 1; var idle = 1;</script>",
      "<script>idle = local + inner + fixed;</script>",
    );
    expect(problemsOf(page)).toEqual([
      "1:29 no-unused-vars",
      "3:13 prefer-const",
      "3:28 no-unused-vars",
      "4:16 no-undef",
      "4:24 no-undef",
    ]);
    expectAt(/go\(\);/g, "no-undef", {
      "a.html": "<script>function go() {}</script>",
      "b.html": "<script>go();</script>",
    });
  });

  test("gets no false problem from a server template, or from a script that does not parse", () => {
    const page = lines(
      "<script>const a = {{ a }}, b = 1; {{ call }}(a); {% if c %} alert(1); {% else %} alert(b); {% endif %}</script>",
      "<script>function {{ one }} {{ two }} broken() {}</script>",
      "<script>broken(missing);</script>",
    );
    expect(problemsOf(page, { languageOptions: { templateSyntax: true } })).toEqual(["3:16 no-undef"]);
  });

  test("may get globals from an external script, and give it some", () => {
    const script = "<script>function ready() { new Chart(); }</script>";
    const folder = project({
      "open.html": `<script src="chart.js"></script>${script}`,
      "closed.html": script,
      "piece.js": 'import { html } from "a"; html`<b onclick="go()"></b>`;',
    });
    expect(folder.lint().problems).toEqual(["closed.html:1:18 no-unused-vars", "closed.html:1:32 no-undef"]);
  });
});

test("directives of the host cover its regions, and those in a region work too", () => {
  expectAt(/nmae/g, FIELDS, {
    "a.html": lines(
      `<!-- eslint-disable ${FIELDS} -->`,
      "<script>gql`{ hidden }`</script>",
      "<!-- eslint-enable -->",
      "<script>",
      `// polyglint-disable-next-line ${FIELDS}`,
      "gql`{ hidden }`; gql`{",
      `  hidden # eslint-disable-line ${FIELDS}`,
      "  nmae",
      "  # polyglint-disable",
      "  hidden }`;",
      "gql`{ nmae }`;",
      "</script>",
    ),
  });
});

test("a region has the config of its host and of its virtual path", () => {
  const block = { files: ["b.js/*.graphql"], rules: { [FIELDS]: "off" } };
  expectAt(/nmae/g, FIELDS, { "a.js": "gql`{ nmae }`", "b.js": "gql`{ other }`" }, block);
});

test("--lang graphql finds a misspelt field in a document, a component and a page", () => {
  const files = {
    "a.graphql": "query A {\n  user { nmae }\n}",
    "b.tsx": "debugger;\nconst B = () => <Query q={gql`query B { user { nmae } }`} />;",
    "c.html": "<img>\n<script>\n  debugger; gql`query C { user { nmae } }`;\n</script>",
  };
  const { status, problems } = setUp(files, {}, { extends: ["recommended"] }).lint(["--lang", "graphql"]);
  expect(problems).toEqual([`a.graphql:2:10 ${FIELDS}`, `b.tsx:2:48 ${FIELDS}`, `c.html:3:34 ${FIELDS}`]);
  expect(status).toBe(1);
});

it("names the host's line in a message about a region", () => {
  const { results } = project({
    "a.html": '<p>\n<script type="application/json">\n{ "a": 1,\n"a": 2 }</script>',
  }).lint();
  expect(results[0].messages).toMatchObject([{ line: 4, message: expect.stringContaining("line 3") }]);
});
