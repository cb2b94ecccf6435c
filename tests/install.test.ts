import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { blocksOf, entriesOf, readPage } from "./support/docs.js";
import { exec, npmInstall } from "./support/install.js";
import {
  binOf,
  expectWorkingLanguages,
  expectWorkingScaffold,
  expectWorkingTester,
  expectWorkingTypes,
  LIBRARIES,
  problemsIn,
  writeFolder,
} from "./support/installed.js";
import { project, ROOT } from "./support/project.js";
import { follow, WALKTHROUGHS } from "./support/walkthrough.js";

const OPTIONS = { timeout: 400_000 };
const manifestOf = (folder) => JSON.parse(readPage(`${folder}/package.json`));
const [PACK, , ...README_STEPS] = blocksOf("README.md")
  .find(({ text }) => text.startsWith("npm pack"))
  .text.split("\n");

let packed;
const tarballOf = (name) =>
  path.join(packed, `${name.replace("@", "").replace("/", "-")}-${manifestOf(".").version}.tgz`);
const OTHERS = entriesOf("packages").filter((folder) => {
  const { name, private: isPrivate } = manifestOf(folder);
  return name.startsWith("@polyglint/") && !isPrivate;
});

// The README's command makes the tarball for all tests.
beforeAll(() => {
  packed = fs.mkdtempSync(path.join(os.tmpdir(), "polyglint-packed-"));
  exec(ROOT, "sh", "-ec", PACK.replace("../my-project", JSON.stringify(packed)));
  return () => fs.rmSync(packed, { recursive: true });
}, OPTIONS.timeout);

/** Packs copies of some packages. In the workspace, npm would first read all of `node_modules` for each. */
function packCopies(folders) {
  const { root } = project();
  const filter = (file) => !["node_modules", "src"].includes(path.basename(file));
  for (const folder of folders)
    fs.cpSync(path.join(ROOT, folder), path.join(root, folder), { recursive: true, filter });
  const names = exec(
    root,
    "npm",
    "pack",
    "--silent",
    "--pack-destination",
    packed,
    ...folders.map((folder) => `./${folder}`),
  );
  return names
    .trim()
    .split("\n")
    .map((name) => path.join(packed, name));
}

/** Yarn has a registry of its own by default. */
const registry = () => exec(ROOT, "npm", "config", "get", "registry").trim();

/** The command of a package manager in "Getting started", for another tarball. Yarn 1 would reuse an older tarball of the same relative path. */
function install(root, program, tarball) {
  const name = program.includes("yarn") ? "Yarn" : "pnpm";
  const [, args] = new RegExp(`^\\| ${name} +\\| \`\\w+ (.+?) \\./polyglint-`, "m").exec(
    readPage("docs/getting-started.md"),
  );
  exec(root, "sh", "-ec", `${program} ${args} ${JSON.stringify(tarball)}`);
}

function expectWorkingManual(root) {
  for (const [index, walkthrough] of WALKTHROUGHS.entries()) {
    follow(walkthrough, writeFolder(root, `manual-${index}`, {}), binOf(root));
  }
}

/** Installs the package that `--new-language` wrote, and lints with the config in its README. */
function expectUsableScaffold(root, add) {
  const generated = expectWorkingScaffold(root);
  add(path.join(generated, exec(generated, "npm", "pack", "--silent", "--ignore-scripts").trim()));
  const [, config] = /```js\n([^]+?)```/.exec(fs.readFileSync(path.join(generated, "README.md"), "utf8"));
  const folder = writeFolder(root, "toml", {
    "polyglint.config.mjs": config,
    "a.toml": "a = 1\na = 2",
    "b.js": "debugger;",
  });
  expect(problemsIn(folder, binOf(root))).toEqual(["a.toml toml/no-duplicate-keys", "b.js no-debugger"]);
}

it("installs with npm, by the README's commands", OPTIONS, () => {
  const { root, read } = project({ "package.json": { private: true }, "a.js": "export const a = 1;" });
  fs.cpSync(tarballOf("polyglint"), path.join(root, path.basename(tarballOf("polyglint"))));
  exec(root, "sh", "-ec", README_STEPS.join("\n"));
  fs.rmSync(path.join(root, "polyglint.config.mjs"));
  expect(JSON.parse(read("node_modules/polyglint/config.schema.json"))).toHaveProperty("$schema");
  expect(fs.existsSync(path.join(root, "node_modules/@polyglint"))).toBe(false);

  expectWorkingLanguages(root);
  expectWorkingTester(root);
  expectWorkingTypes(root);
  expectWorkingManual(root);
  expectUsableScaffold(root, (tarball) => npmInstall(root, tarball));
});

it("installs with pnpm", OPTIONS, () => {
  const { root } = project({ "package.json": { private: true } });
  const add = (tarball) => install(root, "npx --yes pnpm@10", tarball);
  add(tarballOf("polyglint"));
  expectWorkingLanguages(root);
  expectWorkingTester(root);
  expectWorkingTypes(root);
  expectWorkingManual(root);
  expectUsableScaffold(root, add);
});

it("installs with Yarn 1", OPTIONS, () => {
  const { root } = project({
    "package.json": { private: true },
    ".yarnrc": `registry "${registry()}"\ndisable-self-update-check true\n`,
  });
  install(root, "npx --yes yarn@1", tarballOf("polyglint"));
  expectWorkingLanguages(root);
  expectWorkingTypes(root);
  expectWorkingManual(root);
});

it("installs with Yarn 4", OPTIONS, () => {
  const { root } = project({
    "package.json": { private: true },
    ".yarnrc.yml": `nodeLinker: node-modules\nnpmRegistryServer: "${registry()}"\nenableTelemetry: false\n`,
  });
  install(root, "npx --yes --package @yarnpkg/cli-dist@4 yarn", tarballOf("polyglint"));
  expectWorkingLanguages(root);
  expectWorkingTester(root);
});

it("installs beside the separate packages, and a plugin that depends on them", OPTIONS, () => {
  const { root, read } = project({ "package.json": { private: true } });
  const tarballs = packCopies([...OTHERS, "examples/lang-scss"]);
  npmInstall(root, tarballOf("polyglint"), tarballOf("@polyglint/core"));
  expectWorkingLanguages(root);

  const names = OTHERS.map((folder) => manifestOf(folder).name);
  npmInstall(root, ...tarballs);
  expectWorkingTester(root, "@polyglint/");
  expectWorkingTypes(root, "@polyglint/");
  for (const name of ["polyglint", ...names]) {
    expect(read(`node_modules/${name}/LICENSE`)).toBe(readPage("LICENSE"));
    expect(read(`node_modules/${name}/README.md`)).toContain(`# ${name}\n`);
  }

  const folder = writeFolder(root, "scss", {
    "a.html": "<style>a { top: 0; top: 1px }</style>",
    "polyglint.config.mjs": `import scss from "polyglint-lang-scss";
      export default [{ plugins: { scss }, extends: ["scss/recommended"] }];`,
  });
  expect(problemsIn(folder, binOf(root))).toEqual(["a.html scss/no-duplicate-properties"]);

  const script = `import "@polyglint/json-schema";
    const keysOf = async (name) => Object.keys(await import(name));
    const both = (name) => Promise.all([keysOf("polyglint/" + name), keysOf("@polyglint/" + name)]);
    console.log(JSON.stringify(await Promise.all(${JSON.stringify(LIBRARIES)}.map(both))));`;
  for (const [copy, original] of JSON.parse(exec(root, process.execPath, "--input-type=module", "-e", script))) {
    expect(copy).toEqual(original);
  }
});
