import { project } from "./support/project.js";

const FILES = { "a.yaml": "a: 1\na: 2\n", "b.YML": "a: [\n", "c.json5": "{ a: 1, a: 2 }", "d.json5": "{ a: }" };
const withConfig = (config, files = FILES) => project({ "polyglint.config.json": config, ...files });
const YAML_PROBLEMS = ["a.yaml:2:1 yaml/no-duplicate-keys", "b.YML:2:1 null"];
const JSON5_PROBLEMS = ["c.json5:1:9 json/no-duplicate-keys", "d.json5:1:6 null"];

it("only warns with no config, of syntax errors too", () => {
  expect(project(FILES).lint()).toMatchObject({ status: 0, problems: [...YAML_PROBLEMS, ...JSON5_PROBLEMS] });
});

it.each([
  [{ extends: ["recommended"] }, []],
  [{ extends: ["json/recommended"] }, []],
  [{ extends: ["yaml/recommended"] }, YAML_PROBLEMS],
  [{ extends: ["json/json5"] }, JSON5_PROBLEMS],
  [[{ extends: ["json/recommended"] }, { files: ["*.json5"], language: "json5" }], JSON5_PROBLEMS],
])("%j reaches only the languages that it names", (config, problems) => {
  expect(withConfig(config).lint()).toMatchObject({ status: Math.min(problems.length, 1), problems });
});

it("obeys directives in comments", () => {
  const { lint } = project({
    "a.yaml": "# eslint runs elsewhere\na: no # polyglint-disable-line yaml/no-ambiguous-values\nb: no\n",
    "b.json5": "{ a: 1,\n// polyglint-disable-next-line json/no-duplicate-keys\na: 2 }",
  });
  expect(lint().problems).toEqual(["a.yaml:3:4 yaml/no-ambiguous-values"]);
});

const ENCODERS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

it.each([
  ["yaml", '# é\ntext: |\n  é: no\nlong: "a\n  b"\né: &x no # c\né: *y\n', ["6:4", "6:4", "7:1", "7:4"]],
  ["json5", "// é\n{ é: 'a\\\nb',\n  é: 1 }\n", ["4:3"]],
])("finds the same in %s with every encoding and line end", (extension, text, places) => {
  const files = Object.entries(ENCODERS).flatMap(([name, encode]) =>
    ["\n", "\r\n", "\r"].map((end, index) => [`${name}-${index}.${extension}`, encode(text.replaceAll("\n", end))]),
  );
  const { results } = project(Object.fromEntries(files)).lint();
  const [{ messages }] = results;
  const view = (list) =>
    list.map(({ line, column, endLine, endColumn, message }) => [line, column, endLine, endColumn, message]);
  expect(messages.map(({ line, column }) => `${line}:${column}`)).toEqual(places);
  expect(results.map((result) => view(result.messages))).toEqual(files.map(() => view(messages)));
});

it("lints 1,000 levels, and refuses one more", () => {
  const rules = { "yaml/valid-schema": ["error", { schema: { items: { $ref: "#" }, type: "array" } }] };
  const flow = (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
  const files = { "a.yaml": flow(1000), "b.yaml": `${"- ".repeat(1000)}1\n- []`, "c.yaml": flow(1001) };
  const { problems, results } = withConfig({ extends: ["yaml/recommended"], rules }, files).lint();
  expect(problems).toEqual([
    "a.yaml:1:1001 yaml/valid-schema",
    "b.yaml:1:2001 yaml/valid-schema",
    "c.yaml:1:1001 null",
  ]);
  expect(results[2].messages[0].message).toMatch(/limit of 1000 levels/);
});

it("keeps the parser's debugging switches out of the report", () => {
  const { lint } = project({ "a.yaml": FILES["a.yaml"] });
  expect(lint([], { env: { LOG_STREAM: "app", LOG_TOKENS: "1" } }).problems).toEqual([YAML_PROBLEMS[0]]);
});

it("--init turns YAML on where there is more of it than a lock file", () => {
  const configFor = (name) => {
    const { run, read } = project({ "a.js": "export {};", [name]: "a: 1" });
    run(["--init"]);
    return read("polyglint.config.mjs");
  };
  expect(configFor("compose.yaml")).toContain("yaml/auto");
  expect(configFor("pnpm-lock.yaml")).not.toContain("yaml/auto");
});
