import { project } from "../support/project.js";

const FILES = {
  "polyglint.config.json": { extends: ["recommended"], languageOptions: { documents: ["src/**"] } },
  "src/big.js": `debugger;\n${"// filler\n".repeat(2000)}`,
  "src/query.graphql": "query A { ...F }",
  "src/fragment.graphql": "fragment F on Query { a }",
  ...Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`src/${index}.js`, "// polyglint-disable-line"])),
};

it("splits by size, and covers each file once", () => {
  const { lint } = project(FILES);
  const shards = [1, 2, 3].map((index) => lint(["src", "--shard", `${index}/3`]).files);
  expect(shards.map((files) => files.length)).toEqual([1, 5, 5]);
  expect(shards.flat().sort()).toEqual(lint(["src"]).files);
  expect(lint(["src", "--shard", "20/20"])).toMatchObject({ status: 0, files: [] });
  expect(lint(["--shard", "0/2"]).status).toBe(2);
});

it("merges reports from other folders into the output of one run", () => {
  const { run, write } = project(FILES);
  for (const index of [1, 2, 3]) {
    write(`reports/${index}.json`, project(FILES).run(["src", "--shard", `${index}/3`, "-f", "json"]).stdout);
  }
  for (const args of [[], ["-f", "json"], ["--quiet", "--max-warnings", "1"]]) {
    const { status, stdout } = run(["src", ...args]);
    expect(run([...args, "--merge-reports", "reports/*.json"])).toMatchObject({ status, stdout });
  }
});

it.each([
  ["missing.json", /no report "missing\.json"/],
  ["cut.json", /cut\.json is not JSON/],
  ["other.json", /other\.json is not a report/],
])("refuses to merge %s", (name, expected) => {
  const { run } = project({ "good.json": "[]", "cut.json": '[{"filePath"', "other.json": "[1]" });
  expect(run(["--merge-reports", "good.json", name])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(expected),
  });
});
