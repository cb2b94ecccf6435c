/** Checks of a project in which `polyglint` is installed. Each works in a folder of its own. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { blocksOf, entriesOf } from "./docs.js";
import { exec } from "./install.js";
import { ROOT } from "./project.js";

export const LIBRARIES = [
  "core",
  "core/testing",
  ...entriesOf("packages").flatMap((folder) => /lang-.+/.exec(folder) ?? []),
];

export const binOf = (root, name = "polyglint") => path.join(root, "node_modules/.bin", name);

export function writeFolder(root, name, files) {
  const folder = path.join(root, name);
  fs.mkdirSync(folder, { recursive: true });
  for (const [file, content] of Object.entries(files)) {
    fs.writeFileSync(path.join(folder, file), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** Gives `file rule` for each problem in a folder. */
export function problemsIn(folder, executable, ...args) {
  const { stdout, stderr } = spawnSync(executable, [...args, "--format", "json"], { cwd: folder, encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => `${path.basename(filePath)} ${ruleId}`),
  );
}

/** The files need each language, and each dependency that the executable loads from outside its bundle. */
export function expectWorkingLanguages(root) {
  const folder = writeFolder(root, "languages", {
    "polyglint.config.ts": `import { defineConfig } from "polyglint";
      const presets: string[] = ["html/components", "css/recommended", "markdown/recommended", "yaml/recommended"];
      export default defineConfig([
        { extends: ["recommended", ...presets], rules: { "import/named": 2, "markdown/heading-increment": 2, "ts/no-floating-promises": 2 } },
      ]);`,
    ".graphqlrc.yaml": "schema: schema.graphql\n",
    "schema.graphql": "type Query { a: Int }",
    "a.css": "a { colr: red }",
    "b.graphql": "query A { b }",
    "c.html": '<meta charset="windows-1252"><img src="a.png">',
    "d.json": '{ "a": 1, "a": 2 }',
    "e.md": "# Title\n\n### Too deep\n",
    "f.ts": "export async function save() {}\nsave();",
    "g.vue": "<template><p>{{ missing }}</p></template><script setup>debugger;</script>",
    "h.yaml": "a: 1\na: 2\n",
    "i.js": 'export { load } from "./f.js";',
    "j.js": "// @flow\nexport function f(a: ?number) { debugger; return a; }",
  });
  expect(problemsIn(folder, binOf(root))).toEqual([
    "a.css css/no-invalid-properties",
    "b.graphql graphql/fields-on-correct-type",
    "c.html html/require-img-alt",
    "d.json json/no-duplicate-keys",
    "e.md markdown/heading-increment",
    "f.ts ts/no-floating-promises",
    "g.vue no-undef",
    "g.vue no-debugger",
    "h.yaml yaml/no-duplicate-keys",
    "i.js import/named",
    "j.js no-debugger",
  ]);
  expect(exec(root, binOf(root, "lint"), "--version")).toMatch(/\d+\.\d+\.\d+/);
  expect(fs.readdirSync(path.join(root, "node_modules/.bin"))).not.toContain("tsc");

  // Markdown has a slower parser to fall back on, which would hide that the native one is missing.
  const installed = fs.realpathSync(path.join(root, "node_modules/polyglint"));
  expect(exec(installed, process.execPath, "-p", 'require("satteri").markdownToMdast("# A").type')).toBe("root\n");
}

/** A sample from the manual, with its imports from `polyglint/…` or from `@polyglint/…`. */
function sample(page, part, prefix) {
  const { text } = blocksOf(`docs/${page}.md`).find((block) => block.text.includes(part));
  return text.replace(/"@?polyglint\/(?=core|lang-)/g, `"${prefix}`);
}

/** Runs `RuleTester` in each language, and on the manual's rule that needs types. */
export function expectWorkingTester(root, prefix = "polyglint/") {
  const languages = LIBRARIES.filter((name) => name.startsWith("lang-"));
  const folder = writeFolder(root, "tester", {
    "package.json": { type: "module" },
    "no-json-of-map.js": sample("types", "export default defineTypedRule", prefix),
    "typed.js": sample("types", "new RuleTester", prefix),
    "test.js": `import { RuleTester } from "${prefix}core/testing";
      import "./typed.js";
      const texts = { css: "a {}", graphql: "{ a }" };
      for (const name of ${JSON.stringify(languages)}) {
        const { defineRule, [name.slice(5)]: language } = await import("${prefix}" + name);
        const create = (context) => (context.report({ range: [0, 1], messageId: "seen" }), {});
        const invalid = [{ code: texts[name.slice(5)] ?? "[1]", errors: ["Seen."] }];
        new RuleTester({ language }).run(name, defineRule({ meta: { messages: { seen: "Seen." } }, create }), { valid: [], invalid });
        console.log(name);
      }`,
  });
  expect(exec(folder, process.execPath, "test.js").trim().split("\n")).toEqual(languages);
}

/** Compiles the manual's rules, a config that has them and the declarations themselves. Then it breaks each file. */
export function expectWorkingTypes(root, prefix = "polyglint/") {
  const rules = {
    ...Object.fromEntries(
      ["languages", "graphql", "html", "writing-rules"].map((page) => [
        `${page}.ts`,
        sample(page, "export default defineRule", prefix),
      ]),
    ),
    "typed.ts": `import { defineTypedRule, TypeFlags } from "${prefix}lang-js";
      export default defineTypedRule({
        meta: { messages: { any: "Give this a type." } },
        create: (context, types) => ({
          Identifier(node) {
            if (types.typeOf(node).flags & TypeFlags.Any) context.report({ node, messageId: "any" });
          },
        }),
      });`,
  };
  const imports = Object.keys(rules).map((file, index) => `import r${index} from "./${file.replace(/ts$/, "js")}";`);
  const config = `import { defineConfig } from "polyglint"; import { json } from "${prefix}lang-json"; ${imports.join("")}
    import { js } from "${prefix}lang-js";
    export default defineConfig([{ plugins: { a: { languages: { js, json }, rules: { ${imports.map((_, index) => `r${index}`)} } } } }]);`;
  const folder = writeFolder(root, "types", {
    ...rules,
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: false, types: [] },
    },
    "all.ts": LIBRARIES.map((name) => `import "${prefix}${name}";`).join("\n"),
    "config.ts": config,
  });
  const compiler = path.join(ROOT, "node_modules/typescript-native/bin/tsc");
  const errors = () => spawnSync(process.execPath, [compiler], { cwd: folder, encoding: "utf8" }).stdout;
  expect(errors()).toBe("");

  const broken = Object.entries(rules).map(([file, text]) => [file, text.replace('messageId: "', "$&x")]);
  writeFolder(root, "types", { ...Object.fromEntries(broken), "config.ts": `${config} defineConfig([{ rule: {} }]);` });
  expect(new Set(errors().match(/^[\w.-]+(?=\()/gm))).toEqual(new Set([...Object.keys(rules), "config.ts"]));
}

/** Pastes the steps that `--new-language` prints, and gives the new package's folder. */
export function expectWorkingScaffold(root) {
  const steps = exec(root, binOf(root), "--new-language", "toml").match(/^ {2}.+/gm);
  expect(exec(root, "sh", "-ec", steps.join("\n"))).toMatch(/pass 6\n. fail 0/);
  return path.join(root, "polyglint-lang-toml");
}
