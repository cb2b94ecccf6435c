import { spawnSync } from "node:child_process";
import { EXECUTABLE, project } from "../support/project.js";

const GENERATED = "// @generated\ndebugger;\n";
const summaryOf = ({ stderr }) => stderr.replace(/ in [\d.]+ m?s/, " in TIME");

it("says what was checked, left alone and not checked, also from the cache", () => {
  const empty = "a.py b.PY c.less logo.png logo.svg font.woff2 de.mo data.csv notes.txt LICENSE out/d.rb e.go".split(
    " ",
  );
  const { run } = project({
    ...Object.fromEntries(empty.map((name) => [name, ""])),
    ".gitignore": "out\ne.go\n",
    "a.js": "export {};",
    "b.js": "export {};",
    "c.json": "{}",
    "made.js": GENERATED,
  });
  const expected =
    "Checked 3 files in TIME: 2 js, 1 json.\nLeft alone: 1 file (generated, copied, test data, or a template without HTML).\nNot checked: 2 .py, 1 .less.\n";
  expect(summaryOf(run(["--summary", "--cache"]))).toBe(expected);
  expect(summaryOf(run(["--summary", "--cache"]))).toBe(expected);
  expect(run()).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(summaryOf(run(["--summary", "--shard", "1/1"]))).not.toContain("Not checked");
});

it("names the rules with the most problems, and offers a baseline for errors alone", () => {
  const { run } = project({
    "polyglint.config.json": { rules: { "no-debugger": 1, "no-var": 2 } },
    "a.js": "debugger;".repeat(20) + "var a; var b;",
  });
  expect(summaryOf(run(["a.js", "--summary"])).split("\n")).toEqual([
    "Checked 1 file in TIME: 1 js.",
    "Rules with the most problems:",
    "  20  no-debugger",
    "   2  no-var",
    "To baseline 2 errors, so that only new ones fail, run with --suppress-all.",
    "",
  ]);
  expect(summaryOf(run(["a.js", "--summary", "--quiet"]))).toBe("Checked 1 file in TIME: 1 js.\n");
  expect(run(["a.js", "--summary", "--suppress-all"]).stderr).toMatch(/ {2}20 {2}no-debugger\n$/);
});

it("gives no time for merged reports", () => {
  const { run } = project({ "a.js": "" });
  run(["a.js", "-f", "json", "-o", "report.json"]);
  expect(run(["--merge-reports", "report.json", "--summary"]).stderr).toBe("Checked 1 file: 1 js.\n");
});

it("does not prune the baseline of a file that was left alone", () => {
  const stored = { "made.js": { "no-debugger": { count: 1 } } };
  const { run, read } = project({ "made.js": GENERATED, "polyglint-suppressions.json": stored });
  run(["--prune-suppressions"]);
  expect(JSON.parse(read("polyglint-suppressions.json"))).toEqual(stored);
});

const lacksScript = !spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

it.skipIf(lacksScript)("follows a report that fits the width on a terminal, unless --no-summary says not to", () => {
  const { root } = project({ "polyglint.config.json": { rules: { "no-console": 2 } }, "a.js": "console.log();" });
  const onTerminal = (args) => {
    const command = `stty cols 40; "${process.execPath}" "${EXECUTABLE}" --no-color ${args}`;
    return spawnSync("script", ["-qec", command, "/dev/null"], { cwd: root, encoding: "utf8" }).stdout;
  };
  const output = onTerminal("a.js");
  expect(output).toMatch(/no-console[^]*1 problem[^]*Checked 1 file in/);
  expect(output.split("\r\n").filter((line) => line.length > 40)).toEqual([]);
  expect(onTerminal("a.js --no-summary")).toMatch(/1 problem \(.*\)\s+$/);
});
