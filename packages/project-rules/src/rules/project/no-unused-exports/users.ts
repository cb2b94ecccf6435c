/** Where the files are that may use a module. */
import type { Project, ResolvedLink } from "@polyglint/core";
import {
  manifestIn,
  manifestsAround,
  objectOf,
  readModule,
  resolveModule,
  workspacesAround,
} from "@polyglint/lang-js/links";
import { isInside } from "../../../paths/relative.js";

const MDX_IMPORT = /^(?:import|export)\s[^"'`;]*?(["']).*?\1/gm;

/**
 * The package that holds the config. A package without `exports` lets others import any of its files, so the packages
 * of its workspace that depend on it are searched too.
 */
export function foldersToSearch(project: Project): string[] {
  const { root } = project;
  const [own] = manifestsAround(project, root);
  if (!own) return [root];
  const { name, exports } = own.fields;
  if (exports || typeof name !== "string") return [own.folder];
  const members = workspacesAround(project, root).flatMap(({ members }) => [...members.values()]);
  const dependents = members.filter((folder) => {
    const { dependencies, devDependencies, peerDependencies } = manifestIn(project, folder)?.fields ?? {};
    const depends = [dependencies, devDependencies, peerDependencies].some((list) =>
      Object.hasOwn(objectOf(list), name),
    );
    return depends && !isInside(own.folder, folder);
  });
  return [own.folder, ...dependents];
}

/** No language takes MDX, but its pages import components as a module does. */
export function importsOfMdx(project: Project, folder: string): ResolvedLink[] {
  return project.glob(["**/*.mdx"], folder).flatMap((file) => {
    const code = project.readFile(file)?.match(MDX_IMPORT)?.join("\n") ?? "";
    return readModule(code, file).links.map((link) => ({
      ...link,
      names: [{ name: "*", range: link.range }],
      target: resolveModule(link, file, project),
    }));
  });
}
