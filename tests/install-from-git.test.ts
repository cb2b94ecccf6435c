import fs from "node:fs";
import path from "node:path";
import { readPage } from "./support/docs.js";
import { exec, npmInstall } from "./support/install.js";
import {
  expectWorkingLanguages,
  expectWorkingScaffold,
  expectWorkingTester,
  expectWorkingTypes,
} from "./support/installed.js";
import { project, ROOT } from "./support/project.js";

it("installs from git", { timeout: 600_000 }, () => {
  // A repository of the files as they are now, so that the test covers what is not committed yet.
  const repository = project().root;
  const files = exec(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  exec(repository, "git", "init");
  exec(repository, "git", "add", ".");
  exec(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Snapshot");

  const { root } = project({ "package.json": { private: true } });
  npmInstall(root, `git+file://${repository}`);
  expectWorkingLanguages(root);
  expectWorkingTester(root);
  expectWorkingTypes(root);
  expectWorkingScaffold(root);
});

it("gives the root package, which a git install uses, the dependencies and exports of the packed one", () => {
  const root = JSON.parse(readPage("package.json"));
  const cli = JSON.parse(readPage("packages/cli/package.json").replaceAll('"./dist/', '"./packages/cli/dist/'));
  for (const key of ["version", "dependencies", "optionalDependencies", "exports"]) expect(root[key]).toEqual(cli[key]);
});
