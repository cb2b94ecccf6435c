import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { EXECUTABLE, project, ROOT } from "./support/project.js";

const SCHEMA = "packages/api/schema.graphql";
const QUIET = {
  TURBO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
};

/** A copy of the example, with the built executable in the place of an installed one. */
function example() {
  const folder = project();
  fs.cpSync(path.join(ROOT, "examples/monorepo"), folder.root, { recursive: true });
  folder.write("node_modules/.bin/polyglint", `#!/bin/sh\nexec "${process.execPath}" "${EXECUTABLE}" "$@"\n`);
  fs.chmodSync(path.join(folder.root, "node_modules/.bin/polyglint"), 0o755);
  folder.write("package-lock.json", { lockfileVersion: 3, packages: {} });
  const options = { cwd: folder.root, encoding: "utf8", env: { ...process.env, ...QUIET, GITHUB_ACTIONS: undefined } };
  const shell = (command) => spawnSync("sh", ["-c", command], options);
  shell("git init -q");
  const breakSchema = () => folder.write(SCHEMA, folder.read(SCHEMA).replace("title", "name"));
  return { ...folder, shell, breakSchema };
}

it("has Turborepo lint again just what an edit can change", () => {
  const { shell, write, read, breakSchema } = example();
  function turbo() {
    const executable = path.join(ROOT, "tests/node_modules/turbo/bin/turbo");
    const { status, stdout } = shell(`node "${executable}" run lint --cache=local:rw --continue --no-color`);
    const tasks = (outcome) =>
      Array.from(stdout.matchAll(new RegExp(`^(\\w+):lint: cache ${outcome}`, "gm")), ([, name]) => name).sort();
    return { status, hits: tasks("hit"), misses: tasks("miss"), stdout };
  }

  expect(turbo()).toMatchObject({ status: 0, misses: ["api", "design", "web"] });
  expect(turbo()).toMatchObject({ status: 0, hits: ["api", "design", "web"] });
  write("polyglint.config.json", `${read("polyglint.config.json")}\n`);
  expect(turbo()).toMatchObject({ status: 0, hits: [] });
  breakSchema();
  expect(turbo()).toMatchObject({
    status: 1,
    hits: ["design"],
    misses: ["api", "web"],
    stdout: expect.stringContaining("graphql/fields-on-correct-type"),
  });
});

it("has a workflow whose shards merge into one verdict", () => {
  const { shell, read, breakSchema } = example();
  const { shard, merge } = parse(read(".github/workflows/lint.yml")).jobs;
  const commandOf = ({ steps }) =>
    steps.find(({ run }) => run?.includes("polyglint")).run.replace("npx ", "node_modules/.bin/");
  breakSchema();
  for (const index of shard.strategy.matrix.shard) {
    const command = commandOf(shard)
      .replaceAll("${{ matrix.shard }}", index)
      .replace("${{ strategy.job-total }}", shard.strategy.matrix.shard.length);
    expect(shell(command).status).toBe(0);
  }
  const { status, stdout } = shell(commandOf(merge));
  expect(status).toBe(1);
  expect(stdout).toMatch(/^::error file=packages\/web\/src\/books\.graphql,line=4,.*\n$/);
});
