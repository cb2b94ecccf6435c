import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { blocksOf } from "./support/docs.js";
import { exec, npmInstall, pack } from "./support/install.js";
import { project, ROOT } from "./support/project.js";

const TIMEOUT = 400_000;

function emptyProject() {
  return project({
    "package.json": { private: true, type: "module" },
    "polyglint.config.ts": `import { defineConfig } from "polyglint";
      export default defineConfig([{ extends: ["recommended"], languageOptions: { schema: "schema.graphql" } }]);`,
    "schema.graphql": "type Query { a: Int }",
    "src/a.graphql": "query A { b }",
    "src/b.html": '<img src="a.png">',
    "src/c.json": '{ "a": 1, "a": 2 }',
    "src/d.ts": "debugger;",
    "src/flow.js": "// @flow\nexport function f(a: ?number) { debugger; return a; }",
  });
}

function expectWorkingLint(root) {
  for (const name of ["lint", "polyglint"]) {
    const { stdout } = spawnSync(path.join(root, "node_modules/.bin", name), ["src", "-f", "json"], { cwd: root });
    expect(JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual([
      "graphql/fields-on-correct-type",
      "html/require-img-alt",
      "json/no-duplicate-keys",
      "no-debugger",
      "no-debugger",
    ]);
  }
}

/** Checks the config and a rule for each language against the published declarations, and those themselves. */
function expectWorkingTypes(root) {
  const rules = ["languages", "graphql", "html", "writing-rules"].map(
    (page) => blocksOf(`docs/${page}.md`).find(({ text }) => text.includes("export default defineRule")).text,
  );
  rules.forEach((text, index) => fs.writeFileSync(path.join(root, `rule-${index}.ts`), text));
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: false, types: [] };
  fs.writeFileSync(path.join(root, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));
  const compiler = path.join(ROOT, "node_modules/typescript-native/bin/tsc");
  const errors = () => spawnSync(process.execPath, [compiler], { cwd: root, encoding: "utf8" }).stdout;
  expect(errors()).toBe("");

  rules.forEach((text, index) =>
    fs.writeFileSync(path.join(root, `rule-${index}.ts`), text.replace('messageId: "', "$&x")),
  );
  fs.appendFileSync(path.join(root, "polyglint.config.ts"), "defineConfig([{ rule: {} }]);");
  expect(new Set(errors().match(/^[\w.-]+(?=\()/gm)).size).toBe(rules.length + 1);
}

it("installs into a project by the README's commands", { timeout: TIMEOUT }, () => {
  const { root } = project({ "package.json": { private: true }, "a.js": "export const a = 1;" });
  const { text } = blocksOf("README.md").find((block) => block.text.startsWith("npm pack"));
  exec(ROOT, "sh", "-ec", text.replaceAll("../my-project", JSON.stringify(root)));
  expect(fs.existsSync(path.join(root, "polyglint.config.mjs"))).toBe(true);
  expect(fs.existsSync(path.join(root, "node_modules/polyglint/config.schema.json"))).toBe(true);
});

it("installs from the packed tarballs", { timeout: TIMEOUT }, () => {
  const { root } = emptyProject();
  npmInstall(root, ...pack(project().root));
  expectWorkingLint(root);
  expectWorkingTypes(root);
  for (const name of [
    "polyglint",
    ...fs.readdirSync(path.join(root, "node_modules/@polyglint")).map((name) => `@polyglint/${name}`),
  ]) {
    const read = (file) => fs.readFileSync(path.join(root, "node_modules", name, file), "utf8");
    expect(read("LICENSE")).toBe(fs.readFileSync(path.join(ROOT, "LICENSE"), "utf8"));
    expect(read("README.md")).toContain(`# ${name}\n`);
  }

  const imports = [
    "core",
    "core/testing",
    "lang-js",
    "lang-graphql",
    "lang-html",
    "lang-json",
    "lang-yaml",
    "json-schema",
  ];
  const script = imports.map((name) => `import "@polyglint/${name}";`).join("") + 'console.log("loaded")';
  expect(exec(root, process.execPath, "--input-type=module", "-e", script)).toBe("loaded\n");
});

it("installs from git", { timeout: TIMEOUT }, () => {
  // A repository of the files as they are now, so that the test covers what is not committed yet.
  const repository = project().root;
  const files = exec(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  exec(repository, "git", "init");
  exec(repository, "git", "add", ".");
  exec(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Snapshot");

  const { root } = emptyProject();
  npmInstall(root, `git+file://${repository}`);
  expectWorkingLint(root);
});

it("gives the root package, which a git install uses, the dependencies of the bundle", () => {
  const dependenciesOf = (folder) => JSON.parse(fs.readFileSync(path.join(ROOT, folder, "package.json"))).dependencies;
  const external = Object.entries(dependenciesOf("packages/cli")).filter(([name]) => !name.startsWith("@polyglint/"));
  expect(dependenciesOf(".")).toEqual(Object.fromEntries(external));
});
