import fs from "node:fs";
import path from "node:path";
import { project } from "./support/project.js";

const fenced = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const withCode = (files, block = {}) =>
  project({ "polyglint.config.json": { extends: ["recommended", "markdown/code"], ...block }, ...files });

describe("with no config", () => {
  it("warns of faults, and leaves fenced code alone", () => {
    const { status, results, problems } = project({
      "a.md": `# Shop\n\n### Prices\n\n[Orders](#orders)\n\n${fenced("js", "debugger; )")}`,
      "deep.markdown": ">".repeat(100_000),
    }).lint();
    expect(problems).toEqual(["a.md:5:1 markdown/no-missing-link-fragments", "deep.markdown:1:1001 null"]);
    expect(results.map(({ errorCount }) => errorCount)).toEqual([0, 0]);
    expect(status).toBe(0);
  });

  it("keeps the errors of other languages", () => {
    expect(project({ "a.md": "# Shop\n", "a.js": "debugger;\n" }).lint().status).toBe(1);
  });

  it("is quiet on the syntax of site generators", () => {
    const page = [
      "+++\ntags = [['a'], ['b']]\n+++",
      "{% assign cell = rows[row][column] %} [Docs]({{ '/docs' | relative_url }})",
      "{{< highlight go >}}\n##not a heading\n{{< /highlight >}}",
      "::: tip Mind the [gap][]\nText\n:::",
      ":::note[A title]\nText\n:::",
      "[[toc]] [[Page|Title]] ![[picture.png]]",
      "> [!WARNING]\n> Hot",
      '!!! note "Title"\n\n    ## Inside\n\n[Go](#inside)',
      "[`Cart`][shop.Cart], [shop.Cart.total][] and [Cart]",
    ];
    expect(project({ "a.md": page.join("\n\n") }).lint()).toMatchObject({ files: ["a.md"], problems: [] });
  });

  it("obeys directives in comments", () => {
    const text = "<!-- polyglint-disable-next-line markdown/no-empty-links -->\n[a]()\n[b]()\n";
    expect(project({ "a.md": text }).lint().problems).toEqual(["a.md:3:1 markdown/no-empty-links"]);
  });

  it("works without the native parser", () => {
    const folder = project({ "a.md": "# Shop\n\n[a]()\n" });
    const { problems } = folder.lint(["a.md"], { env: { NODE_OPTIONS: "--no-addons" } });
    expect(problems).toEqual(["a.md:3:1 markdown/no-empty-links"]);
  });
});

it("takes no file under a config that does not name it", () => {
  const folder = project({ "polyglint.config.mjs": 'export default { extends: ["recommended"] };', "a.md": "[a]()" });
  expect(folder.lint().files).toEqual(["polyglint.config.mjs"]);
});

describe.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("in %s", (_, encode) => {
  const TEXT =
    "---\ntitle: Café\n---\n\n##Menü\n\nCafé [a]() **b **c\n\n> ```js\n> function f(é) {\n>   var ü = 1; f(ü);\n> }\n> ```\n";
  const FIXED = TEXT.replace("##", "## ").replace("**b **", "**b** ").replace("var", "let");
  const ENDS = Object.entries({ "cr.md": "\r", "crlf.md": "\r\n", "lf.md": "\n" });

  it("reports and fixes the same with every line end", () => {
    const files = Object.fromEntries(ENDS.map(([name, end]) => [name, encode(TEXT.replaceAll("\n", end))]));
    const folder = withCode(files, {
      extends: ["markdown/recommended", "markdown/code"],
      rules: { "no-var": "error" },
    });
    const expected = [
      "5:1 markdown/no-missing-atx-heading-space",
      "7:6 markdown/no-empty-links",
      "7:15 markdown/no-space-in-emphasis",
      "11:5 no-var",
    ];
    expect(folder.lint(["*.md"]).problems).toEqual(ENDS.flatMap(([name]) => expected.map((each) => `${name}:${each}`)));
    folder.lint(["*.md", "--fix"]);
    for (const [name, end] of ENDS)
      expect(fs.readFileSync(path.join(folder.root, name))).toEqual(encode(FIXED.replaceAll("\n", end)));
  });
});

