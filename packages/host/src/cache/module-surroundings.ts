/**
 * Node.js finds modules in native code, which no hook hears of. A run that loads no config cannot see that a name now
 * leads to another file, so it checks what decides that.
 */
import path from "node:path";
import { isModule } from "../config/load-file.js";
import { listFolder } from "../files/folders.js";
import { textOf } from "../files/git-settings.js";
import type { Observation } from "../inputs/observe.js";

const INSTALLED = /[\\/]node_modules(?:[\\/]|$)/;
const PACKAGE_FOLDER = /[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^@\\/][^\\/]*$/;

export const MODULE_FILES = "**/*.{js,mjs,cjs,ts,mts,cts}";

export interface Surroundings {
  observations: Observation[];
  /** Whether the project's own code may have passed over a module that it could not find. */
  mayMissModules: boolean;
}

export function surroundingsOf(read: readonly Observation[]): Surroundings {
  const modules = read
    .filter(({ aspect, subject }) => aspect === "bytes" && isModule(subject))
    .map(({ subject }) => subject);
  const own = modules.filter((file) => !INSTALLED.test(file));
  const listed = new Set(own.map((file) => path.dirname(file)));
  const manifests: string[] = [];

  const folders = new Set(modules.map((file) => path.dirname(file)));
  for (const folder of folders) {
    folders.add(path.dirname(folder));
    const isShelf = path.basename(folder) === "node_modules";
    if (!isShelf && INSTALLED.test(folder) && !PACKAGE_FOLDER.test(folder)) continue;
    if (!isShelf) manifests.push(path.join(folder, "package.json"));
    const shelf = isShelf ? folder : path.join(folder, "node_modules");
    listed.add(shelf);
    for (const { name } of listFolder(shelf).entries) if (name.startsWith("@")) listed.add(path.join(shelf, name));
  }
  return {
    observations: [
      ...manifests.map((subject) => ({ aspect: "bytes" as const, subject })),
      ...[...listed].map((subject) => ({ aspect: "entries" as const, subject })),
    ],
    mayMissModules: own.some((file) => /\b(?:catch|allSettled|then)\b/.test(textOf(file))),
  };
}
