/**
 * Finds modules as Node.js, TypeScript and bundlers do, with no set-up. It reads only through the project, so the
 * cache and an editor's unsaved files see every look-up, the failed ones too.
 */
import type { Link, Project, Target } from "@polyglint/core";
import { isBuiltin } from "node:module";
import path from "node:path";
import { firstModule, moduleAt, type ModuleFile, type Preference } from "./files.js";
import { gatherUpwards, jsonAt, manifestsAround, objectOf } from "./json.js";
import { importedTargets } from "./manifests.js";
import { ANY_CONDITION, resolvePackage } from "./packages.js";
import { sourceOf } from "./sources.js";
import { layoutsFor, mappedPaths, mergedPaths } from "./tsconfig.js";

const RELATIVE = /^\.\.?(?:\/|$)/;
/** A scheme such as `https:` or `virtual:`, and the modules that frameworks make as they build. */
const MADE_ELSEWHERE =
  /^(?:[a-z][\w+.-]+:|\$(?:app|env)\/|\$service-worker$|#(?:app|build|components|imports)\b|@(?:theme|generated|docusaurus)\b)/;
/** Bundlers' configs are code. These are the aliases that nearly all of them give to a package's sources. */
const USUAL_ALIAS = /^(?:[@~]{1,2}|\$lib|@site)(?:\/|$)|^\//;
const USUAL_FOLDERS = ["src", "app", ".", "public"];

interface Request {
  specifier: string;
  folder: string;
  preference: Preference;
  condition: "import" | "require";
}

export function resolveModule(link: Link, from: string, project: Project): Target {
  const folder = path.dirname(from);
  if (link.kind === "pattern") return { kind: "files", paths: matchesOf(project, link.specifier, folder) };
  // Bundlers take loaders before a `!`, and options after a `?`.
  const specifier = link.specifier.replace(/^.*!|\?.*/gs, "");
  const preference = /\.[cm]?jsx?$/i.test(from) ? "js" : "ts";
  if (RELATIVE.test(specifier)) return resolveRelative(project, specifier, folder, preference);
  if (specifier.startsWith("node:")) return { kind: "builtin" };

  const request: Request = { specifier, folder, preference, condition: link.kind === "require" ? "require" : "import" };
  return project.memo(`js resolve ${preference} ${request.condition} ${folder} ${specifier}`, (inner) =>
    resolveBare(inner, request),
  );
}

function resolveRelative(project: Project, specifier: string, folder: string, preference: Preference): Target {
  const base = path.join(folder, /(?:^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier);
  const elsewhere = (): string[] => layoutsFor(project, folder).flatMap((layout) => mergedPaths(layout, base));
  const file = moduleAt(project, base, preference) ?? firstModule(project, elsewhere(), preference);
  if (file) return { kind: "file", ...file };
  // SvelteKit writes this file for each route.
  return specifier.startsWith("./$types") ? { kind: "external" } : { kind: "unresolved", path: base };
}

function resolveBare(project: Project, request: Request): Target {
  const { specifier, folder, preference } = request;
  if (isBuiltin(specifier)) return { kind: "builtin" };
  const layouts = layoutsFor(project, folder);
  const mapped = layouts.flatMap((layout) => mappedPaths(layout, specifier));
  const file = firstModule(project, path.isAbsolute(specifier) ? [specifier] : mapped, preference);
  if (file) return targetOf(file);

  const conditions = [request.condition, "node", ...layouts.flatMap(({ customConditions = [] }) => customConditions)];
  let target: Target = { kind: "unresolved" };
  if (specifier.startsWith("#")) target = resolvePrivate(project, request, conditions);
  else if (USUAL_ALIAS.test(specifier)) {
    const guess = firstModule(project, usualPaths(project, specifier, folder), preference);
    if (guess) target = targetOf(guess);
  } else if (/^@?\w[^:]*$/.test(specifier)) target = resolvePackage(project, folder, specifier, conditions);
  if (target.kind !== "unresolved") return target;

  if (MADE_ELSEWHERE.test(specifier)) return { kind: "external" };
  const byDeno = resolveInImportMap(project, request);
  if (byDeno) return byDeno;
  // An alias is no package, even where it looks like one.
  const aliased = mapped.find((each) => !each.endsWith(path.sep + path.normalize(specifier)));
  return aliased === undefined ? target : { kind: "unresolved", path: aliased };
}

/** An alias may lead into an installed package. */
function targetOf(file: ModuleFile): Target {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file.path.replaceAll(path.sep, "/"))?.[1];
  return name === undefined ? { kind: "file", ...file } : { kind: "package", package: name, ...file };
}

/** A `#name` of the package's `imports`. */
function resolvePrivate(project: Project, { specifier, folder, preference }: Request, conditions: string[]): Target {
  const manifest = manifestsAround(project, folder).find(({ fields }) => fields.imports);
  if (!manifest) return { kind: "unresolved" };
  for (const target of [conditions, ANY_CONDITION].flatMap((each) => importedTargets(manifest, specifier, each))) {
    if (isBuiltin(target)) return { kind: "builtin" };
    if (!RELATIVE.test(target)) return resolvePackage(project, manifest.folder, target, conditions);
    const base = path.join(manifest.folder, target);
    const file = sourceOf(project, manifest.folder, base) ?? moduleAt(project, base, preference);
    if (file) return { kind: "file", ...file };
  }
  return { kind: "unresolved" };
}

/** By the `imports` of a deno.json. Deno fetches what is not a path by itself. */
function resolveInImportMap(project: Project, { specifier, folder, preference }: Request): Target | undefined {
  for (const { home, entries } of gatherUpwards(project, "import maps", folder, importMapIn)) {
    const [key, value] =
      entries.find(([each]) => specifier === each || specifier.startsWith(each.replace(/\/?$/, "/"))) ?? [];
    if (key === undefined || typeof value !== "string") continue;
    if (!RELATIVE.test(value)) return { kind: "external" };
    const file = moduleAt(project, path.join(home, value + specifier.slice(key.length)), preference);
    if (file) return { kind: "file", ...file };
  }
  return undefined;
}

function importMapIn(project: Project, home: string): { home: string; entries: [string, unknown][] } | undefined {
  const config = jsonAt(project, path.join(home, "deno.json")) ?? jsonAt(project, path.join(home, "deno.jsonc"));
  return config && { home, entries: Object.entries(objectOf(config.imports)).sort(([a], [b]) => b.length - a.length) };
}

function usualPaths(project: Project, specifier: string, folder: string): string[] {
  const home = manifestsAround(project, folder)[0]?.folder;
  if (home === undefined || !USUAL_ALIAS.test(specifier)) return [];
  const rest = specifier.replace(USUAL_ALIAS, specifier.startsWith("$lib") ? "lib/" : "");
  return USUAL_FOLDERS.map((name) => path.join(home, name, rest));
}

/** The files that a glob matches. Its start may be an alias. */
function matchesOf(project: Project, glob: string, folder: string): string[] {
  const start = /^[^*{[?]*\//.exec(glob)?.[0];
  if (start === undefined) return [];
  const mapped = (): string[] => layoutsFor(project, folder).flatMap((layout) => mappedPaths(layout, start));
  const bases = RELATIVE.test(start)
    ? [path.join(folder, start)]
    : [...mapped(), ...usualPaths(project, start, folder)];
  const base = bases.map((each) => project.locate(each)).find((entry) => entry?.kind === "folder");
  // A path such as `../../${name}` could mean any file, and following it would walk far beyond the repository.
  if (!base || (start.startsWith("..") && manifestsAround(project, base.path).length === 0)) return [];
  return project.glob([glob.slice(start.length)], base.path);
}
