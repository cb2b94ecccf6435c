import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { blocksOf, CONFIGS, PAGES } from "../support/docs.js";
import { exec } from "../support/install.js";
import { EXECUTABLE, project, ROOT } from "../support/project.js";

const blockWith = (page, part) => blocksOf(page).find(({ text }) => text.includes(part));

/** A repository that has what the samples name, with the built packages installed and `lint` on the path. */
function repository(files = {}) {
  const folder = project({
    ".gitignore": "node_modules\nreports",
    "package.json": { type: "module" },
    "schema.graphql": "type Query { a: Int }",
    "src/a.js": "export const a = 1;\n",
    ...files,
  });
  const { root } = folder;
  const bin = path.join(root, "node_modules/.bin");
  fs.mkdirSync(bin, { recursive: true });
  fs.symlinkSync(path.join(ROOT, "packages/cli"), path.join(root, "node_modules/polyglint"));
  fs.symlinkSync(path.join(ROOT, "packages"), path.join(root, "node_modules/@polyglint"));
  for (const name of ["lint", "polyglint"]) {
    fs.writeFileSync(path.join(bin, name), `#!/bin/sh\nexec node "${EXECUTABLE}" "$@"`, { mode: 0o755 });
  }
  const env = { ...process.env, PATH: bin + path.delimiter + process.env.PATH };
  const shell = (script) => spawnSync("sh", ["-ec", script], { cwd: root, env, encoding: "utf8" });
  const { status } = shell(`git init -q; git config user.name test; git config user.email test@example.com
    git config core.hooksPath .git/hooks; git add .; git commit -qm Start; git update-ref refs/remotes/origin/main HEAD`);
  expect(status).toBe(0);
  return { ...folder, shell };
}

it("prints the README's report for the README's command", () => {
  const [, command] = /&& (node .+?) +#/.exec(blockWith("README.md", "pnpm@10 install").text);
  expect(exec(ROOT, "sh", "-c", `NO_COLOR=1 ${command}`).trim()).toBe(blocksOf("README.md")[0].text.trim());
});

it.each(CONFIGS)("lints with the $language config in $page", ({ language, text }) => {
  const { lint } = repository({
    [`polyglint.config.${language}`]: text,
    "eslint.config.js": "export default [{ rules: { eqeqeq: 2 } }];",
    "server/schema.graphql": "type Query { a: Int }",
    "src/b.graphql": "{ b }",
    "templates/a.njk": "<img {{ attributes }}><img>",
    "deploy/a.json": '{ "a": 1, "a": 2 }',
    "schemas/deploy.json": { type: "array" },
  });
  const { status, problems } = lint();
  expect(status).toBe(1);
  expect(problems.filter((problem) => problem.endsWith(" null"))).toEqual([]);
});

// Watch mode never ends, and has tests of its own.
const commands = PAGES.flatMap(blocksOf).filter(
  ({ language, text }) => language === "sh" && /^lint (?!--watch)/.test(text),
);
it.each(commands)("runs the commands in $page: $text", ({ text }) => {
  const { shell, write } = repository();
  expect(shell(text).status).toBe(0);
  write("src/a.js", "debugger;");
  const { status, stdout } = shell(`set +e\n${text}`);
  expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining("no-debugger") });
});

it.each([
  ["languages", "js", "a.js", "new Date(0); new Date();", "1:14"],
  ["graphql", "graphql", "a.graphql", "{ list }", "1:3"],
  ["html", "html", "a.html", "<video autoplay></video>", "1:8"],
])("runs the rule in docs/%s.md", (page, language, file, code, place) => {
  const { lint } = repository({
    "rule.ts": blockWith(`docs/${page}.md`, "export default defineRule").text,
    "schema.graphql": "type Query { list(first: Int): [Int] }",
    "polyglint.config.ts": `import rule from "./rule.ts";
      export default [{ plugins: { local: { rules: { rule } } }, rules: { "local/rule": 2 }, languageOptions: { schema: "schema.graphql" } }];`,
    [file]: code,
  });
  expect(lint([file, "--lang", language]).problems).toEqual([`${file}:${place} local/rule`]);
});

it("runs the sample of the Node API", () => {
  const { shell, read } = repository({
    "api.js": blockWith("docs/node-api.md", "createLinter").text,
    "src/b.mjs": "var b = 2;",
  });
  expect(shell("node api.js").stdout).toBe("let a = 1;\n");
  expect(read("src/b.mjs")).toBe("let b = 2;");
});

it("runs the sample format", () => {
  const { file, text } = blockWith("docs/formats.md", "count.mjs");
  expect(repository({ [file]: text }).run(["src", "--format", `./${file}`]).stdout).toMatch(/^1 files/);
});

it("reads the sample baseline", () => {
  const { lint } = repository({
    "polyglint-suppressions.json": blockWith("docs/ci.md", '"count"').text,
    "polyglint.config.json": '{ "extends": ["recommended"] }',
    "src/cart.js": "let a, b;",
  });
  expect(lint(["src"])).toMatchObject({ status: 0, problems: [] });
});

it("has a pre-commit hook that judges what is staged", () => {
  const { file, text } = blockWith("docs/command-line.md", "checkout-index");
  const { shell, write, read } = repository({ "polyglint.config.ts": blocksOf("docs/config.md")[0].text });
  write(file, text);
  shell(`chmod +x ${file}`);
  function commit(name, staged, unstaged) {
    write(name, staged);
    shell("git add .");
    write(name, unstaged);
    const outcome = shell("git commit -m Edit");
    expect(read(name)).toBe(unstaged);
    return outcome;
  }

  for (const name of ["src/a b.js", "-a.js", "src/[id].js"]) {
    expect(commit(name, "debugger;", "")).toMatchObject({ status: 1, stderr: expect.stringContaining("no-debugger") });
    expect(commit(name, "export {};", "debugger;").status).toBe(0);
    shell("git checkout .");
  }
  expect(commit("notes.md", "a b", "a b").status).toBe(0);
  expect(shell("git rm src/a.js; git commit -m Remove").status).toBe(0);
});
