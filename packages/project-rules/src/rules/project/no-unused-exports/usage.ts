import type { Links, Project, ResolvedLink, Target } from "@polyglint/core";
import { isStar } from "../../../modules/exported-names.js";
import { matchesGlob } from "../../../paths/relative.js";
import { entryPointsAmong } from "./entry-points.js";
import { foldersToSearch, importsOfMdx } from "./users.js";

/** The exports of a file that others use. */
export type Usage = "all" | "unreached" | readonly string[];

/** What `export *` passes on when all of a module is used. No export has this name. */
const ALL_BUT_DEFAULT = "\0";

interface Module {
  links: readonly ResolvedLink[];
  offered: ReadonlySet<string>;
  /** For each name that it re-exports, where that comes from. */
  passedOn: Map<string, { target: Target; name: string }[]>;
  stars: readonly Target[];
  used: Set<string>;
  hasImporter: boolean;
  isReached: boolean;
}

export function usageOf(project: Project, file: string, entryPoints: readonly string[]): Usage {
  const key = JSON.stringify(entryPoints);
  const compute = (inner: Project): Usage => {
    const module = inner.memo(`used exports ${key}`, (each) => findUses(each, entryPoints)).get(file);
    // The search passes over folders that git ignores, so it knows nothing of their files.
    if (!module || module.used.has("*")) return "all";
    if (!module.isReached) return "unreached";
    const named = module.used.has(ALL_BUT_DEFAULT) ? [...module.offered].filter((name) => name !== "default") : [];
    return [...module.used, ...named].sort();
  };
  return project.memo(`usage ${key} ${file}`, compute, JSON.stringify);
}

function findUses(project: Project, entryPoints: readonly string[]): ReadonlyMap<string, Module> {
  const folders = foldersToSearch(project);
  const files = folders.flatMap((folder) => project.modulesIn(folder));
  const modules = new Map(files.map((file) => [file, moduleOf(project.linksOf(file))]));
  const modulesAt = (target: Target): Module[] => filesOf(target).flatMap((file) => modules.get(file) ?? []);

  const entries = [
    ...entryPointsAmong(project, files),
    ...files.filter((file) => entryPoints.some((glob) => matchesGlob(glob, project.root, file))),
  ].flatMap((file) => modules.get(file) ?? []);
  const users = [
    ...modules.values(),
    ...folders.map((folder) => moduleOf({ links: importsOfMdx(project, folder), offers: [] })),
  ];

  const uses: [Module, string][] = entries.map((module) => [module, "*"]);
  for (const user of users) {
    for (const { target, names } of user.links) {
      for (const module of modulesAt(target).filter((each) => each !== user)) {
        module.hasImporter = true;
        for (const { name, offeredAs } of names) if (offeredAs === undefined) uses.push([module, name]);
      }
    }
  }
  markUsed(uses, modulesAt);

  // What an unused file imports counts as used, so that one unknown entry point gives one report and not hundreds.
  const unlinked = users.filter(({ hasImporter }) => !hasImporter);
  const reached = new Set([...entries, ...unlinked]);
  for (const module of reached) {
    module.isReached = module.hasImporter;
    for (const { target } of module.links) for (const next of modulesAt(target)) reached.add(next);
  }
  return modules;
}

/** Follows each use through re-exports to the module that declares the name. */
function markUsed(uses: [Module, string][], modulesAt: (target: Target) => Module[]): void {
  const starred = new Map<Module, Module[]>();
  for (let use = uses.pop(); use; use = uses.pop()) {
    const [module, name] = use;
    if (module.used.has(name) || module.used.has("*")) continue;
    module.used.add(name);
    const isAll = name === "*" || name === ALL_BUT_DEFAULT;
    const offered = isAll ? [...module.passedOn.keys()].filter((each) => name === "*" || each !== "default") : [name];
    for (const source of offered.flatMap((each) => module.passedOn.get(each) ?? [])) {
      for (const next of modulesAt(source.target)) uses.push([next, source.name]);
    }
    if (!isAll && (name === "default" || module.offered.has(name))) continue;
    if (!starred.has(module)) starred.set(module, module.stars.flatMap(modulesAt));
    for (const next of starred.get(module)!) {
      if (isAll || next.offered.has(name) || next.stars.length > 0) uses.push([next, isAll ? ALL_BUT_DEFAULT : name]);
    }
  }
}

function moduleOf({ links, offers }: Links<ResolvedLink> = { links: [], offers: [] }): Module {
  const passedOn: Module["passedOn"] = new Map();
  for (const { target, names } of links) {
    for (const { name, offeredAs } of names) {
      if (offeredAs !== undefined && offeredAs !== "*")
        passedOn.set(offeredAs, [...(passedOn.get(offeredAs) ?? []), { target, name }]);
    }
  }
  const stars = links.filter(isStar).map(({ target }) => target);
  const offered = new Set(offers.map(({ name }) => name));
  return { links, offered, passedOn, stars, used: new Set(), hasImporter: false, isReached: false };
}

function filesOf(target: Target): readonly string[] {
  if (target.kind === "files") return target.paths;
  if (target.kind !== "file") return [];
  return target.types === undefined ? [target.path] : [target.path, target.types];
}
