import { project } from "../support/project.js";

const files = {
  "polyglint.config.json": { rules: { "no-debugger": "warn", "no-regex-spaces": "error" } },
  "warning.js": "debugger;\n",
  "error.js": "/a  b/;\n",
};

it.each([
  [["warning.js"], 0],
  [["error.js"], 1],
  [["warning.js", "--max-warnings", "1"], 0],
  [["warning.js", "--max-warnings", "0"], 1],
  [["warning.js", "--max-warnings", "0", "--quiet"], 1],
  [["--max-warnings", "many"], 2],
  [["--format", "stylis"], 2],
  [["--no-such-flag"], 2],
  [["--help"], 0],
])("exits after %j with %i", (args, status) => {
  expect(project(files).run(args).status).toBe(status);
});

it("prints each file's problems and a summary", () => {
  const { stdout, stderr } = project(files).run();
  expect(stdout).toMatch(/^error\.js\n {2}1:1 {2}error .* no-regex-spaces\n\nwarning\.js\n {2}1:1 {2}warning /m);
  expect(stdout).toContain("2 problems (1 error, 1 warning)");
  expect(stderr).toBe("");
});

it("leaves warnings out with --quiet", () => {
  expect(project(files).lint(["--quiet"]).problems).toEqual(["error.js:1:1 no-regex-spaces"]);
});

it("saves fixes and reports what is left", () => {
  const { lint, read } = project(files);
  expect(lint(["--fix"])).toMatchObject({ status: 0, problems: ["warning.js:1:1 no-debugger"] });
  expect(read("error.js")).toBe("/a {2}b/;\n");
});

it("goes on after a syntax error", () => {
  const { results, status } = project({ ...files, "broken.js": "let a = ;" }).lint(["*.js"]);
  expect(results[0]).toMatchObject({ fatalErrorCount: 1, messages: [{ fatal: true, line: 1, column: 9 }] });
  expect({ status, count: results.length }).toEqual({ status: 1, count: 3 });
});

it("understands directives in every language's comments", () => {
  const { problems } = project({
    "a.js": "debugger; // eslint-disable-line no-debugger -- on purpose\n// polyglint-disable-next-line\nalert(1);",
    "b.html": '<!-- polyglint-disable-next-line html/require-img-alt -->\n<img src="a.png">',
    "c.jsonc": '/* polyglint json/no-duplicate-keys: off */ { "a": 1, "a": 2 }',
    "d.graphql": "# polyglint-disable graphql/unique-variable-names\nquery A($a: Int, $a: Int) { b(a: $a) }",
  }).lint();
  expect(problems).toEqual(["a.js:2:1 null"]);
});
