import fs from "node:fs";
import path from "node:path";
import { project } from "./support/project.js";

const config = (rules) => ({ "polyglint.config.json": { rules } });
const page = (body) => `<!DOCTYPE html><html lang="en"><title>T</title>\n${body}`;

function messagesOf(rule, files, options, args = []) {
  const { lint, root } = project({ ...config({ [rule]: options ? ["error", options] : "error" }), ...files });
  return lint(args).results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message }) => `${path.relative(root, path.resolve(root, filePath))}:${line} ${message}`),
  );
}
const placesOf = (...args) => messagesOf(...args).map((message) => message.split(" ")[0]);

describe("resolution", () => {
  it("needs no set-up", () => {
    const good = [
      "./b.js",
      "./b",
      "./dir",
      "./b?raw",
      "~ui/c",
      "#env",
      "dep/feature",
      "types-only",
      "@shop/kit",
      "@shop/kit/extra",
      "fs",
      "virtual:x",
    ];
    const bad = ["./B", "~ui/gone", "#gone", "dep/hidden.js", "@shop/kit/gone", "absent"];
    const files = {
      "package.json": { workspaces: ["packages/*"], imports: { "#env": { node: "./b.js" } } },
      "tsconfig.json": '{ "extends": "./base", /* why not */ }',
      "base.json": { compilerOptions: { paths: { "~ui/*": ["./dir/*"] } } },
      "node_modules/dep/package.json": { exports: { "./feature": { browser: "./f.js" } } },
      "packages/kit/package.json": {
        name: "@shop/kit",
        exports: { ".": "./dist/index.mjs", "./extra": "./dist/esm/extra.js" },
      },
      ...Object.fromEntries(
        [
          "b.ts",
          "dir/index.tsx",
          "dir/c.js",
          "node_modules/dep/f.js",
          "node_modules/dep/hidden.js",
          "node_modules/@types/types-only/index.d.ts",
          "packages/kit/src/index.ts",
          "packages/kit/src/extra.ts",
        ].map((name) => [name, ""]),
      ),
      "a.ts": [...bad, ...good].map((name) => `import "${name}";`).join("\n"),
    };
    const messages = messagesOf("import/no-unresolved", files);
    expect(messages.map((message) => /`(.*?)`/.exec(message)[1])).toEqual(bad);
    expect(messages[0]).toContain("letter case");
  });

  it("follows a linked package to its real files", () => {
    const { root, lint } = project({
      ...config({ "import/named": "error" }),
      "kit/index.js": "export const a = 1;",
      "app/a.js": 'import { a, b } from "kit";',
      "node_modules/.keep": "",
    });
    fs.symlinkSync("../kit", path.join(root, "node_modules/kit"), "junction");
    expect(lint().problems).toEqual(["app/a.js:1:13 import/named"]);
  });
});