describe("markdown/code", () => {
  it("finds the language by its name or extension, and asks for no whole program", () => {
    const text = [
      fenced("JavaScript title=a", "const unused = elsewhere; debugger;"),
      fenced("ts{1}", "let a: number; debugger;"),
      fenced("json", '{ "a": 1, "a": 2 }'),
      fenced("html", "<html><script>debugger</script></html>"),
      fenced("js", "a b"),
      fenced("sh", "debugger"),
      fenced("", "debugger"),
      `<!-- eslint-skip -->\n\n${fenced("js", "a b")}`,
    ].join("");
    expect(withCode({ "a.md": text }).lint(["a.md"]).problems).toEqual([
      "a.md:2:27 no-debugger",
      "a.md:5:16 no-debugger",
      "a.md:8:11 json/no-duplicate-keys",
      "a.md:11:15 no-debugger",
      "a.md:14:2 null",
    ]);
  });

  it("checks GraphQL examples against the schema, each by itself", () => {
    const examples = [
      "query A { me { ...Rest } }",
      "query A { me { nmae } }",
      "fragment B on User { name }",
      "type User { age: Int }",
    ];
    const folder = withCode(
      {
        "schema.graphql": "type Query { me: User } type User { name: String }",
        "a.md": examples.map((code) => fenced("graphql", code)).join(""),
      },
      { languageOptions: { schema: "schema.graphql" } },
    );
    expect(folder.lint(["a.md"]).problems).toEqual(["a.md:5:16 graphql/fields-on-correct-type"]);
  });

  /** The text after a plugin's rule has replaced `from` by `to` once, in the plugin's language `recipe`. */
  function swapped(text, from, to) {
    const config = `
      const [from, text] = ${JSON.stringify([from, to])};
      let isDone = false;
      const swap = { meta: { fixable: "code" }, create: (context) => ({ Recipe() {
        const start = context.sourceCode.text.indexOf(from);
        const range = [start, start + from.length];
        if (!isDone) context.report({ range, message: "swap", fix: () => ({ range, text }) });
        isDone = true;
      } }) };
      const parse = (text) => ({ ast: { type: "Recipe", range: [0, text.length] }, visitorKeys: { Recipe: [] } });
      export default {
        plugins: { t: { rules: { swap }, languages: { recipe: { files: ["*.rcp"], parse } } } },
        extends: ["markdown/code"],
        rules: { "t/swap": "error" },
      };`;
    const folder = project({ "polyglint.config.mjs": config, "a.md": text });
    expect(folder.lint(["a.md", "--fix"]).stderr).toBe("");
    return folder.read("a.md");
  }

  it.each([
    ["adds lines", "> - ```rcp\n>   a\n>   ```", "a", "b\n\nc", "> - ```rcp\n>   b\n>\n>   c\n>   ```"],
    ["adds a last line", "> ```recipe\n> a\n> ```", "a\n", "a\nb\n", "> ```recipe\n> a\n> b\n> ```"],
    ["deletes a line", "> ~~~rcp\n> a\n> b\n> ~~~", "a\n", "", "> ~~~rcp\n> b\n> ~~~"],
    ["joins lines", "1. ```rcp\n   a\n   b\n   ```", "\n", " ", "1. ```rcp\n   a b\n   ```"],
    ["keeps an empty line", "- ```rcp\n  a\n\n  b\n  ```", "\nb", "\nc", "- ```rcp\n  a\n\n  c\n  ```"],
    ["deletes an empty line", "- ```rcp\n\n  b\n  ```", "\n", "", "- ```rcp\n  b\n  ```"],
    ["changes a line after a tab", ">```rcp\n>\ta\n>```", "a", "b", ">```rcp\n>\tb\n>```"],
    ["has no closing fence", "> ```rcp\n> a\n\nText", "a", "b\nc", "> ```rcp\n> b\n> c\n\nText"],
  ])("applies a fix that %s", (_, text, from, to, expected) => {
    expect(swapped(text, from, to)).toBe(expected);
  });

  it.each([
    ["end the fence", "a", "b\n```\nc"],
    ["join the closing fence to the code", "a\n", "b"],
  ])("drops a fix that would %s", (_, from, to) => {
    expect(swapped(fenced("rcp", "a"), from, to)).toBe(fenced("rcp", "a"));
  });
});
