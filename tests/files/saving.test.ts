import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { withLock } from "../../packages/host/src/files/lock.js";
import { replaceFile } from "../../packages/host/src/files/replace-file.js";
import { EXECUTABLE, project } from "../support/project.js";

it("tries a rename again while another program holds the file", () => {
  const { root, read } = project({ "a.js": "old" });
  const refuse = () => {
    throw Object.assign(new Error("Held."), { code: "EPERM" });
  };
  const rename = vi.spyOn(fs, "renameSync").mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  onTestFinished(() => rename.mockRestore());
  replaceFile(path.join(root, "a.js"), "new");
  expect([read("a.js"), fs.readdirSync(root)]).toEqual(["new", ["a.js"]]);
});

it("takes over a lock that a killed run left", () => {
  const { root } = project({ ".polyglint-a.json.lock": "" });
  fs.utimesSync(path.join(root, ".polyglint-a.json.lock"), 1, 1);
  withLock(path.join(root, "a.json"), () => fs.writeFileSync(path.join(root, "a.json"), ""));
  expect(fs.readdirSync(root)).toEqual(["a.json"]);
});

it.skipIf(process.platform === "win32").each(["SIGINT", "SIGTERM"])(
  "finishes the file that it is saving on %s, and saves no other",
  (signal) => {
    const { root, read } = project({
      "polyglint.config.cjs": `const fs = require("fs"), sync = fs.fsyncSync;
      fs.fsyncSync = (descriptor) => (process.kill(process.pid, "${signal}"), sync(descriptor));
      module.exports = { rules: { "no-var": 2 } };`,
      "src/a.mjs": "var a;",
      "src/b.mjs": "var b;",
    });
    expect(spawnSync(process.execPath, [EXECUTABLE, "--fix", "src"], { cwd: root }).signal).toBe(signal);
    expect(fs.readdirSync(path.join(root, "src"))).toEqual(["a.mjs", "b.mjs"]);
    expect([read("src/a.mjs"), read("src/b.mjs")]).toEqual(["let a;", "var b;"]);
  },
);
