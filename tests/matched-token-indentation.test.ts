import os from "node:os";
import { createLinter } from "../packages/cli/dist/index.js";

const linter = await createLinter({ cwd: os.tmpdir(), config: [{ rules: { "matched-token-indentation": "error" } }] });

async function linesOfProblems(filePath: string, text: string) {
  const { messages } = await linter.lintText(text, { filePath });
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages.map((message) => message.line);
}

it.each([
  ["a.js", "foo(bar(baz(\n  1,\n)));"],
  ["a.js", "foo(`\n  (\n  `);\n  `\n${a}`.b(c, {\n  });"],
  ["a.js", "foo('(', /[(]/, // {\n  1\n/* ] */);\nbar(/*\n */);"],
  ["a.jsx", "<a b='('>\n  :) {c(\n    1\n  )}\n  (\n</a>;"],
  ["a.json", '{\n  "a": ["]",\n  "{"]\n}'],
  ["a.jsonc", "{ // [\n  /* } */\n}"],
  ["a.graphql", '{\n  a(b: """\n    }\n    """) # {\n}'],
  ["a.js", "function f() {\n  gql`query {\n    a\n  }`;\n}"],
  ["a.js", "gql`\n  {\n    a(b: ${c(\n      1,\n    )})\n  }\n`;"],
  ["a.js", "gql`\\n{\\n a\\n }`;"],
  ["a.html", "<p>\n  <script>if (a) {\n    b();\n  }</script>\n</p>"],
])("accepts %s: %j", async (filePath, text) => {
  expect(await linesOfProblems(filePath, text)).toEqual([]);
});

const elses = (indentation: string) => `if (a) {\n${`${indentation}} else if (a) {\n`.repeat(30)}${indentation}}`;

it.each([
  ["a.js", "foo(\n  [\n  ])", [3], "foo(\n  [\n  ]\n)"],
  ["a.js", "foo(bar(\n  1\n  ));", [3, 3], "foo(bar(\n  1\n));"],
  ["a.js", "\tfoo({\r\n  a });", [2, 2], "\tfoo({\r\n  a\r\n\t});"],
  ["a.js", "{\n  /* a */ }", [2], "{\n/* a */ }"],
  ["a.js", elses("  "), [2], elses("")],
  ["a.tsx", "<a>\n  {b(\n)}\n</a>;", [3, 3], "<a>\n  {b(\n  )}\n</a>;"],
  ["a.ts", "interface A {\n  b: [\n    C,\n ];\n}", [4], "interface A {\n  b: [\n    C,\n  ];\n}"],
  ["a.json", '{\n  "a": [\n    1]\n  }', [3, 4], '{\n  "a": [\n    1\n  ]\n}'],
  ["a.jsonc", "[\n  1, // a\n  ]", [3], "[\n  1, // a\n]"],
  ["a.graphql", "{\n  a(\n    b: 1, )\n }", [3, 4], "{\n  a(\n    b: 1,\n  )\n}"],
  ["a.js", "gql`\n  {\n    a\n   }\n`;", [4], "gql`\n  {\n    a\n  }\n`;"],
  ["a.js", "gql`\r\n  {\r\n    a }\r\n`;", [3], "gql`\r\n  {\r\n    a\r\n  }\r\n`;"],
  ["a.html", "<script>\n  f(\n    1);\n</script>", [3], "<script>\n  f(\n    1\n  );\n</script>"],
])("fixes %s: %j", async (filePath, text, lines, fixed) => {
  expect(await linesOfProblems(filePath, text)).toEqual(lines);
  expect(await linter.lintText(text, { filePath, fix: true })).toMatchObject({ output: fixed, messages: [] });
});

it("names the opener's line in the file", async () => {
  const { messages } = await linter.lintText("\n\ngql`\n  {\n    a\n}\n`;", { filePath: "a.js" });
  expect(messages).toMatchObject([
    {
      message: "The line of this `}` has no indentation, but its opening bracket is on line 4, which has 2 spaces.",
      column: 1,
    },
  ]);
});
