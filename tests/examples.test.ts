import { checkLanguage } from "@polyglint/core/testing";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { project, ROOT } from "./support/project.js";

const pluginFile = (name) => path.join(ROOT, "examples", name, "plugin.js");
const configWith = (name, block) =>
  `import plugin from "${pathToFileURL(pluginFile(name))}"; export default [{ plugins: { x: plugin }, ...${JSON.stringify(block)} }];`;

it("runs one rule in every language", () => {
  const { lint } = project({
    "polyglint.config.mjs": configWith("forbidden-words", { rules: { "x/no-forbidden": "error" } }),
    "src/a.graphql": "# FIXME\n{ fixme }",
    "src/b.html": "<!-- fixme -->\n<script>/* xxx */</script>",
    "src/c.jsonc": "{} // a fixme",
    "src/d.ts": "// prefixme\n// fixme",
  });
  const places = ["a.graphql:1:3", "b.html:1:6", "b.html:2:12", "c.jsonc:1:9", "d.ts:2:4"];
  expect(lint(["src"]).problems).toEqual(places.map((place) => `src/${place} x/no-forbidden`));
});

it("lints the TypeScript compiler's tree", async () => {
  const { lint } = project({
    "polyglint.config.mjs": configWith("typescript-tree", {
      files: ["*.ts"],
      language: "tsc",
      rules: { "x/no-enums": 2 },
    }),
    "a.ts": "/** An enum. */\nexport enum A { B }",
    "b.ts": "let a = ;",
  });
  expect(lint(["a.ts", "b.ts"]).problems).toEqual(["a.ts:2:13 x/no-enums", "b.ts:1:9 null"]);

  const { default: plugin } = await import(pluginFile("typescript-tree"));
  const code = fs.readFileSync(path.join(ROOT, "packages/core/src/source/source-code.ts"), "utf8");
  expect(() => checkLanguage(plugin.languages.tsc, [{ code, filename: "a.ts" }])).not.toThrow();
  expect(fs.readFileSync(pluginFile("typescript-tree"), "utf8").split("\n").length).toBeLessThan(60);
});
