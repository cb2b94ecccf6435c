import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { EXECUTABLE, project } from "../support/project.js";

const CLEAN = {
  "polyglint.config.mjs":
    '// é\nexport default { extends: ["recommended"], languageOptions: { schema: "schema.graphql" } };\n',
  "schema.graphql": '"é"\ntype Query {\n  a: Int\n}\n',
  "src/a.ts": '// é\nexport const a = "é"; debugger;\n// polyglint-disable-next-line\ndebugger;\n',
  "src/b.graphql": "# é\nquery A {\n  b\n}\n",
  "src/c.html": '<p>é</p>\n<p title="é"><img src="a.png"></p>\n<script>\ndebugger\n</script>\n',
  "src/d.json": '{\n  "é": 1,\n  "é": 2\n}\n',
};
const PROBLEMS = [
  "src/a.ts:2:23 no-debugger",
  "src/b.graphql:3:3 graphql/fields-on-correct-type",
  "src/c.html:2:14 html/require-img-alt",
  "src/c.html:4:1 no-debugger",
  "src/d.json:3:3 json/no-duplicate-keys",
];
const savedAs = (save) => Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, save(text)]));

it.each([
  ["UTF-8", (text) => text],
  ["UTF-8 with a byte-order mark", (text) => `\uFEFF${text}`],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["mixed line ends", (text) => text.replace("\n", "\r\n").replace(/\n$/, "\r")],
])("reads sources, the config and the schema in %s", (_, save) => {
  expect(project(savedAs(save)).lint(["src"])).toMatchObject({ problems: PROBLEMS, stderr: "" });
});

it.each([
  ["lint.yaml", "rules:\r  no-debugger: 2\r"],
  ["LINT.MJS", 'export default { rules: { "no-debugger": 2 } };'],
  ["LINT.TS", 'export default { rules: { "no-debugger": 2 as number } };'],
])("reads the config %s with %j", (name, text) => {
  const { lint } = project({ [name]: text, "a.js": "debugger;" });
  expect(lint(["a.js", "--config", name]).problems).toEqual(["a.js:1:1 no-debugger"]);
});

it("reads other bytes as Windows-1252, and says so", () => {
  const { results } = project({ "a.json": Buffer.from('{"\x80": 1, "\x80": 2}', "latin1") }).lint();
  expect(results[0].messages).toMatchObject([
    { severity: 1, message: expect.stringContaining("Windows-1252") },
    { column: 10, message: expect.stringContaining("€") },
  ]);
});

it("reads a page in the charset that it declares", () => {
  const page = Buffer.from('<meta charset="shift_jis"><p id="\x93\xfa"><p id="\x93\xfa">', "latin1");
  expect(project({ "a.html": page }).lint().results[0].messages[0].message).toContain("日");
});

it("takes a shebang, upper-case extensions and any characters in a path", () => {
  const { lint } = project({ "my [app] (é)/A.TS": "#!/usr/bin/env node\ndebugger; export type A = 1;", "B.JSON": "{" });
  expect(lint().problems).toEqual(["B.JSON:1:2 null", "my [app] (é)/A.TS:2:1 no-debugger"]);
  expect(lint(["my [app] (é)"]).problems).toHaveLength(1);
});

it("gives one line to each file that is not text or cannot be read, and goes on", () => {
  const { root, lint } = project({
    "polyglint.config.mjs": `import fs from "node:fs";
      const remove = { create: () => (fs.rmSync("vanishes.js", { force: true }), {}) };
      export default { plugins: { own: { rules: { remove } } }, rules: { "own/remove": 2, "no-debugger": 2 } };`,
    "a.js": '"\0"; debugger;',
    "video.ts": Buffer.from("4740001000b00d0001c10000ffffffff".repeat(50), "hex"),
    "vanishes.js": "",
  });
  fs.symlinkSync("nowhere", path.join(root, "dangling.js"));
  fs.symlinkSync("loop.js", path.join(root, "loop.js"));
  fs.symlinkSync(".", path.join(root, "folder-loop"));

  const { results, status } = lint(["--ignore-pattern", "*.mjs"]);
  expect(results.map(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message))).toEqual([
    ["no-debugger"],
    [expect.stringMatching(/is a link to something/)],
    [expect.stringMatching(/loop/)],
    [expect.stringMatching(/gone/)],
    [expect.stringMatching(/binary/)],
  ]);
  expect(status).toBe(2);
});

it.skipIf(process.platform !== "linux")("says why a file is unreadable", () => {
  const { root, lint } = project({ "b.js": "debugger;" });
  // Unlike a file without permissions, this one is unreadable for root too.
  fs.symlinkSync("/proc/self/mem", path.join(root, "a.js"));
  expect(lint().results.map(({ messages }) => messages[0].message)).toEqual([
    expect.stringMatching(/could not be read/),
    expect.stringMatching(/debugger/),
  ]);
});

it("refuses a file over the size limit, and names the limit", () => {
  const { root, lint } = project({ "big.json": "", "small.json": `"${"a".repeat(2000)}"` });
  fs.truncateSync(path.join(root, "big.json"), 65 * 1024 * 1024);
  expect(lint()).toMatchObject({
    status: 1,
    results: [{ messages: [{ message: expect.stringMatching(/limit of 64 MB/) }] }, { messages: [] }],
  });
  expect(lint(["small.json", "--max-file-size", "1kB"]).results[0].messages[0].message).toMatch(/1024 bytes/);
});

it("ends quietly when the reader has seen enough", () => {
  const { root } = project({ "a.js": "debugger;\n".repeat(20_000) });
  const output = execSync(`("${process.execPath}" "${EXECUTABLE}" | head -n 2) 2>&1`, { cwd: root, encoding: "utf8" });
  expect(output).toBe("\na.js\n");
});
