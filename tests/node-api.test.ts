import { execFileSync } from "node:child_process";
import path from "node:path";
import { createLinter } from "../packages/cli/dist/index.js";
import { EXECUTABLE, project, ROOT } from "./support/project.js";

it("lints a text with a given config", async () => {
  const { root } = project({ "polyglint.config.json": { rules: { "no-debugger": 2 } } });
  const linter = await createLinter({ cwd: root, config: [{ rules: { "no-regex-spaces": 2 } }] });
  expect(await linter.lintText("debugger; /a  b/", { filePath: "a.js" })).toMatchObject({
    filePath: path.join(root, "a.js"),
    language: "js",
    messages: [{ ruleId: "no-regex-spaces", language: "js", line: 1, column: 11 }],
    errorCount: 1,
    fixableErrorCount: 1,
  });
  expect(await linter.lintText("/a  b/", { fix: true })).toMatchObject({ output: "/a {2}b/", messages: [] });
});

it("writes fixes only when asked, and never over a newer file", async () => {
  const { root, read, write } = project({ "a.js": "/a  b/;", "b.js": "/c  d/;" });
  const linter = await createLinter({ cwd: root });
  const results = await linter.lintFiles(["."], { fix: true });
  expect(read("a.js")).toBe("/a  b/;");
  write("b.js", "edited");
  await expect(linter.writeFixes(results)).rejects.toThrow(/b\.js was not fixed: it changed/);
  expect([read("a.js"), read("b.js")]).toEqual(["/a {2}b/;", "edited"]);
});

it("rejects a config with a mistake at once", async () => {
  await expect(createLinter({ config: [{ rules: { nope: 2 } }] })).rejects.toThrow(/Unknown rule "nope"/);
});

it("finds nothing wrong in the example project", () => {
  expect(execFileSync(process.execPath, [EXECUTABLE, "examples/bookshop"], { cwd: ROOT, encoding: "utf8" })).toBe("");
});
