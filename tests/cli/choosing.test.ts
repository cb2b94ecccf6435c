import { project } from "../support/project.js";

const BAD = "debugger;\n";

describe("with no config", () => {
  it("lints every language in one run, in path order", () => {
    const { problems, results, status } = project({
      "e.ts": "export const a: boolean = 1 === NaN;",
      "d.json": '{ "a": 1, "a": 2 }',
      "c.js": BAD,
      "b.html": '<p id="a"></p><p id="a"></p>',
      "a.graphql": "query A { a } query A { b } {",
      "notes.txt": BAD,
    }).lint();
    expect(results.map(({ language }) => language)).toEqual(["graphql", "html", "js", "json", "js"]);
    expect(new Set(problems.map((problem) => problem.split(" ")[1]))).toEqual(
      new Set(["null", "html/no-duplicate-id", "no-debugger", "json/no-duplicate-keys", "use-isnan"]),
    );
    expect(status).toBe(1);
  });

  it("is quiet on ordinary code", () => {
    const { problems, status, stderr } = project({
      "a.test.ts": "describe('a', () => it('b', () => expect(window.top as Partial<Window>).toBe(process.env.A)));",
      "b.js": "// eslint-disable-next-line react-hooks/exhaustive-deps, no-console\nconsole.log(1);",
      "card.html": "<div><p>A fragment</div>",
      "tsconfig.base.json": "{ /* comment */ }",
      "one.graphql": "query One { a }",
      "two.graphql": "query Two { b }",
    }).lint();
    expect({ problems, status }).toEqual({ problems: [], status: 0 });
    expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(/schema/)]);
  });
});

describe("paths and globs", () => {
  const files = { "src/a.js": BAD, "src/deep/b.ts": BAD, "src/[id].js": BAD, "c.js": BAD, "node_modules/d/d.js": BAD };

  it.each([
    [[], ["c.js", "src/[id].js", "src/a.js", "src/deep/b.ts"]],
    [
      ["src/deep", "c.js", "./c.js"],
      ["c.js", "src/deep/b.ts"],
    ],
    [["**/*.ts"], ["src/deep/b.ts"]],
    [["*.js"], ["c.js"]],
    [["src/[id].js"], ["src/[id].js"]],
    [["--ignore-pattern", "src/**"], ["c.js"]],
    [["node_modules/d", "--no-ignore"], ["node_modules/d/d.js"]],
  ])("%j", (args, expected) => {
    expect(project(files).lint(args).files).toEqual(expected);
  });

  it("lints files outside the working folder", () => {
    expect(project(files).lint(["../c.js"], { cwd: "src" }).problems).toEqual(["c.js:1:1 no-debugger"]);
  });

  it.each(["missing.js", "**/*.vue"])("fails on %s, which matches nothing", (pattern) => {
    expect(project(files).run([pattern])).toMatchObject({ status: 2, stderr: expect.stringContaining(pattern) });
  });
});

describe(".gitignore", () => {
  const files = {
    ".git/info/exclude": "local.js",
    ".gitignore": "dist/\n*.gen.js",
    "app/.gitignore": "!kept.gen.js\n/own.js",
    ...Object.fromEntries(
      ["local.js", "own.js", "app/own.js", "app/a.gen.js", "app/kept.gen.js", "app/dist/b.js"].map((name) => [
        name,
        BAD,
      ]),
    ),
  };

  it("is honoured at every level", () => {
    expect(project(files).lint().files).toEqual(["app/kept.gen.js", "own.js"]);
  });

  it("is honoured from above the working folder, unless that is itself ignored", () => {
    expect(project(files).lint([], { cwd: "app" }).files).toEqual(["app/kept.gen.js"]);
    expect(project(files).lint([], { cwd: "app/dist" }).files).toEqual(["app/dist/b.js"]);
  });

  it("skips a named file with a notice", () => {
    expect(project(files).run(["app/dist/b.js"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/--no-ignore/),
    });
  });
});

describe("--lang", () => {
  const files = { "a.js": BAD, "b.json": "{", "tsconfig.json": "{", "query.txt": '{ "a": 1, "a": 2 }' };

  it("reports on the chosen languages alone", () => {
    expect(project(files).lint(["--lang", "json"]).problems).toEqual(["b.json:1:2 null", "tsconfig.json:1:2 null"]);
  });

  it("says what a named file or the standard input is", () => {
    const { lint } = project(files);
    expect(lint(["--lang", "json", "query.txt"]).problems).toEqual(["query.txt:1:11 json/no-duplicate-keys"]);
    expect(lint(["--lang", "json", "--stdin"], { input: files["query.txt"] }).problems).toEqual([
      "<text>:1:11 json/no-duplicate-keys",
    ]);
  });

  it("names the nearest spelling", () => {
    expect(project(files).run(["--lang", "grapql"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"graphql"/),
    });
  });
});

it("takes the language and config of the standard input from --stdin-filename", () => {
  const { lint } = project({ "app/.polyglintrc.json": { rules: { "no-debugger": "warn" } } });
  const { results } = lint(["--stdin", "--stdin-filename", "app/a.ts"], { input: "let a: number; debugger;" });
  expect(results).toMatchObject([{ warningCount: 1, errorCount: 0 }]);
});
