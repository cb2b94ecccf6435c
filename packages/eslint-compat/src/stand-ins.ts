/**
 * Some packages patch ESLint when they are loaded, and throw or do nothing in another process. While a config loads,
 * each of them gets a stand-in, and this layer does what the package is for.
 */
import type { Plugin } from "@polyglint/core";
import Module from "node:module";

export const htmlPlugin: Plugin = { meta: { name: "eslint-plugin-html" } };

/** What eslint-plugin-only-warn has been told in this thread. Loading it turns it on. */
export const onlyWarn = { isOn: false, isListedInAConfig: false };

export const onlyWarnPlugin = {
  meta: { name: "eslint-plugin-only-warn" },
  enable: (): void => void (onlyWarn.isOn = true),
  disable: (): void => void (onlyWarn.isOn = false),
};

/** The shared configs that want their own dependencies to be found as plugins. */
const pluginOwners = new Set<Module>();

/** Gives a module's exports. */
type StandIn = (importer: Module | null | undefined) => object;

/** By a package's name, or by that and the name of one of its files. */
const STAND_INS: Record<string, StandIn> = {
  "eslint-plugin-html": () => htmlPlugin,
  "eslint-plugin-only-warn": () => {
    onlyWarnPlugin.enable();
    return onlyWarnPlugin;
  },
  "@rushstack/eslint-patch/modern-module-resolution.js": (importer) => {
    if (importer) pluginOwners.add(importer);
    return {};
  },
};

const FILE_OF_PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\/(?:.*\/)?([^/]+\.c?js)$/;

/** The parts of the CommonJS loader that every such module passes, whether it is required or imported. */
interface Loader {
  prototype: { load(this: Module, file: string): void };
  _resolveFilename(request: string, importer: Module | undefined, ...rest: unknown[]): string;
}

let openLoads = 0;
let removeHooks: () => void;

export async function withStandIns<T>(load: () => Promise<T>): Promise<T> {
  if (openLoads++ === 0) removeHooks = installHooks(Module as unknown as Loader);
  try {
    return await load();
  } finally {
    if (--openLoads === 0) removeHooks();
  }
}

function installHooks(loader: Loader): () => void {
  const { load } = loader.prototype;
  const resolve = loader._resolveFilename;

  function loadOrStandIn(this: Module, file: string): void {
    const standIn = standInFor(file);
    if (standIn) Object.assign(this, { filename: file, exports: standIn(this.parent), loaded: true });
    else load.call(this, file);
  }

  function resolveWithOwners(request: string, importer: Module | undefined, ...rest: unknown[]): string {
    const importers = request.includes("eslint-plugin") ? [importer, ...pluginOwners] : [];
    for (const candidate of importers) {
      try {
        return resolve.call(loader, request, candidate, ...rest);
      } catch {
        // The last attempt, below, throws the error that names the real importer.
      }
    }
    return resolve.call(loader, request, importer, ...rest);
  }

  loader.prototype.load = loadOrStandIn;
  loader._resolveFilename = resolveWithOwners;
  // A config may have put hooks of its own on top, and those stay.
  return () => {
    if (loader.prototype.load === loadOrStandIn) loader.prototype.load = load;
    if (loader._resolveFilename === resolveWithOwners) loader._resolveFilename = resolve;
  };
}

function standInFor(file: string): StandIn | undefined {
  const [, name, base] = FILE_OF_PACKAGE.exec(file.replaceAll("\\", "/")) ?? [];
  const key = [`${name}/${base}`, name].find((each) => each !== undefined && Object.hasOwn(STAND_INS, each));
  return key === undefined ? undefined : STAND_INS[key];
}
