import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { EXECUTABLE, project } from "../support/project.js";

const OWN = "polyglint-suppressions.json";
const FILES = {
  "polyglint.config.json": { extends: ["recommended"] },
  "src/a.js": "debugger; debugger; missing;",
  "src/b.html": '<img src="a.png">',
};

function baselined() {
  const folder = project(FILES);
  expect(folder.run(["--suppress-all"]).status).toBe(0);
  return { ...folder, stored: () => JSON.parse(folder.read(OWN)) };
}

it("records today's errors in ESLint's format, so that only new ones fail", () => {
  const { lint, write, stored } = baselined();
  expect(stored()).toEqual({
    "src/a.js": { "no-debugger": { count: 2 }, "no-undef": { count: 1 } },
    "src/b.html": { "html/require-img-alt": { count: 1 } },
  });
  expect(lint([], { cwd: "src" })).toMatchObject({ status: 0, problems: [] });
  expect(lint(["src/a.js"]).results[0].suppressedMessages).toHaveLength(3);

  write("src/a.js", "debugger; debugger; missing; another;");
  expect(lint()).toMatchObject({ status: 1, problems: ["src/a.js:1:21 no-undef", "src/a.js:1:30 no-undef"] });
});

it("prunes what is fixed, and nothing that the run did not see", () => {
  const { run, write, stored } = baselined();
  const before = stored();
  write("src/a.js", "debugger; (");
  run(["--prune-suppressions"]);
  write("src/a.js", "debugger;");
  run(["--prune-suppressions", "--lang", "html"]);
  run(["--suppress-all", "src/b.html"]);
  expect(stored()).toEqual(before);

  expect(run()).toMatchObject({ status: 0, stderr: expect.stringMatching(/--prune-suppressions/) });
  run(["--prune-suppressions"]);
  expect(stored()).toEqual({ ...before, "src/a.js": { "no-debugger": { count: 1 } } });
});

it("reads ESLint's file, and leaves its other rules alone", () => {
  const foreign = { "react/jsx-key": { count: 1 } };
  const { run, read } = project({
    "a.js": "debugger;",
    "eslint-suppressions.json": { "a.js": { "no-debugger": { count: 3 }, ...foreign } },
  });
  expect(run(["--prune-suppressions"]).status).toBe(0);
  expect(JSON.parse(read("eslint-suppressions.json"))).toEqual({ "a.js": { "no-debugger": { count: 1 }, ...foreign } });
});

it.each(["<<<<<<< HEAD", '{ "a.js": { "no-undef": 1 } }'])("never overwrites a damaged file: %s", (text) => {
  const { run, read } = project({ ...FILES, [OWN]: text });
  expect(run(["--suppress-all"])).toMatchObject({ status: 2, stderr: expect.stringContaining(OWN) });
  expect(read(OWN)).toBe(text);
});

it("keeps the entries of runs that record at the same time", async () => {
  const names = ["a.js", "b.js", "c.js", "d.js"];
  const { root, read } = project(Object.fromEntries(names.map((name) => [name, "debugger;"])));
  await Promise.all(
    names.map((name) => promisify(execFile)(process.execPath, [EXECUTABLE, "--suppress-all", name], { cwd: root })),
  );
  expect(Object.keys(JSON.parse(read(OWN)))).toEqual(names);
});

it.each(["off", "1"])("fixes no error that the baseline hides, with --concurrency %s", (threads) => {
  const { run, read } = project({
    "polyglint.config.json": { rules: { "no-var": 2, semi: 2 } },
    [OWN]: { "known.mjs": { "no-var": { count: 1 } }, "more.mjs": { "no-var": { count: 1 } } },
    "known.mjs": "var a",
    "more.mjs": "var a; var b;",
  });
  expect(run(["--fix", "--concurrency", threads]).status).toBe(0);
  expect([read("known.mjs"), read("more.mjs")]).toEqual(["var a;", "let a; let b;"]);
});

it("keeps hiding a recorded error that has become a warning with no config, but not under a config", () => {
  const { lint, run, read, write } = project({
    "a.mjs": "const a = 1;",
    [OWN]: { "a.mjs": { "no-unused-vars": { count: 1 } } },
  });
  expect(lint(["--max-warnings", "0"])).toMatchObject({ status: 0, stderr: "", problems: [] });
  run(["--prune-suppressions"]);
  expect(read(OWN)).toContain("no-unused-vars");
  write("polyglint.config.json", { rules: { "no-unused-vars": "warn" } });
  expect(lint().problems).toEqual(["a.mjs:1:7 no-unused-vars"]);
});
