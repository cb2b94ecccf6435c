/** The files that something outside the import graph loads: the users of a package, a tool, a framework. */
import type { Project } from "@polyglint/core";
import {
  type Manifest,
  manifestsAround,
  moduleAt,
  objectOf,
  sourceOf,
  sourcePathsOf,
  stringsOf,
} from "@polyglint/lang-js/links";
import path from "node:path";
import { pathFrom } from "../../../paths/relative.js";
import { BY_CONVENTION, BY_FRAMEWORK, OUTSIDE_THE_PRODUCT } from "./conventions.js";

const ENTRY_FIELDS = ["main", "module", "browser", "source", "svelte", "types", "typings", "bin", "exports"];
/** The files in which a tool may be told of a module. */
const TOOL_CONFIG =
  /[.-](?:config|conf)(?:\.[\w-]+)*\.[cm]?[jt]s$|^\.\w+rc(?:\.\w+)?$|^(?:package|angular|project|deno|jsr|manifest|app|vercel|firebase|nest-cli)\.jsonc?$|^(?:wrangler|serverless|netlify|action)\.\w+$|^(?:Dockerfile|Makefile|Procfile)$/;
/** A path with a folder in it, or the name of a script. */
const PATH_IN_TEXT = /(?<![\w@.-])(?:[\w.-]+\/[\w./@[\]-]*\w|[\w.-]+\.[cm]?[jt]sx?\b)/g;
const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

export function entryPointsAmong(project: Project, files: readonly string[]): string[] {
  const byPackage = new Map<string, { manifest: Manifest; members: string[] }>();
  for (const file of files) {
    const manifests = manifestsAround(project, path.dirname(file));
    // A package.json that only sets `type` for a folder is no package.
    const found = manifests.find(({ fields }) => Object.keys(fields).some((key) => key !== "type"));
    const manifest = found ?? { folder: project.root, fields: {} };
    if (!byPackage.get(manifest.folder)?.members.push(file))
      byPackage.set(manifest.folder, { manifest, members: [file] });
  }
  return [...byPackage.values()].flatMap(({ manifest, members }) => {
    const { dependencies, devDependencies } = manifest.fields;
    const frameworks = Object.keys({ ...objectOf(dependencies), ...objectOf(devDependencies) }).flatMap(
      (name) => BY_FRAMEWORK.get(name) ?? [],
    );
    const patterns = [...BY_CONVENTION, ...frameworks];
    const folders = new Set([manifest.folder, ...members.map((file) => path.dirname(file))]);
    const isConventional = (file: string): boolean => {
      const name = pathFrom(manifest.folder, file);
      return patterns.some((pattern) => pattern.test(name)) || OUTSIDE_THE_PRODUCT.test(pathFrom(project.root, file));
    };
    return [
      ...members.filter(isConventional),
      ...declaredBy(project, manifest, members),
      ...[...folders].flatMap((folder) => namedByTools(project, folder)),
    ];
  });
}

/** The sources of what a package offers to others. */
function declaredBy(project: Project, { folder, fields }: Manifest, members: readonly string[]): string[] {
  const declared = [fields, objectOf(fields.publishConfig)].flatMap((each) =>
    ENTRY_FIELDS.flatMap((key) => stringsIn(each[key])),
  );
  // Whatever a build calls its output, `./router` is most likely made from `src/router`.
  const subpaths = Object.keys(objectOf(fields.exports)).filter((key) => key.startsWith("./"));
  const paths = [...declared, ...subpaths.map((key) => path.join("src", key))].map((each) => path.join(folder, each));
  return [...new Set(paths)].flatMap((each) => {
    if (!each.includes("*"))
      return [sourceOf(project, folder, each), moduleAt(project, each, "ts")].flatMap((file) => file?.path ?? []);
    const patterns = [each, ...sourcePathsOf(project, folder, each)].map((pattern) =>
      pattern.replace(EXTENSION, "").split("*"),
    );
    return members.filter((file) =>
      patterns.some(([start = "", end = ""]) => file.startsWith(start) && file.replace(EXTENSION, "").endsWith(end)),
    );
  });
}

function stringsIn(value: unknown): string[] {
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : stringsOf(value);
}

/** A config may be code, so it is searched for anything that looks like a path, outside of its imports. */
function namedByTools(project: Project, folder: string): string[] {
  const configs = project.list(folder).filter((name) => TOOL_CONFIG.test(name));
  const texts = configs.map((name) => project.readFile(path.join(folder, name))?.replace(/\bfrom\s*["'].*/g, "") ?? "");
  const paths = new Set(texts.flatMap((text) => text.match(PATH_IN_TEXT) ?? []).map((each) => path.join(folder, each)));
  return [...paths].flatMap((each) => (sourceOf(project, folder, each) ?? moduleAt(project, each, "ts"))?.path ?? []);
}
