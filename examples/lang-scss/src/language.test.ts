import { checkLanguage } from "@polyglint/core/testing";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { createLinter } from "polyglint";
import plugin, { css, scss } from "./index.js";

const bootstrap = path.dirname(createRequire(import.meta.url).resolve("bootstrap/package.json"));
const linterWith = (block, cwd = bootstrap) => createLinter({ cwd, config: [{ plugins: { scss: plugin }, ...block }] });
const problemsOf = (results) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map((m) => `${path.basename(filePath)}:${m.line} ${m.ruleId} ${m.message}`),
  );

it("keeps the language contract", () => {
  const shared = [
    "",
    "/* a */ a /* b */ > c { *zoom: 1; --d: { e: f }; g: url(//h/*i) !important };\r\n@j",
    "a { @b }\n@c d ",
  ];
  const sass = '// a\n@if($a){@return(1)}@else{ b: 1px { c: "#{"d" + $e}" }; $f: (g: 1, // h\n); @content }';
  const folder = path.join(bootstrap, "scss");
  const real = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".scss"));
  const samples = real.map((name) => ({ name, code: fs.readFileSync(path.join(folder, name), "utf8") }));
  expect(() => checkLanguage(css, shared)).not.toThrow();
  expect(() => checkLanguage(scss, [...shared, sass, ...samples])).not.toThrow();
});

it("lints Bootstrap with no crash and no false problem", async () => {
  const results = await (await linterWith({ extends: ["scss/all"] })).lintFiles(["scss"]);
  expect(results.length).toBeGreaterThan(80);
  expect(results.filter(({ fatalErrorCount }) => fatalErrorCount > 0)).toEqual([]);
  expect(problemsOf(results).filter((line) => /scss\/(no-un|function-returns)/.test(line))).toEqual([]);
});

it("finds a slip in one of Bootstrap's partials", async () => {
  const filePath = path.join(bootstrap, "scss/_badge.scss");
  const text = fs.readFileSync(filePath, "utf8").replace("$badge-color", "$badge-colour");
  const { messages } = await (await linterWith({ extends: ["scss/recommended"] })).lintText(text, { filePath });
  expect(messages.map(({ message }) => message)).toEqual(["$badge-colour is not defined here."]);
});

it("lints and fixes <style> elements", async () => {
  const linter = await linterWith({ extends: ["scss/all"] });
  const page = '<style>a,b { top: 0 !important }</style>\n<style lang="scss">a { top: $b }</style>';
  const result = await linter.lintText(page, { filePath: "page.html", fix: true });
  expect(result.output).toBe(page.replace("a,b", "a, b"));
  expect(result.messages).toMatchObject([
    { ruleId: "scss/no-important", language: "css", line: 1, column: 22 },
    { ruleId: "scss/no-undefined-variables", language: "scss", line: 2, column: 29 },
  ]);
});

it("places a syntax error, and obeys directives", async () => {
  const linter = await linterWith({ extends: ["scss/all"] });
  const lint = async (text) => (await linter.lintText(text, { filePath: "a.scss" })).messages;
  expect(await lint("a {\n  b\n}")).toMatchObject([{ fatal: true, line: 2, column: 3 }]);
  expect(await lint("// polyglint-disable-next-line scss/no-id-selectors\n#a { top: 0 }")).toEqual([]);
});
