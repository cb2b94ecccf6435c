import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { EXECUTABLE, project } from "../support/project.js";

const [BEFORE, AFTER] = ["/a  b/;", "/a {2}b/;"];
const latin1 = (text) => Buffer.from(text, "latin1");

it.each([
  ["a byte-order mark and mixed line ends", "a.js", (code) => Buffer.from(`\uFEFF// é\r\n${code}\r// b\n`)],
  ["UTF-16LE", "a.js", (code) => Buffer.from(`\uFEFF// é😀\n${code}`, "utf16le")],
  ["UTF-16BE", "a.js", (code) => Buffer.from(`\uFEFF// é😀\n${code}`, "utf16le").swap16()],
  ["Windows-1252, with its unassigned bytes", "a.js", (code) => latin1(`// \xe9\x80\x81\x9d\n${code}`)],
  ["a declared charset", "a.html", (code) => latin1(`<meta charset="shift_jis">\x93\xfa<script>${code}</script>`)],
])("keeps %s", (_, name, save) => {
  const { root, run } = project({ [name]: save(BEFORE) });
  run(["--fix"]);
  expect(fs.readFileSync(path.join(root, name))).toEqual(save(AFTER));
});

it("does not write a file whose other bytes it could not keep", () => {
  const bytes = latin1(`\xef\xbb\xbf// \xff\n${BEFORE}`);
  const { root, run } = project({ "a.js": bytes });
  expect(run(["--fix"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.js was not fixed/) });
  expect(fs.readFileSync(path.join(root, "a.js"))).toEqual(bytes);
});

it("keeps the mode and links, and leaves nothing behind", () => {
  const { root, run, read } = project({ "tool.js": BEFORE, "target.txt": BEFORE, "hard.js": BEFORE });
  const at = (name) => path.join(root, name);
  fs.chmodSync(at("tool.js"), 0o751);
  fs.symlinkSync("target.txt", at("soft.js"));
  fs.linkSync(at("hard.js"), at("twin.js"));

  expect(run(["--fix"]).status).toBe(0);
  expect(fs.readdirSync(root).map(read)).toEqual(Array(5).fill(AFTER));
  expect(fs.statSync(at("tool.js")).mode & 0o777).toBe(0o751);
  expect([fs.lstatSync(at("soft.js")).isSymbolicLink(), fs.statSync(at("hard.js")).nlink]).toEqual([true, 2]);
});

it("does not overwrite a file that changed since it was read", () => {
  const { run, read } = project({
    "polyglint.config.mjs": `import fs from "node:fs";
      const edit = { create: () => (fs.writeFileSync("a.js", "edited"), {}) };
      export default { plugins: { own: { rules: { edit } } }, rules: { "own/edit": 2, "no-regex-spaces": 2 } };`,
    "a.js": BEFORE,
  });
  expect(run(["a.js", "--fix"])).toMatchObject({ status: 2, stderr: expect.stringMatching(/changed while/) });
  expect(read("a.js")).toBe("edited");
});

it.each([
  ["writeFileSync", BEFORE],
  ["fsyncSync", BEFORE],
  ["renameSync", BEFORE],
  ["rmSync", AFTER],
])("leaves a whole file when it is killed at %s", (step, expected) => {
  const { run, read } = project({
    "kill.cjs": `require("node:fs").${step} = () => process.kill(process.pid, "SIGKILL");`,
    "a.js": BEFORE,
  });
  expect(run(["a.js", "--fix"], { env: { NODE_OPTIONS: "--require ./kill.cjs" } }).status).toBeNull();
  expect(read("a.js")).toBe(expected);
});

it.skipIf(process.platform === "win32")("leaves the old file when there is no room for the new one", () => {
  const text = `${BEFORE}\n${"// filler\n".repeat(1000)}`;
  const { root, read } = project({ "a.js": text });
  const command = `trap "" XFSZ; ulimit -f 2; exec "${process.execPath}" "${EXECUTABLE}" --fix`;
  expect(spawnSync("sh", ["-c", command], { cwd: root, encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a\.js was not fixed/),
  });
  expect([read("a.js"), fs.readdirSync(root)]).toEqual([text, ["a.js"]]);
});
