import fs from "node:fs";
import path from "node:path";
import { project } from "./support/project.js";

const withConfig = (...blocks) => ({ "polyglint.config.mjs": `export default ${JSON.stringify(blocks)};` });
const recommended = withConfig({ extends: ["css/recommended"] });
const INVALID = "css/no-invalid-properties";

it("is off until a config names it", () => {
  const files = { "a.css": "p {", "a.js": "export const a = globalThis.css`heigth: 0;`;" };
  expect(project({ ...withConfig({ extends: ["recommended"] }), ...files }).lint()).toMatchObject({
    status: 0,
    problems: [],
  });
  expect(project({ ...recommended, ...files }).lint()).toMatchObject({
    status: 1,
    problems: ["a.css:1:3 null", `a.js:1:33 ${INVALID}`],
  });
});

it("only warns with no config, and leaves templates and built files alone", () => {
  const { status, problems } = project({
    "a.css": "p { heigth: 0 }",
    "b.css": "p {",
    "c.js": 'import { css } from "lit";\nexport const a = css`p {`;',
    "jekyll.css": "---\n---\np { top: {{ site.top }} }",
    "packed.css": "p{heigth:0}".repeat(100),
  }).lint();
  expect({ status, problems }).toEqual({
    status: 0,
    problems: [`a.css:1:5 ${INVALID}`, "b.css:1:3 null", "c.js:2:24 null"],
  });
});

it("is quiet on what tools and frameworks add", () => {
  const { problems } = project({
    ...recommended,
    "three.css": "@tailwind base;\n@layer base { h1 { @apply text-xl md:p-1; @screen md { top: theme(spacing.1) } } }",
    "four.css": `@import "tailwindcss" source("../src");\n@plugin "daisyui" { themes: light --default; }
      @import "./more.css" layer(base);\n@theme inline { --font-*: initial; @keyframes a { to { top: 0 } } }
      @utility tab-* { tab-size: --value(--tab-*, [integer]); @variant dark { color: --alpha(red / 5%) } }`,
    "a.module.css": `@value small from "./b.css";\n@media small { :global(.a) :local .b { composes: c d from global } }
      @keyframes :global(spin) { to { top: 0 } }\n:export { gap: 1 }`,
    "post.css":
      "$gap: 1px;\n@custom-media --md (width > 1px);\n@media (--md) { .a { &_b { @mixin hover { top: rem(2px) } } } }",
    "vue.css": ".a :deep(.b), :slotted(p) { color: v-bind('theme.tone'); top: calc(v-bind(top) * 1px) }",
    "old.css": `* html .a { *zoom: 1; _height: 1%; cursor: hand; width: expression(a > 1 ? "1px" : "auto");
      filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='#80000000', GradientType=0);
      background: -webkit-gradient(linear, 0 0, 0 100%, from(red), to(blue)); -ms-filter: "alpha(opacity=5)" }
      @-ms-viewport { width: device-width }\n@-moz-document url-prefix() { p { top: 0 } }\n@media \\0screen { p { top: 0 } }`,
  }).lint();
  expect(problems).toEqual([]);
});

