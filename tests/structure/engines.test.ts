import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import semver from "semver";
import { ROOT } from "../support/project.js";

const manifestIn = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
const packages = fs.readdirSync(path.join(ROOT, "packages")).map((name) => path.join(ROOT, "packages", name));
const ours = [ROOT, ...packages, path.join(ROOT, "examples/lang-scss")];
const range = manifestIn(ROOT).engines.node;

/** The folders of all that runs for a user. The executable bundles the `devDependencies` of its package. */
function runtimeFolders() {
  const folders = new Set(ours);
  for (const folder of folders) {
    const { name, dependencies, optionalDependencies, devDependencies } = manifestIn(folder);
    const bundled = folder === path.join(ROOT, "packages/cli") && devDependencies;
    const places = createRequire(path.join(folder, "package.json")).resolve.paths("any-package");
    for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies, ...bundled })) {
      const found = places.map((place) => path.join(place, dependency)).find((place) => fs.existsSync(place));
      if (found) folders.add(fs.realpathSync(found));
      else expect(optionalDependencies ?? {}, `${name} lacks ${dependency}`).toHaveProperty([dependency]);
    }
  }
  return [...folders];
}

it("all packages support the same versions of Node.js, from 20.19", () => {
  expect(ours.map((folder) => manifestIn(folder).engines.node)).toEqual(ours.map(() => range));
  expect(semver.minVersion(range).version).toBe("20.19.0");
});

it("every runtime dependency supports those versions", () => {
  const manifests = runtimeFolders().map(manifestIn);
  expect(manifests.map(({ name }) => name)).toContain("oxc-parser");
  const narrower = manifests.filter(({ engines }) => !semver.subset(range, engines?.node ?? "*"));
  expect(narrower.map(({ name, engines }) => `${name}: ${engines.node}`)).toEqual([]);
});
