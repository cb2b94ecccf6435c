import fs from "node:fs";
import path from "node:path";
import { SaxesParser } from "saxes";
import { project, ROOT } from "../support/project.js";
import { HOSTILE, HOSTILE_NAME, hostileFiles } from "./hostile.js";

const FORMATS = "stylish codeframe json json-with-metadata sarif github gitlab junit checkstyle html html-charts".split(
  " ",
);

const files = {
  "polyglint.config.json": {
    rules: { "no-debugger": "warn", "no-regex-spaces": "error", "json/no-duplicate-keys": "error" },
  },
  "src/a.js": "debugger;\n/a  b/;\n",
  "src/broken.js": "let a = ;",
};

function parseXml(text) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(text).close();
  return elements;
}

describe.each(FORMATS)("%s", (format) => {
  it("lets no escape or command through", () => {
    const { stdout, status } = project(hostileFiles).run(["-f", format]);
    expect(status).toBe(1);
    expect(stdout).not.toMatch(/(?!\n)\p{Cc}|[\u202e\ufffe]|##\[/u);
    expect(stdout.match(/^\s*::/gm) ?? []).toHaveLength(format === "github" ? 2 : 0);
  });

  it("does without the source", () => {
    const { lint, write, run } = project(files);
    write(
      "report.json",
      lint().results.map((result) => ({ ...result, source: undefined })),
    );
    const { stdout, status } = run(["--merge-reports", "report.json", "-f", format]);
    expect(status).toBe(1);
    expect(stdout).toContain("no-regex-spaces");
  });
});

it.each(["codeframe", "html"])("%s cuts the excerpts of a long line", (format) => {
  const { run } = project({ ...files, "long.js": `"${"x".repeat(1e6)}";debugger;`.repeat(5) });
  const { stdout } = run(["long.js", "-f", format]);
  expect(stdout).toMatch(/…x{70,}/);
  expect(stdout.length).toBeLessThan(30_000);
});

describe("codeframe", () => {
  const frame = (text, ...args) => project({ ...files, "b.js": text }).run(["b.js", "-f", "codeframe", ...args]).stdout;

  it("shows the excerpt, the underline and the fix", () => {
    expect(frame("\uFEFFa;\r\n/a  b/;\r\nb;\r\n")).toContain(
      [
        "  at b.js:2:1",
        "  1 | a;",
        "  2 | /a  b/;",
        "    | ^^^^^^",
        "  3 | b;",
        "  Fix:",
        "- 2 | /a  b/;",
        "+ 2 | /a {2}b/;",
      ].join("\n"),
    );
  });

  it.each([
    ["\t\t", 8],
    ['"日本語";', 9],
    ['"e\u0301";', 4],
    ['"👨‍👩‍👧🇯🇵😀";', 9],
    ['"\x1b";', 9],
    ["a;\u2028", 0],
  ])("underlines the right columns after %j", (before, width) => {
    expect(frame(`${before}debugger;`)).toContain(`\n    | ${" ".repeat(width)}^^^^^^^^^\n`);
  });

  it("quotes the fixed text after a fix", () => {
    expect(frame("/a  b/; debugger;", "--fix-dry-run")).toContain("1 | /a {2}b/; debugger;\n    |           ^^^^^^^^^");
  });
});

it("json keeps every character", () => {
  const [result] = project(hostileFiles).lint().results;
  expect([path.basename(result.filePath), result.messages[0].message]).toEqual([HOSTILE_NAME, HOSTILE]);
});

it("json-with-metadata describes the rules", () => {
  const { run, root } = project(files);
  const { results, metadata } = JSON.parse(run(["src", "-f", "json-with-metadata"]).stdout);
  expect(results).toHaveLength(2);
  expect(metadata).toMatchObject({ cwd: root, rulesMeta: { "no-regex-spaces": { fixable: "code" } } });
});

describe("github", () => {
  it("names files from the top of the checkout", () => {
    const { run, root } = project(files);
    const { stdout } = run(["a.js", "-f", "github"], { cwd: "src", env: { GITHUB_WORKSPACE: root } });
    expect(stdout).toMatch(/^::warning file=src\/a\.js,line=1,endLine=1,col=1,endColumn=10,title=no-debugger::\S/);
  });

  it("escapes properties and messages", () => {
    const { stdout } = project(hostileFiles).run(["-f", "github"]);
    expect(stdout).toMatch(/^::error file=%3A%3Awarning [^,:]*%2C%25[^,:]*%0A%3A%3Aerror%3A%3Ax\.js,line=1,/);
    expect(stdout).toContain("%250A%0A::error::x");
  });
});

it("gitlab has unique fingerprints that outlive inserted lines and another folder", () => {
  const issuesOf = (padding) => {
    const js = `${padding}debugger; debugger;\n${padding}debugger;\ndebugger;\n`;
    const tree = {
      ...files,
      "a.js": js,
      "b.js": js,
      "c.json": `{${padding}"a": 1,\n"a": 2}`,
      "src/broken.js": `${padding}let a = ;`,
    };
    return JSON.parse(project(tree).run(["-f", "gitlab"]).stdout);
  };
  const [before, after] = [issuesOf(""), issuesOf("\n\n  ")];
  const fingerprints = (issues) => issues.map(({ fingerprint }) => fingerprint);
  expect(after[0]).toMatchObject({
    check_name: "no-debugger",
    severity: "minor",
    location: { path: "a.js", lines: { begin: 3 } },
  });
  expect(fingerprints(after)).toEqual(fingerprints(before));
  expect(new Set(fingerprints(before)).size).toBe(12);
});

it.each([
  ["stylish", /1:9 {2}warning [^]*\(0 errors, 1 warning\)/],
  ["codeframe", /^warning: /],
  ["github", /^::warning .*title=syntax-error/],
  ["gitlab", /"severity":"minor"/],
  ["junit", /failures="1" errors="0"[^]*<failure .*type="warning"/],
  ["checkstyle", /severity="warning"/],
  ["sarif", /"level":"warning"/],
  ["html", /"severity":"warning"/],
])("%s keeps a syntax error that is a warning a warning", (format, expected) => {
  const { run } = project({ ...files, "polyglint.config.json": { linterOptions: { onlyWarn: true } } });
  expect(run(["src/broken.js", "-f", format])).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

it("junit counts its cases", () => {
  const elements = parseXml(project(files).run(["-f", "junit"]).stdout);
  expect(elements[0]).toMatchObject({ tag: "testsuites", tests: "4", failures: "2", errors: "1" });
  expect(elements).toContainEqual(expect.objectContaining({ name: "no-debugger at 1:1", classname: "src/a.js" }));
});

it("checkstyle lists each file's problems", () => {
  expect(parseXml(project(files).run(["src/a.js", "-f", "checkstyle"]).stdout)).toMatchObject([
    { tag: "checkstyle" },
    { tag: "file", name: expect.stringMatching(/a\.js$/) },
    { tag: "error", line: "1", column: "1", severity: "warning", source: "no-debugger" },
    { tag: "error", line: "2", column: "1", severity: "error", source: "no-regex-spaces" },
  ]);
});

it.each(["junit", "checkstyle"])("%s is XML whatever the text holds", (format) => {
  const messages = parseXml(project(hostileFiles).run(["-f", format]).stdout).flatMap(({ message }) => message ?? []);
  expect(messages).toHaveLength(2);
  expect(messages[0]).toContain(HOSTILE.slice(0, HOSTILE.indexOf(" ##")));
});

describe("a formatter from outside", () => {
  const count = "(results, { rulesMeta }) => `${results.length} ${Object.keys(rulesMeta)}`";

  it.each([
    ["./own.mjs", { "own.mjs": `export default async ${count}` }],
    ["tools/own.cjs", { "tools/own.cjs": `module.exports = ${count}` }],
    ["./own", { "own.js": `exports.default = ${count}` }],
    ["own", { "node_modules/polyglint-formatter-own/index.js": `module.exports = ${count}` }],
    ["@team", { "node_modules/@team/eslint-formatter/index.js": `module.exports = ${count}` }],
    ["@team/own", { "node_modules/@team/eslint-formatter-own/index.js": `module.exports = ${count}` }],
    [
      "own",
      {
        "node_modules/own/package.json": { exports: { import: "./a.mjs" } },
        "node_modules/own/a.mjs": `export default ${count}`,
      },
    ],
  ])("loads as %s", (name, more) => {
    expect(project({ ...files, ...more }).run(["src", "-f", name]).stdout).toBe("2 no-debugger,no-regex-spaces\n");
  });

  it.each([
    ["unix", /a\.js:1:1: .* \[Warning\/no-debugger\]/],
    ["eslint-formatter-pretty", /2:1 .* no-regex-spaces/],
  ])("may be ESLint's %s", (name, expected) => {
    const { run, root } = project(files);
    fs.symlinkSync(path.join(ROOT, "tests/node_modules"), path.join(root, "node_modules"), "junction");
    expect(run(["src", "-f", name], { env: { FORCE_COLOR: "0" } }).stdout).toMatch(expected);
  });

  it.each([
    ["export default 1", "does not export a function"],
    ["export default (", "could not be loaded"],
    ["export default () => { throw new Error('no ink') }", "failed: no ink"],
    ["export default () => ({})", "must return a string"],
  ])("fails clearly on %j", (text, error) => {
    const outcome = project({ ...files, "own.mjs": text }).run(["src", "-f", "./own.mjs"]);
    expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(error) });
  });
});
