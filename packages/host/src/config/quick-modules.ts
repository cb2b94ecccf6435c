/** Loading plugins can be a third of a run. These measures hold for the whole process, so they are for a run of our own. */
import Module from "node:module";

interface Loader {
  _resolveFilename(request: string, importer: Module | undefined, isMain?: boolean, options?: object): string;
  /** From Node.js 22.1. */
  enableCompileCache?(): unknown;
}

let isDone = false;

export function speedUpModules(): void {
  if (isDone) return;
  isDone = true;
  const loader = Module as unknown as Loader;
  loader.enableCompileCache?.();
  rememberMissingPackages(loader);
}

/** Node.js remembers only the packages that it has found. Some plugins look for an optional one at each import. */
function rememberMissingPackages(loader: Loader): void {
  const resolve = loader._resolveFilename;
  const missing = new Map<string, unknown>();
  loader._resolveFilename = (request, importer, isMain, options) => {
    // An importer that a plugin has made up may have paths of its own.
    const key = /^[@a-z][^:]*$/i.test(request) && `${request}\0${importer?.paths}\0${JSON.stringify(options)}`;
    if (key && missing.has(key)) throw missing.get(key);
    try {
      return resolve.call(loader, request, importer, isMain, options);
    } catch (error) {
      if (key && (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") missing.set(key, error);
      throw error;
    }
  };
}
