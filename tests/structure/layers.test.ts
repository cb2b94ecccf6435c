import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/project.js";
import { circlesIn, importGraph } from "./imports.js";

/** From the top down. A member may import only from the rows below its own. */
const PACKAGES = [
  ["cli"],
  ["language-server"],
  ["eslint-compat"],
  ["project-rules"],
  ["host", "lang-*"],
  ["json-schema"],
  ["core"],
];
const CORE_FOLDERS = [
  ["testing"],
  ["lint", "project"],
  ["directives", "regions", "fixes", "links"],
  ["parse"],
  ["config"],
  ["traverse"],
  ["source", "code-path", "paths", "generated"],
  ["contracts"],
];

const graph = importGraph();
const imports = [...graph].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));
const packageOf = (file) => /^packages\/([^/]+)\/src\//.exec(file)?.[1];
const coreFolderOf = (file) => /^packages\/core\/src\/([^/]+)\//.exec(file)?.[1];

function pointingUp(layers, memberOf) {
  const rowOf = (member) => layers.findIndex((row) => row.includes(member.replace(/^lang-.*/, "lang-*")));
  return imports.filter(({ from, to }) => {
    const [importer, imported] = [memberOf(from), memberOf(to)];
    return (
      importer && imported && importer !== imported && (rowOf(importer) === -1 || rowOf(imported) <= rowOf(importer))
    );
  });
}

it("finds a circle", () => {
  const sample = new Map(Object.entries({ a: ["b", "d"], b: ["c"], c: ["b", "d"], d: [] }));
  expect(circlesIn(sample)).toEqual([["b", "c", "b"]]);
  expect(graph.get("packages/cli/src/index.ts")).toContain("packages/core/src/index.ts");
});

it("has no import circle", () => {
  // A grammar is recursive, so the files that declare JavaScript's node types count as one.
  const moduleOf = (file) => file.replace(/^(packages\/lang-js\/src\/ast\/).*/, "$1");
  const modules = new Map();
  for (const { from, to } of imports) {
    if (moduleOf(from) !== moduleOf(to))
      modules.set(moduleOf(from), [...(modules.get(moduleOf(from)) ?? []), moduleOf(to)]);
  }
  expect(circlesIn(modules).map((circle) => circle.join(" → "))).toEqual([]);
});

it("has no import that points up the packages, or sideways", () => {
  expect(pointingUp(PACKAGES, packageOf)).toEqual([]);
});

it("has no import that points up the folders of core, or sideways", () => {
  expect(pointingUp(CORE_FOLDERS, coreFolderOf)).toEqual([]);
});

it("keeps core and the languages away from the disk, and the languages to core's public interface", () => {
  const isLanguage = (file) => /^(?:lang-|json-schema)/.test(packageOf(file));
  const readsDisk = ({ from, to }) => (isLanguage(from) || packageOf(from) === "core") && /^node:fs\b/.test(to);
  const usesEngine = ({ from, to }) => isLanguage(from) && to === "packages/core/src/engine.ts";
  expect(imports.filter((each) => readsDisk(each) || usesEngine(each))).toEqual([]);
});

it("names no language in the host", () => {
  const files = [...graph.keys()].filter((file) => packageOf(file) === "host");
  const namesLanguage = (file) =>
    /"(?:graphql|html|jsonc?|css|markdown|yaml|javascript|typescript)"/.test(
      fs.readFileSync(path.join(ROOT, file), "utf8"),
    );
  expect(files.filter(namesLanguage)).toEqual([]);
});
