import { project } from "../support/project.js";

const withPlugin = () =>
  project({
    "polyglint.config.mjs": `const size = { type: "integer", minimum: 1, default: 2 };
      const meta = {
        type: "layout", fixable: "code", languages: ["html"],
        docs: { description: "Limit <b>", why: "It shouts.", bad: [{ code: "<b>", options: ["a"] }], good: ["<i>"] },
        schema: [{ enum: ["a", "b"] }, { definitions: { size }, properties: { size: { $ref: "#/definitions/size" }, tags: { items: { type: "string" } } } }],
        defaultOptions: ["b", { tags: ["b"] }],
        messages: { loud: "Too loud." },
      };
      export default [{ plugins: { mine: { rules: { quiet: { meta, create: () => ({}) }, bare: { create: () => ({}) } } } } }];`,
  });

it("lists built-in rules and those of plugins", () => {
  const { run } = withPlugin();
  const { status, stdout } = run(["--rules"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^no-debugger +\S.* \[recommended\]$/m);
  expect(stdout).toMatch(/^mine\/bare\nmine\/quiet +Limit <b> \[fix\]\n$/m);

  const ids = JSON.parse(run(["--rules", "--lang", "html", "--format", "json"]).stdout).map(({ id }) => id);
  expect(ids.filter((id) => !id.startsWith("html/"))).toEqual(["project/no-broken-links", "mine/quiet"]);
});

it("explains a plugin's rule", () => {
  const { run } = withPlugin();
  expect(run(["--explain", "mine/bare"]).stdout).toBe("# mine/bare\n\nRuns in js\n");
  expect(run(["--explain", "mine/quiet"]).stdout.split("\n\n")).toEqual([
    "# mine/quiet",
    "Limit `<b>`.",
    "It shouts.",
    "Runs in html · layout · fix",
    "## Reported",
    'Linted with the options `["a"]`:',
    "```html\n<b>\n```",
    "## Allowed",
    "```html\n<i>\n```",
    "## Options",
    '- Option 1: `"a" | "b"`, default `"b"`\n- Option 2: `object`\n  - `size`: `integer >= 1`, default `2`\n  - `tags`: `string[]`, default `["b"]`',
    "## Messages",
    "- loud: `Too loud.`\n",
  ]);
});

it("reads options and defaults from a zod schema", () => {
  expect(project().run(["--explain", "no-empty"]).stdout).toContain(
    "- `allowEmptyCatch`: `boolean`, default `false`. Whether to allow an empty `catch` block.",
  );
});

it("offers the nearest spelling of an unknown rule", () => {
  const { status, stdout, stderr } = withPlugin().run(["--explain", "mine/qiuet"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain('Unknown rule "mine/qiuet". Did you mean "mine/quiet"?');
});

it("starts no language under a bad name or in a folder that exists", () => {
  const { run, read } = project({ "polyglint-lang-toml/package.json": "mine" });
  expect(run(["--new-language", "A b"])).toMatchObject({ status: 2, stderr: expect.stringContaining("small letters") });
  expect(run(["--new-language", "toml"])).toMatchObject({ status: 2, stderr: expect.stringContaining("exists") });
  expect(read("polyglint-lang-toml/package.json")).toBe("mine");
});
