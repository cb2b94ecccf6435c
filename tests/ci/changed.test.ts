import fs from "node:fs";
import path from "node:path";
import { commitAll } from "../support/git.js";
import { exec } from "../support/install.js";
import { project } from "../support/project.js";

function repository() {
  const folder = project({
    "polyglint.config.json": {
      extends: ["recommended"],
      languageOptions: { schema: "schema.graphql", documents: ["src/**"] },
    },
    "schema.graphql": "type Query { a: Int, b: Int }",
    "src/fragment.graphql": "fragment F on Query { a }",
    "src/uses-fragment.graphql": "query A { ...F }",
    "src/alone.graphql": "query B { b }",
    "src/embeds.ts": "export const query = /* GraphQL */ `query C { a }`;",
    "src/plain.js": "debugger;",
  });
  const git = (...args) =>
    exec(folder.root, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  const commit = () => [git("add", "."), git("commit", "-m", "Change")];
  git("init");
  commit();
  return { ...folder, git, commit };
}

it.each([
  ["nothing", {}, []],
  ["code", { "src/plain.js": "", "src/né w.js": "" }, ["src/né w.js", "src/plain.js"]],
  ["an operation", { "src/alone.graphql": "query B { a }" }, ["src/alone.graphql"]],
  [
    "a fragment",
    { "src/fragment.graphql": "fragment F on Query { b }" },
    ["src/fragment.graphql", "src/uses-fragment.graphql"],
  ],
  [
    "the schema",
    { "schema.graphql": "type Query { b: Int }" },
    ["schema.graphql", "src/alone.graphql", "src/embeds.ts", "src/fragment.graphql", "src/uses-fragment.graphql"],
  ],
])("after a change to %s", (_, edits, expected) => {
  const { lint, write } = repository();
  for (const [name, text] of Object.entries(edits)) write(name, text);
  expect(lint(["--changed"]).files).toEqual(expected);
});

it("lints the users of a deleted fragment", () => {
  const { lint, root } = repository();
  fs.rmSync(path.join(root, "src/fragment.graphql"));
  expect(lint(["--changed"]).problems).toEqual(["src/uses-fragment.graphql:1:14 graphql/known-fragment-names"]);
});

it("lints all that a changed config governs", () => {
  const { lint, write } = repository();
  write("polyglint.config.json", { rules: { "no-debugger": 2 } });
  expect(lint(["--changed"]).problems).toEqual(["src/plain.js:1:1 no-debugger"]);
});

it("takes a ref or a path, in any folder of the repository", () => {
  const { lint, write, commit } = repository();
  write("src/plain.js", "");
  commit();
  write("other.js", "");
  expect(lint(["--changed", "HEAD~1"], { cwd: "src" }).files).toEqual(["src/plain.js"]);
  expect(lint(["--changed", "src"])).toMatchObject({ status: 0, files: [] });
  expect(lint(["--changed", "no-such-ref"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/no-such-ref/) });
});

it("needs a repository, but no commit", () => {
  const { root, lint } = project({ "a.js": "" });
  expect(lint(["--changed"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/git repository/) });
  exec(root, "git", "init");
  expect(lint(["--changed"]).files).toEqual(["a.js"]);
});

it("lints what a package.json governs when its config changes, and not when its version does", () => {
  const { lint, write, commit } = repository();
  write("src/package.json", { version: "1.0.0", polyglint: { rules: { "no-debugger": 1 } } });
  commit();
  write("src/package.json", { version: "2.0.0", polyglint: { rules: { "no-debugger": 1 } } });
  expect(lint(["--changed"]).problems).toEqual([]);
  write("src/package.json", { version: "1.0.0", polyglint: { rules: { "no-debugger": 2 } } });
  expect(lint(["--changed"]).problems).toEqual(["src/plain.js:1:1 no-debugger"]);
});

it("sees a change through a link to a folder or to a file", () => {
  const { root, lint, write, commit } = repository();
  fs.symlinkSync("src", path.join(root, "linked"));
  fs.symlinkSync("src/plain.js", path.join(root, "alias.js"));
  commit();
  write("src/plain.js", "");
  expect(lint(["--changed", "HEAD", "linked", "alias.js"]).files).toEqual(["alias.js", "linked/plain.js"]);
});

it("looks into submodules", () => {
  const { lint, write, git, commit } = repository();
  const library = project({ "edited.js": "", "committed.js": "", "same.js": "" });
  commitAll(library.root);
  git("-c", "protocol.file.allow=always", "submodule", "add", library.root, "lib");
  commit();
  write("lib/committed.js", ";");
  git("-C", "lib", "commit", "-am", "Change");
  write("lib/edited.js", ";");
  write("lib/new.js", "");
  expect(lint(["--changed"]).files).toEqual(["lib/committed.js", "lib/edited.js", "lib/new.js"]);
});

it("lints what a config governs when a module that it imports changes", () => {
  const { lint, write, commit } = repository();
  write("lib/polyglint.config.mjs", 'export { default } from "../base.mjs";');
  write("base.mjs", "export default { rules: { 'no-debugger': 0 } };");
  write("lib/a.js", "debugger;");
  commit();
  write("base.mjs", "export default { rules: { 'no-debugger': 2 } };");
  expect(lint(["--changed"]).problems).toEqual(["lib/a.js:1:1 no-debugger"]);
});

it("passes on what git says when it fails", () => {
  const { lint, write } = repository();
  write(".git/index", "damaged");
  expect(lint(["--changed"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/fatal: .*index/) });
});