describe("the import rules", () => {
  it("are silent on names that cannot be seen", () => {
    const files = {
      "old.js": "module.exports = {};",
      "all.js": 'export * from "./old.js";',
      "new.js": "export default 1;",
      "star.js": 'export * from "./new.js";',
    };
    const code =
      'import a, { b } from "./old.js";\nimport { c } from "./all.js";\nimport d from "./star.js";\nimport e from "./star.js?url";';
    expect(placesOf("import/named", { ...files, "a.js": code })).toEqual([]);
    expect(placesOf("import/default", { ...files, "a.js": code })).toEqual(["a.js:3"]);
  });

  it("tell a name that is exported twice from one that is merged or arrives by two ways", () => {
    const files = {
      "x.ts": "export const x = 1;",
      "y.ts": 'export { x } from "./x";',
      "a.ts":
        'export * from "./x";\nexport * from "./y";\nexport function f(): void;\nexport function f() {}\nexport type g = 1;\nexport const g = 1;\nexport type H = 1;\nexport type H = 2;',
    };
    expect(placesOf("import/export", files)).toEqual(["a.ts:7", "a.ts:8"]);
  });

  it("show the shortest cycle, as the options define one", () => {
    const files = {
      "a.ts": 'import "./b";',
      "b.ts": 'import "./c";\nimport type { A } from "./a";',
      "c.ts": 'import("./a");',
    };
    const cycleOf = (options) =>
      messagesOf("import/no-cycle", files, options, ["a.ts"]).map((message) => message.match(/\w(?=\.ts`)/g).join(""));
    const options = [{}, { includeTypes: true }, { maxDepth: 1 }, { allowUnsafeDynamicCyclicDependency: true }];
    expect(options.map(cycleOf)).toEqual([["abca"], ["aba"], [], []]);
  });

  it("find a cycle that only the given text closes", () => {
    const { lint } = project({ ...config({ "import/no-cycle": "error" }), "a.js": "", "b.js": 'import "./a.js";' });
    expect(lint(["--stdin", "--stdin-filename", "a.js"], { input: 'import "./b.js";' }).problems).toEqual([
      "a.js:1:1 import/no-cycle",
    ]);
  });

  it("join imports only where that changes nothing", () => {
    const texts = {
      "a.js": 'import { a } from "x"\nimport "y"\nimport b, { c } from "x"\n;[a] = [b]\n',
      "b.ts": 'import { a } from "x";\nimport "y";\nimport { b } from "x";\n',
      "c.ts": 'import type { A } from "x";\nimport { type B, c } from "x";\n',
      "d.js": 'import { a } from "x";\n// Why b.\nimport { b } from "x";\n',
    };
    const { run, read } = project({ ...config({ "import/no-duplicates": "error" }), ...texts });
    run(["--fix"]);
    expect(Object.keys(texts).map(read)).toEqual([
      'import b, { a, c } from "x"\nimport "y";[a] = [b]\n',
      texts["b.ts"],
      'import { type A, type B, c } from "x";\n',
      texts["d.js"],
    ]);
  });

  it("leave ESLint's comments alone where the config does not name them", () => {
    const code = '/* eslint import/no-unresolved: 2 */\n// eslint-disable-next-line import/no-cycle\nimport "./gone";';
    expect(project({ "polyglint.config.json": { extends: ["recommended"] }, "a.js": code }).lint().problems).toEqual(
      [],
    );
  });

  it("allow a development dependency by glob", () => {
    const files = {
      "package.json": { devDependencies: { tool: "1" } },
      "node_modules/tool/index.js": "",
      "a.js": 'import "tool";',
      "a.test.js": 'import "tool";',
    };
    expect(placesOf("import/no-extraneous-dependencies", files, { devDependencies: ["**/*.test.js"] })).toEqual([
      "a.js:1",
    ]);
  });
});

describe("project/no-unused-exports", () => {
  const RULE = "project/no-unused-exports";
  const two = "export const a = 1;\nexport const b = 2;";

  it("sees through re-exports, namespaces, dynamic imports, pages and components", () => {
    const files = {
      "index.html": page('<script type="module" src="/web/start.js"></script>'),
      "web/start.js":
        'import { a } from "./all.js";\nimport * as n from "./space.js";\nconst { b } = await import("./late.js");\nimport(`./lang/${n.a}.js`);\nexport const start = a + b;',
      "web/all.js": 'export * from "./deep.js";',
      "web/View.svelte": '<script>import * as parts from "./parts.js";</script>{parts.a}',
      "web/post.mdx": 'import { a } from "./chart.js"',
      ...Object.fromEntries(
        ["deep", "space", "late", "lang/en", "parts", "chart"].map((name) => [`web/${name}.js`, two]),
      ),
    };
    expect(placesOf(RULE, files)).toEqual(["web/deep.js:2", "web/late.js:1", "web/space.js:2"]);
  });

  it("allows a type that its own file uses", () => {
    const files = {
      "index.ts": 'export { open } from "./a";',
      "a.ts": "export type A = 1;\nexport type B = 2;\nexport const open: A = 1;",
    };
    expect([{}, { localTypes: true }].map((options) => placesOf(RULE, files, options))).toEqual([
      ["a.ts:2"],
      ["a.ts:1", "a.ts:2"],
    ]);
  });

  it("reports files that nothing reaches, also in a cycle, but no entry point", () => {
    const files = {
      "package.json": { main: "dist/api.js", scripts: { seed: "node tools/fill.js" }, dependencies: { next: "1" } },
      ...Object.fromEntries(
        ["src/api.ts", "tools/fill.js", "app/shop/page.tsx", "app/shop/old.tsx", "lib/a.test.js", "lib/chosen.js"].map(
          (name) => [name, two],
        ),
      ),
      "lib/x.js": 'import { y } from "./y.js";\nexport const x = y;',
      "lib/y.js": 'import { x } from "./x.js";\nexport const y = x;',
    };
    expect(placesOf(RULE, files, { entryPoints: ["lib/chosen.js"] })).toEqual([
      "app/shop/old.tsx:1",
      "lib/x.js:2",
      "lib/y.js:2",
    ]);
  });
});

describe("project/no-broken-links", () => {
  const RULE = "project/no-broken-links";

  it("checks each language, and suggests the nearest spelling", () => {
    const files = {
      "a.graphql": '#import "./parts.graphql"\n{ a }',
      "a.html": page(
        '<img src="logo.png" srcset="logo.png 1x, Logo.png 2x">\n<a href="b.md#instal"></a>\n<style>a { background: url("lgoo.png") }</style>',
      ),
      "a.json": '{ "$ref": "a.yaml#/parts/Adress" }',
      "a.vue": '<template><img src="./gone.png"><a href="./route"></a></template>',
      "a.yaml": "parts:\n  Address: {}\n  Home:\n    $ref: '#/parts/Address'\n  Work:\n    $ref: gone.yaml",
      "b.md": "# Install",
      "logo.png": "",
      "package.json": { bin: { a: "./cli.js" }, main: "dist/index.js" },
    };
    expect(messagesOf(RULE, files)).toEqual([
      "a.graphql:1 There is no file `./parts.graphql`.",
      "a.html:2 The letter case of `Logo.png` differs from the file's, so the link fails on Linux. Did you mean `logo.png`?",
      "a.html:3 `b.md` has no anchor `instal`. Did you mean `install`?",
      "a.html:4 There is no file `lgoo.png`. Did you mean `logo.png`?",
      "a.json:1 `a.yaml` has no pointer `/parts/Adress`. Did you mean `/parts/Address`?",
      "a.vue:1 There is no file `./gone.png`.",
      "a.yaml:6 There is no file `gone.yaml`.",
      "package.json:1 There is no file `./cli.js`.",
    ]);
  });

  it("is silent where it cannot know", () => {
    const files = {
      ".gitignore": "made/",
      "README.md":
        "[a](../../issues) [b](made/a.png) [c](url) [d](/x.md) [e](docs/a) `[f](gone.md)`\n```\n[g](gone.md)\n```",
      "app.ts": "",
      "a.html": page(
        '<a href="pricing"></a><script src="app.js"></script><link href="dist/a.css"><!-- <img src="gone.png"> -->',
      ),
      "part.html": '<img src="gone.png">',
      "template.html": page('<img src="gone.png">{{ body }}'),
      "docs/mkdocs.yml": "",
      "docs/a.md": "[a](../b/) ![c](c.png)",
    };
    expect(placesOf(RULE, files)).toEqual([]);
  });

  it("follows what a framework does with its files", () => {
    const files = {
      "src/app.html": page('<link rel="icon" href="%sveltekit.assets%/icon.png">'),
      "static/css/a.css": 'a { background: url("../img/cart.png") }\nb { background: url("../img/gone.png") }',
      "shop/static/img/cart.png": "",
      "content/1.start.md": "---\ntitle: A\n---\n[a](./guide/setup.md)\n[b](./guide/gone.md)",
      "content/2.guide/10.setup.md": "",
    };
    expect(placesOf(RULE, files)).toEqual(["content/1.start.md:5", "static/css/a.css:2"]);
  });

  it("maps a site's root and aliases", () => {
    const files = {
      "a.md": "![a](/a.png)\n![b](/gone.png)\n![c](~/a.png)\n![d](~/lost.png)\n[e](/route)",
      "web/a.png": "",
    };
    expect(placesOf(RULE, files, { root: "web", aliases: { "~/": "web" } })).toEqual(["a.md:2", "a.md:4"]);
  });

  it("is a warning without a config", () => {
    const { status, problems } = project({ "README.md": "# A\n\n[a](gone.md)\n" }).lint();
    expect({ status, problems }).toEqual({ status: 0, problems: [`README.md:3:5 ${RULE}`] });
  });

  it("serves a plugin's language", () => {
    const { lint } = project({
      "polyglint.config.mjs": `const read = (text) => ({ offers: [], links: [{ kind: "url", specifier: text, range: [0, text.length], names: [] }] });
        const parse = (text) => ({ ast: { type: "list", range: [0, text.length] }, visitorKeys: { list: [] } });
        export default { plugins: { p: { languages: { list: { files: ["*.list"], parse, links: { read } } } } }, rules: { "${RULE}": "error" } };`,
      "a.list": "b.list",
      "b.list": "gone.txt",
    });
    expect(lint().problems).toEqual([`b.list:1:1 ${RULE}`]);
  });
});

it("lints again only the edited file while its links stay the same", () => {
  const { lint, write } = project({
    "polyglint.config.mjs": `const seen = { meta: { reads: "nothing" }, create: (context) => (console.error(context.filename.slice(-4)), {}) };
      export default { ignores: [], files: ["*.js"], plugins: { p: { rules: { seen } } }, rules: { "p/seen": 2, "import/no-cycle": 2, "project/no-unused-exports": 2 } };`,
    "a.js": 'import { b } from "./b.js";',
    "b.js": "export const b = 1;",
  });
  const linted = () => lint(["--cache", "a.js", "b.js"], { env: {} }).stderr.trim().split("\n");
  expect(linted()).toEqual(["a.js", "b.js"]);
  write("b.js", "\nexport const b = 2;");
  expect(linted()).toEqual(["b.js"]);
  write("b.js", "export const c = 2;");
  expect(linted()).toEqual(["a.js", "b.js"]);
});
