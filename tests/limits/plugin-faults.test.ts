/** Whatever a config or a plugin does to the process, a run that did not do its work fails, and says why. */
import fs from "node:fs";
import path from "node:path";
import { createLinter } from "../../packages/cli/dist/index.js";
import { project } from "../support/project.js";

function withRule(create, top = "") {
  return project({
    "polyglint.config.mjs": `${top}
      export default { plugins: { p: { rules: { r: { create: ${create} } } } }, rules: { "p/r": 2, "no-debugger": 2 } };`,
    "src/a.js": "export {};",
  });
}

describe.each(["off", "1"])("with --concurrency %s", (threads) => {
  it.each([
    [
      "rejects after a timer",
      "() => ({ async Program() { await new Promise((done) => setTimeout(done, 20)); throw new Error('Late.'); } })",
      /"p\/r" failed: Late/,
    ],
    ["has an async create", "async () => ({})", /"p\/r" failed: .*cannot be async/],
    ["exits", "() => ({ Program() { process.exit(0); } })", /"p\/r" failed: It called process.exit\(0\)/],
    [
      "throws in a timer",
      "() => (setTimeout(() => { throw new Error('Late.'); }, 5), {})",
      /background: Late.*polyglint.config.mjs/,
    ],
    ["drops a rejected promise", "() => (Promise.reject(new Error('Late.')), {})", /background: Late/],
  ])("fails on a rule that %s", (_, create, cause) => {
    const { status, stdout, stderr } = withRule(create).run(["src", "--concurrency", threads]);
    expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(cause)]);
  });

  it("ends although a timer is open, and ignores a plugin's exit code", () => {
    const { run, write } = withRule("() => (setInterval(() => {}, 50), process.exitCode = 0, {})");
    write("src/a.js", "debugger;");
    expect(run(["src", "--concurrency", threads], { timeout: 30_000 }).status).toBe(1);
  });
});

it.each([
  ["exits", "process.exit(0);", /could not be loaded: It called process.exit/],
  ["waits for ever", "await new Promise(() => {});", /ended before it was finished/],
])("fails on a config that %s", (_, top, cause) => {
  expect(withRule("() => ({})", top).run(["src"])).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

it("fails on a folder that cannot be read, and lints the others", async () => {
  const { root } = project({ "locked/a.js": "", "open/a.js": "debugger;" });
  const list = fs.readdirSync;
  // Root may read any folder, so the refusal is simulated.
  const spy = vi.spyOn(fs, "readdirSync").mockImplementation((folder, options) => {
    if (path.basename(folder) === "locked") throw Object.assign(new Error("No."), { code: "EACCES" });
    return list(folder, options);
  });
  onTestFinished(() => spy.mockRestore());
  const results = await (await createLinter({ cwd: root })).lintFiles();
  expect(results.map(({ messages }) => messages)).toMatchObject([
    [{ crashed: true, message: "The folder could not be read: permission is denied." }],
    [{ ruleId: "no-debugger" }],
  ]);
});
