import { exec } from "../support/install.js";
import { project } from "../support/project.js";

const TEXT = "// polyglint-disable-line\r\nexport let a = /a  b/;\r\n";
const FIXED = "export let a = /a {2}b/;\r\n";

it("leaves the file alone with --fix-dry-run", () => {
  const { lint, read } = project({ "a.js": TEXT });
  expect(lint(["--fix-dry-run"])).toMatchObject({ status: 0, results: [{ output: FIXED }] });
  expect(read("a.js")).toBe(TEXT);
});

it.each([
  [["--fix-type", "directive"], "export let a = /a  b/;\r\n"],
  [["--fix-type", "problem,suggestion"], TEXT.replace("  ", " {2}")],
  [["--fix-type", "layout"], TEXT],
  [["--quiet"], TEXT.replace("  ", " {2}")],
])("fixes only what %j allows", (args, expected) => {
  const { run, read } = project({ "a.js": TEXT, "polyglint.config.json": { extends: ["recommended"] } });
  run(["--fix", ...args]);
  expect(read("a.js")).toBe(expected);
});

it("prints a patch that git applies with --diff", () => {
  const { root, run, read, write } = project({ "src/a b.js": TEXT });
  const { status, stdout } = run(["--diff"]);
  expect({ status, text: read("src/a b.js") }).toEqual({ status: 1, text: TEXT });
  write("fix.patch", stdout);
  exec(root, "git", "apply", "fix.patch");
  expect(read("src/a b.js")).toBe(FIXED);
  expect(run(["--diff"])).toMatchObject({ status: 0, stdout: "" });
});

it("writes the report to --output-file", () => {
  const { run, read } = project({ "a.js": "debugger;" });
  expect(run(["-o", "out/report.txt"])).toMatchObject({ status: 1, stdout: "" });
  expect(read("out/report.txt")).toContain("no-debugger");
});

it.each([
  [[], [1]],
  [["--report-unused-disable-directives"], [2]],
  [["--no-inline-config"], [2]],
])("treats directives as %j says", (args, severities) => {
  const { lint } = project({ "a.js": "debugger; // polyglint-disable-line\n// polyglint-disable-line" });
  expect(lint(args).results[0].messages.map(({ severity }) => severity)).toEqual(severities);
});