describe("a template in JavaScript", () => {
  const linesOf = (code) =>
    project({ ...recommended, "a.tsx": code })
      .lint()
      .problems.map((problem) => Number(problem.split(":")[1]));

  it("is found by its tag or comment", () => {
    const tags = [
      "css",
      "lit.css",
      "css.global",
      "styled.p<Props>",
      "styled(A).attrs({})",
      "createGlobalStyle",
      "/* css */",
    ];
    const code = [
      ...tags.map((tag) => `a = ${tag}\`heigth: 0\`;`),
      "keyframes`to { heigth: 0 }`;",
      "other`heigth: 0`;",
    ];
    expect(linesOf(code.join("\n"))).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  it("is linted around its holes", () => {
    const holes = [
      "${a}",
      "${a};",
      "${a} ${b}",
      "${a}: 0;",
      "margin-${a}: 0;",
      "top: -${a}px ${b};",
      "${A}:hover &, ${B} { top: 0 }",
      "${a} { ${b} }",
      "@media ${a} { top: 0 }",
      "${a}% { top: 0 }",
      "top: 0; // it's ${a}",
      "${a}\n@media print { top: 0 }",
    ];
    const lines = holes.flatMap((hole) => [hole, "heigth: ${a};"]).join("\n");
    const expected = lines.split("\n").flatMap((line, index) => (line.startsWith("heigth") ? index + 1 : []));
    expect(linesOf(`styled.p\`${lines}\``)).toEqual(expected);
  });

  it("is left alone if it is for React Native", () => {
    expect(linesOf('import styled from "styled-components/native";\nstyled.View`padding-horizontal: 1px;`')).toEqual(
      [],
    );
  });

  it("leaves GraphQL beside it working, and can be linted alone", () => {
    const { lint } = project({
      ...withConfig({ rules: { [INVALID]: "error", "graphql/no-anonymous-operations": "error" } }),
      "a.js": "css`heigth: 0`;\ngql`query { a }`;",
      "b.js": "css`heigth: 0`;",
    });
    const [css, graphql] = [
      [`a.js:1:5 ${INVALID}`, `b.js:1:5 ${INVALID}`],
      ["a.js:2:5 graphql/no-anonymous-operations"],
    ];
    expect(lint().problems).toEqual([css[0], ...graphql, css[1]]);
    expect(lint(["--lang", "css"]).problems).toEqual(css);
    expect(lint(["--lang", "graphql"]).problems).toEqual(graphql);
  });
});

it("does not parse a file for its styles in a run for another language", () => {
  const { lint } = project({ "a.js": "css`top: 0`; (" });
  expect(lint(["--lang", "graphql"]).results.flatMap(({ messages }) => messages)).toEqual([]);
});

it("gives way to a plugin's language of the same name", () => {
  const { problems, stderr } = project({
    "polyglint.config.mjs": `const parse = (text) => ({ ast: { type: "Sheet", range: [0, text.length] }, visitorKeys: {} });
      const any = { create: (context) => ({ Sheet: (node) => context.report({ node, message: "Seen." }) }) };
      const plugins = { mine: { languages: { css: { files: ["**/*.css"], parse } }, rules: { any } } };
      export default [{ plugins, extends: ["auto"], rules: { "mine/any": "error" } }];`,
    "a.css": "p { heigth: 0 }",
  }).lint(["a.css"]);
  expect({ problems, stderr }).toEqual({ problems: ["a.css:1:1 mine/any"], stderr: "" });
});

it("obeys directives", () => {
  const { problems } = project({
    ...recommended,
    "a.css": `p {\n/* polyglint-disable-next-line ${INVALID} */\nheigth: 0;\nwidht: 0 }`,
    "b.js": "css`heigth: 0; // eslint-disable-line\n`",
  }).lint();
  expect(problems).toEqual([`a.css:4:1 ${INVALID}`]);
});

describe.each(["\n", "\r\n", "\r"])("with the line end %j", (lineEnd) => {
  const ENCODINGS = {
    "utf-8": (text) => Buffer.from(text),
    "utf-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
    "utf-16le": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "utf-16be": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    "iso-8859-1": (text) => Buffer.from(text, "latin1"),
  };

  it("gives the same problems and fixes in every encoding", () => {
    const bytesOf = (name, imports) => {
      const lines = [`@charset "${name.split(" ")[0]}";`, ...imports, ".é { content: 'ü\\", "'; heigth:", "0 }", ""];
      return ENCODINGS[name](lines.join(lineEnd));
    };
    const names = Object.keys(ENCODINGS);
    const files = names.map((name, index) => [`${index}.css`, bytesOf(name, ['@import "é";', '@import "é";'])]);
    const { lint, root } = project({ ...recommended, ...Object.fromEntries(files) });
    expect(lint().problems).toEqual(
      files.flatMap(([file]) => [`${file}:3:1 css/no-duplicate-imports`, `${file}:5:4 ${INVALID}`]),
    );
    lint(["--fix"]);
    expect(files.map(([file]) => fs.readFileSync(path.join(root, file)))).toEqual(
      names.map((name) => bytesOf(name, ['@import "é";'])),
    );
  });
});

it("runs every rule at the limit of nesting", () => {
  const rules = {
    "css/use-baseline": 1,
    "css/use-layers": 1,
    "css/prefer-logical-properties": 1,
    "css/font-family-fallbacks": 1,
  };
  const nest = (open, middle, close) => open.repeat(499) + middle + close.repeat(499);
  const { results } = project({
    ...withConfig({ extends: ["css/recommended"], rules }),
    "blocks.css": nest("@supports (a: b) {", "p { heigth: 0 }", "}"),
    "values.css": `p { heigth: 0; font: ${nest("var(--a, ", "0", ")")}; order: ${nest("calc(", "0", ")")} }`,
  }).lint(["blocks.css", "values.css"]);
  for (const { messages } of results)
    expect(messages.filter(({ severity }) => severity === 2)).toMatchObject([{ ruleId: INVALID }]);
});

it("is proposed by --init where there is CSS", () => {
  const configFor = (files) => {
    const { run, root, read } = project(files);
    run(["--init"]);
    return read(fs.readdirSync(root).find((name) => name.startsWith("polyglint.config")));
  };
  expect(configFor({ "a.js": "styled.p`top: 0`" })).toContain("css/auto");
  expect(configFor({ "a.js": "run()" })).not.toContain("css/auto");
});
