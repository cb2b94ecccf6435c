import type { Links, Project, ResolvedLink } from "@polyglint/core";
import { isTransformed } from "./loads.js";

export interface ExportedNames {
  /** For each name, the file that declares or names it. */
  names: ReadonlyMap<string, { file: string; isType: boolean }>;
  /** The module may have further names, which cannot be seen. */
  isOpen: boolean;
}

export function isStar({ names }: ResolvedLink): boolean {
  return names[0]?.offeredAs === "*";
}

/** What the target of a link exports. Installed packages are not read. */
export function exportsBehind(project: Project, link: ResolvedLink): ExportedNames {
  const { target } = link;
  if (target.kind !== "file" || isTransformed(link) || link.nameKind !== "export")
    return { names: new Map(), isOpen: true };
  const files = [target.path, ...(target.types === undefined ? [] : [target.types])];
  return project.memo(`exports of ${files.join("\0")}`, (inner) => exportsOf(inner, files), digestOf);
}

function exportsOf(project: Project, starts: readonly string[]): ExportedNames {
  const names = new Map<string, { file: string; isType: boolean }>();
  let isOpen = false;
  const files = new Set(starts);
  for (const file of files) {
    const module = project.linksOf(file);
    isOpen ||= module?.nameKind !== "export" || module.isOpen === true;
    if (module?.nameKind !== "export") continue;
    for (const { name, isType = false } of module.offers) {
      // `export *` does not pass on the default.
      if (!names.has(name) && (name !== "default" || starts.includes(file))) names.set(name, { file, isType });
    }
    for (const { target } of module.links.filter(isStar)) {
      if (target.kind === "file") files.add(target.path).add(target.types ?? target.path);
      else isOpen = true;
    }
  }
  return { names, isOpen };
}

function digestOf({ names, isOpen }: ExportedNames): string {
  return JSON.stringify([isOpen, ...names]);
}

/** What tells one exported value from another: the file and the name at which its re-exports start. */
export function originOf(project: Project, file: string, name: string, module = project.linksOf(file)): string {
  const seen = new Set<string>();
  for (let place = { file, name, module }; ;) {
    const origin = `${place.file}\0${place.name}`;
    const step = seen.has(origin) ? undefined : reexportOf(place.module, place.name);
    if (!step) return origin;
    seen.add(origin);
    const next = exportsBehind(project, step.link).names.get(step.name)?.file;
    if (next === undefined) return `${step.link.specifier}\0${step.name}`;
    place = { file: next, name: step.name, module: project.linksOf(next) };
  }
}

function reexportOf(
  module: Links<ResolvedLink> | undefined,
  offered: string,
): { link: ResolvedLink; name: string } | undefined {
  for (const link of module?.links ?? []) {
    const used = link.names.find(({ offeredAs }) => offeredAs === offered);
    if (used) return { link, name: used.name };
  }
  return undefined;
}
