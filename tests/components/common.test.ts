import { project } from "../support/project.js";
import { configured, on, problemsIn } from "./support.js";

const FILES = {
  "A.vue": `<template>\n<img\n  :src="a // é\n" @click="\n  b == NaN\n">\n</template>\n<script setup lang="ts">\nconst a = 1, c = 2\nlet b\n</script>\n`,
  "B.svelte": `<script lang="ts">\nconst a = 'é', c = 2\n</script>\n{#each a\n  as b // it's\n}\n<img src={b == NaN}>\n{/each}\n`,
  "c.astro": `---\nconst a = 'é', c = 2 // it's\n---\n{\n  // it's\n  a == NaN && <img>\n}\n`,
};
const mapFiles = (change) => Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, change(text)]));

it("reaches components only where a config asks for them", () => {
  const filesOf = (config) =>
    project({ ...FILES, "d.js": "", "polyglint.config.mjs": `export default ${config}` }).lint().files;
  expect(filesOf(`{ extends: ["recommended", "html/a11y"] }`)).toEqual(["d.js", "polyglint.config.mjs"]);
  expect(filesOf(`{ extends: ["recommended", "html/components"] }`)).toHaveLength(5);
});

it("only warns with no config, with the tuning of `auto` for TypeScript", () => {
  const { lint } = project({
    "A.vue": `<script lang="ts">\nexport const a: any = missing;\ndebugger;\n</script>`,
    "B.svelte": "{",
  });
  const { status, problems } = lint();
  expect(problems).toEqual(["A.vue:3:1 no-debugger", "B.svelte:1:1 null"]);
  expect(status).toBe(0);
});

it.each([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("finds the same problems with %s", (_, change) => {
  const { problems } = configured(FILES).lint();
  expect(problems).toHaveLength(10);
  expect(configured(mapFiles(change)).lint().problems).toEqual(problems);
});

it("obeys directives in markup, in scripts and in expressions", () => {
  const text = `<script setup>
// eslint-disable-next-line no-unused-vars
const a = 1;
</script>
<template>
  <!-- eslint-disable-next-line no-undef, html/require-img-alt -->
  <img :src="b">
  {{ c /* polyglint-disable-line no-undef */ }} {{ d }}
</template>`;
  expect(problemsIn("A.vue", text)).toEqual(["8 no-undef d"]);
});

it("lets a script's directive cover the template's code, but not its markup", () => {
  const text = "<img src={a}>\n<script>\n/* polyglint-disable */\n</script>";
  expect(problemsIn("A.svelte", text)).toEqual(["1 html/require-img-alt <img"]);
});

it("lints styles, in which the component's code is a hole", () => {
  const rules = on("css/no-invalid-properties");
  const vue = '<template><p style="widht: 0" /></template>\n<style>:deep(a) { top: v-bind(a); colr: red }</style>';
  expect(problemsIn("A.vue", vue, rules)).toEqual([
    "1 css/no-invalid-properties widht",
    "2 css/no-invalid-properties colr",
  ]);
  const svelte = '<p style="top: {1}px; heigth: 0" /><p style={"a"} /><style lang="scss">a { colr: $b }</style>';
  expect(problemsIn("A.svelte", svelte, rules)).toEqual(["1 css/no-invalid-properties heigth"]);
});

it("applies layout rules to a script's last statement, and not to what joins the code", () => {
  const rules = on("semi indent no-trailing-spaces eol-last padded-blocks arrow-parens block-spacing curly");
  const text = `<script>\nconst a = [];\nexport const b = 1\n  </script>\n{#each a as c}{#if c}{  b  }{/if}{/each}`;
  expect(problemsIn("A.svelte", text, rules)).toEqual([expect.stringMatching(/^3 semi/)]);
});

it("counts the GraphQL in a component among the documents, even where components are not linted", () => {
  const { lint } = project({
    ".polyglintrc.json": {
      extends: ["graphql/recommended"],
      languageOptions: { schema: "s.graphql", documents: ["src/**"] },
    },
    "s.graphql": "type Query { a: Int }",
    "src/A.svelte": "<script>const a = gql`fragment A on Query { a }`;</script>{a}",
    "src/b.astro": "---\nconst b = gql`fragment B on Query { a }`;\n---",
    "src/c.graphql": "query C { ...A ...B ...D }",
  });
  expect(lint(["src"]).problems).toEqual(["src/c.graphql:1:24 graphql/known-fragment-names"]);
});

it.each([
  ["A.vue", (depth) => `<template>${'<b v-for="a in 1" slot-scope="{}" #c="{}">'.repeat(depth - 1)}{{ 1 === NaN }}`],
  ["A.svelte", (depth) => `${"{#await 1 then}".repeat(depth)}{1 === NaN}${"{/await}".repeat(depth)}`],
  ["a.astro", (depth) => `${"{() => <b>".repeat(depth / 2)}{1 === NaN}${"</b>}".repeat(depth / 2)}`],
])("lints %s down to the limit of nesting, and names the limit beyond it", (name, nested) => {
  const rules = { "html/no-parse-errors": "off", "no-empty-pattern": "off" };
  expect(problemsIn(name, nested(300), rules)).toContain("1 use-isnan 1 === NaN");
  expect(problemsIn(name, nested(302), rules)).toEqual([expect.stringContaining("the limit of 300 levels")]);
});
