import { codesOf, editor, rangeOf } from "../support/editor.js";

const ALL = rangeOf(0, 0, 99, 0);

it("offers a fix, a suggestion and all fixes at once, for the version that it saw", async () => {
  const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
  const config = { rules: { "prefer-const": 2, "no-var": 2, "no-useless-escape": 1 } };
  const { open, actions, after } = await editor({ "polyglint.config.json": config }, { capabilities });
  const page = (script) => `<p>😀</p>\r\n<script type="module">\r\n${script}\r\n</script>`;
  await open("a.html", page('var a = "\\d";'));

  const [fix] = await actions("a.html", rangeOf(2, 1), ["quickfix"]);
  expect(fix).toMatchObject({ kind: "quickfix", isPreferred: true, diagnostics: [{ code: "no-var" }] });
  expect(fix.edit.documentChanges[0].textDocument.version).toBe(1);
  expect(after("a.html", fix)).toBe(page('let a = "\\d";'));
  const offered = await actions("a.html", rangeOf(2, 9));
  expect(offered.map((action) => after("a.html", action))).toContain(page('var a = "d";'));

  for (const only of ["source", "source.fixAll", "source.fixAll.polyglint"]) {
    const all = await actions("a.html", rangeOf(0, 0), [only]);
    expect(all.map((action) => [action.kind, after("a.html", action)])).toEqual([
      ["source.fixAll.polyglint", page('const a = "\\d";')],
    ]);
  }
  expect(await actions("a.html", ALL, ["source.fixAll.eslint", "refactor"])).toEqual([]);
});

it("explains a rule on hover as --explain does", async () => {
  const { open, hover, run } = await editor({});
  await open("a.js", "\ndebugger;");
  expect((await hover("a.js", 1, 3)).contents.value).toBe(run(["--explain", "no-debugger"]).stdout);
  expect(await hover("a.js", 0, 0)).toBeNull();
});

describe("disabling a rule", () => {
  const files = {
    "polyglint.config.mjs": `
      const ini = {
        files: ["*.ini"],
        commentSyntax: [{ open: ";" }],
        parse(text) {
          const all = (pattern) => [...text.matchAll(pattern)].map(({ 0: whole, 1: value, index }) =>
            ({ type: "Line", value, range: [index, index + whole.length] }));
          const ast = { type: "File", lines: all(/^(\\w.*)/gm), range: [0, text.length] };
          return { ast, visitorKeys: { File: ["lines"], Line: [] }, comments: all(/;(.*)/g) };
        },
      };
      const report = (type) => ({ create: (context) => ({ [type]: (node) => context.report({ node, message: "No." }) }) });
      const top = { create: (context) => ({ Program(node) {
        if (context.filename.endsWith("top.js")) context.report({ loc: { line: 1, column: 0 }, message: "No." });
      } }) };
      export default {
        plugins: { ini: { languages: { ini }, rules: { line: report("Line") } }, p: { rules: { top } } },
        languageOptions: { globals: { gql: false, html: false } },
        rules: { "no-undef": 2, "ini/line": 2, "p/top": 2, "graphql/no-anonymous-operations": 2,
          "html/no-duplicate-attrs": 2, "json/no-duplicate-keys": 2 },
      };`,
  };
  const [UNDEF, ANONYMOUS, ATTRS, KEYS] = [
    "no-undef",
    "graphql/no-anonymous-operations",
    "html/no-duplicate-attrs",
    "json/no-duplicate-keys",
  ];
  const NEXT = "polyglint-disable-next-line";

  // What the edit adds stands between « and ».
  const cases = {
    "plain.js": `{\r\n«\t// ${NEXT} ${UNDEF}\r\n»\ta;\r\n}`,
    "extended.js": `// eslint-disable-next-line eqeqeq«, ${UNDEF}» -- why\na;`,
    "same-line.js": `a; /* eslint-disable-line eqeqeq«, ${UNDEF}» */`,
    "children.jsx": `<p>\n«  {/* ${NEXT} ${UNDEF} */}\n»  {a}\n</p>;`,
    "attribute.jsx": `<p\n«  // ${NEXT} ${UNDEF}\n»  id={a}\n/>;`,
    "hole.js": `«// polyglint-disable ${UNDEF}\n»gql\`\n  query A { b }\n  \${a}\n\`;\n«// polyglint-enable ${UNDEF}\n»`,
    "top.js": "«// polyglint-disable p/top\n»1;\n«// polyglint-enable p/top\n»",
    "plain.graphql": `«# ${NEXT} ${ANONYMOUS}\n»{ a }`,
    "region.ts": `gql\`\r\n«  # ${NEXT} ${ANONYMOUS}\r\n»  { a }\r\n\`;`,
    "short-region.ts": `«// ${NEXT} ${ANONYMOUS}\n»gql\`{ a }\`;`,
    "plain.html": `<div>\n«  <!-- ${NEXT} ${ATTRS} -->\n»  <p id id></p>\n</div>`,
    "tag.html": `«<!-- polyglint-disable ${ATTRS} -->\n»<div id\n  id>\n«  <!-- polyglint-enable ${ATTRS} -->\n»  <p></p>\n</div>`,
    "script.html": `<script>\n«  // ${NEXT} ${UNDEF}\n»  a;\n</script>`,
    "short-script.html": `«<!-- ${NEXT} ${UNDEF} -->\n»<script>a;</script>`,
    "nested.html": `<script>\ngql\`\n«# ${NEXT} ${ANONYMOUS}\n»{ a }\`;\n</script>`,
    "data.html": `«<!-- polyglint-disable ${KEYS} -->\n»<script type="application/json">\n{ "a": 1, "a": 2 }\n</script>«\n<!-- polyglint-enable ${KEYS} -->»`,
    "plain.jsonc": `{ "a": 1,\n«  // ${NEXT} ${KEYS}\n»  "a": 2 }`,
    "plugin.ini": `«; ${NEXT} ini/line\n»a=1`,
  };

  it("writes the comment of the place, which silences the problem and parses", async () => {
    const { open, edit, actions, after } = await editor(files);
    for (const [name, marked] of Object.entries(cases)) {
      const problems = (await open(name, marked.replace(/«[^»]*»/g, ""))).filter(({ code }) => code);
      expect(problems, name).toHaveLength(1);
      const action = (await actions(name, problems[0].range)).find(({ title }) => title.startsWith("Disable"));
      const text = action && after(name, action);
      expect.soft(text, name).toBe(marked.replace(/[«»]/g, ""));
      const left = (await edit(name, text ?? "")).filter(({ message }) => !message.includes("eqeqeq"));
      expect.soft(left, name).toEqual([]);
    }
  });

  it("offers none in strict JSON, for a syntax error, or where comments configure nothing", async () => {
    const { open, actions } = await editor(files);
    expect(codesOf(await open("a.json", '{ "a": 1,\n"a": 2 }'))).toEqual([KEYS]);
    expect(codesOf(await open("a.js", "if ("))).toEqual(["syntax"]);
    expect([await actions("a.json", ALL), await actions("a.js", ALL)]).toEqual([[], []]);

    const strict = await editor(files, { args: ["--no-inline-config"] });
    expect(codesOf(await strict.open("a.js", "a;"))).toEqual([UNDEF]);
    expect(await strict.actions("a.js", ALL)).toEqual([]);
  });
});
