import { firstRun } from "../support/first-run.js";

const uses = (name) => ({ "package.json": { devDependencies: { [name]: "*" } } });
const moduleWith = (name, before = "") => `${before}\nexport default [${name}, typo];\n`;

describe.each([
  ["Deno", { "deno.json": {} }],
  ["Bun", { "bunfig.toml": "" }],
  ["Bun", uses("@types/bun")],
  ["WebSocketPair", { "wrangler.toml": "" }],
  ["SESSIONS", { "wrangler.toml": '[[kv_namespaces]]\nbinding = "SESSIONS"\n' }],
  ["chrome", { "manifest.json": { manifest_version: 3 } }],
  ["cy", uses("cypress")],
  ["element", uses("detox")],
  ["ErrorUtils", uses("react-native")],
  ["Meteor", uses("meteor-node-stubs")],
  ["$", { "config.ru": "" }],
  ["RELEASE", { "vite.config.js": 'export default { define: { RELEASE: "1" } };' }],
  ["BUILD_ID", { "types/env.d.ts": "declare const BUILD_ID: string;" }],
  ["ref", { "auto-imports.d.ts": "export {};\ndeclare global {\n  const ref: unknown;\n}\n" }],
  ["Shop", { ".eslintrc.json": { globals: { Shop: "readonly" } } }],
  ["Shop", { ".eslintrc.yml": "globals:\n  Shop: readonly\n" }],
  ["GM_info", { "package.json": { eslintConfig: { env: { greasemonkey: true } } } }],
  ["seed", { "package.json": { jest: { setupFiles: ["<rootDir>/tools/a.js"] } }, "tools/a.js": "global.seed = 1;" }],
  ["notify", { "app/assets/javascripts/site.js": "function notify() {}" }],
  ["Picker", { "vendor/javascript/picker.js": "(function (global) { global.Picker = {}; })(this);" }],
])("the global %s", (name, files) => {
  it(`comes from ${Object.keys(files)}, and a typo is still found`, async () => {
    const { problems } = await firstRun({ ...files, "src/deep/a.js": moduleWith(name) });
    expect(problems).toEqual(["src/deep/a.js typo"]);
  });
});

it.each([
  ["Deno", "a.js", 'import "jsr:@std/assert";'],
  ["Bun", "a.js", "#!/usr/bin/env bun"],
  ["importScripts", "resize.worker.js", ""],
  ["clients", "sw.js", ""],
  ["GM_getValue", "a.js", "// ==UserScript=="],
  ["__VU", "a.js", 'import "k6/http";'],
  ["Prism", "a.js", 'import "prism";'],
  ["__DEV__", "a.js", ""],
  ["jQuery", "a.js", "/* eslint-env jquery */"],
  ["Plugin1", "a.js", 'if (typeof Plugin1 === "undefined") throw new Error();'],
  ["store", "a.js", "globalThis.store = {};"],
  ["describe, vi, QUnit, spyOn, define, process, window", "a.js", ""],
])("knows %s in %s after %j", async (name, file, before) => {
  expect((await firstRun({ [file]: moduleWith(name, before) })).problems).toEqual([`${file} typo`]);
});

it("gives a served module the names that the server's templates declare", async () => {
  const { problems } = await firstRun({
    "web/templates/base.html": '<script nonce="{{ .Nonce }}">\n  const session = {{ .Session }};\n</script>',
    "web/views/head.html.erb": '<%= javascript_include_tag "https://cdn.example.com/charts.js" %>',
    "web/static/a.js": moduleWith("session, Charts"),
    "web/tools/b.js": moduleWith("session"),
  });
  expect(problems).toEqual(["web/static/a.js typo", "web/tools/b.js session", "web/tools/b.js typo"]);
});

it("takes no names from what only looks like a sign", async () => {
  const { problems } = await firstRun({
    "manifest.json": { name: "A web app" },
    "local.d.ts": "export {};\ndeclare const local: 1;",
    "edge/deno.json": {},
    "a.js": "export function f() { const self = this; self.total = 1; return [total, chrome, local, Deno]; }",
  });
  expect(problems).toEqual(["a.js total", "a.js chrome", "a.js local", "a.js Deno"]);
});

it("reads the workspace's package.json, also in a run that starts below it", async () => {
  const files = { ...uses("cypress"), "web/package.json": {}, "web/e2e/a.js": moduleWith("cy") };
  expect((await firstRun(files, "web/e2e")).problems).toEqual(["web/e2e/a.js typo"]);
});

it.each(["nuxt", "nitropack", "unplugin-auto-import"])("cannot know the names that %s imports", async (name) => {
  expect((await firstRun({ ...uses(name), "a.js": "export default useThing();" })).problems).toEqual([]);
});

it("detects nothing under recommended, and lets a config turn a global off", async () => {
  const files = { "deno.json": {}, "a.js": "export default Deno;" };
  for (const config of [
    { extends: ["recommended"] },
    { extends: ["auto"], languageOptions: { globals: { Deno: "off" } } },
  ])
    expect((await firstRun({ ...files, "polyglint.config.json": config })).problems).toEqual(["a.js Deno"]);
});

describe("a classic script", () => {
  it.each([
    ["in a served folder", { "static/a.js": "function open1() { return helper(); }" }],
    ["that uses the page", { "a.js": "function open1() { return helper(document.body); }" }],
    ["that is a test", { "a.js": 'describe("a", () => subject());' }],
    [
      "that is also a CommonJS module",
      { "js/a.js": 'var a = b;\nif (typeof module === "object") module.exports = 1;' },
    ],
  ])("%s may share any top-level name", async (_, files) => {
    expect((await firstRun(files)).problems).toEqual([]);
  });

  it("still has its local variables checked", async () => {
    expect((await firstRun({ "js/a.js": "function f() { var left; }" })).problems).toEqual(["js/a.js left"]);
  });

  it("elsewhere shares the names that its folder's scripts have", async () => {
    const { problems } = await firstRun({ "a.js": "function one() {}\nfunction two() {}", "b.js": "one(); three();" });
    expect(problems).toEqual(["a.js two", "b.js three"]);
  });

  it("uses the functions that the handlers in its markup call", async () => {
    const text = `function pick() {}\nfunction drop() {}\nconsole.log('<a onclick="pick(1)">drop</a>');`;
    expect((await firstRun({ "a.js": text })).problems).toEqual(["a.js drop"]);
  });

  it("of an extension shares names with that extension, unless one of its scripts is missing", async () => {
    const extension = (scripts) => ({
      "manifest.json": { manifest_version: 2, background: { scripts } },
      "lib/a.js": "function one() {}\nfunction two() {}",
      "b.js": "one(document.title); chrom.tabs.reload();",
    });
    expect((await firstRun(extension(["lib/a.js", "b.js"]))).problems).toEqual(["b.js chrom", "lib/a.js two"]);
    expect((await firstRun(extension(["copied-later.js", "b.js"]))).problems).toEqual([]);
  });
});
