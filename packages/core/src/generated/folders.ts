/** Recognises the folders that hold built or copied code. */

/** The files of a repository, by their paths from its top with forward slashes. */
export interface Tree {
  /** Undefined if there is no such file. */
  read(file: string): string | undefined;
  /** The files in a folder and in those below it. */
  filesBelow(folder: string): readonly string[];
}

/** These names mean the same wherever they stand. */
const ALWAYS =
  /^(?:__generated__|bower_components|jspm_packages|third[-_]?party|storybook-static|\.(?:next|nuxt|output|svelte-kit|turbo|docusaurus|yarn))$/;
/** These may also name a part of an application, as `src/pages/vendor` does, so their place decides. */
const SOMETIMES = /^(?:dist|build|out|coverage|vendors?)$/;
const ASSETS = /(?:^|\/)(?:static|public|assets|www|wwwroot|js|javascripts?|css|stylesheets|libs?|tests?|spec)\/$/;
const MANIFESTS = ["package.json", "deno.json", "composer.json", "Gemfile"];

/** Files that no build writes: sources, scripts for a shell, and the configs of build tools. */
const HAND_WRITTEN =
  /(?<!\.d)\.[cm]?tsx?$|\.(?:sh|ps1|py)$|\/(?:(?:webpack|rollup|vite)\.[\w.]*conf[^/]*|gulpfile\.\w+|tasks\/[^/]+)$/;

/** The folders on a file's path whose names suggest built or copied code, outermost first. */
export function suspectFoldersOf(file: string): string[] {
  const names = file.split("/").slice(0, -1);
  return names.flatMap((name, at) =>
    ALWAYS.test(name) || SOMETIMES.test(name) ? names.slice(0, at + 1).join("/") : [],
  );
}

/** Whether a folder that `suspectFoldersOf` gave does hold built or copied code. */
export function isBuiltFolder(folder: string, tree: Tree): boolean {
  const home = folder.slice(0, folder.lastIndexOf("/") + 1);
  const name = folder.slice(home.length);
  if (ALWAYS.test(name)) return true;
  if (name === "build" || name === "out") return isOutput(home, name, tree);
  if (home === "" || MANIFESTS.some((manifest) => tree.read(home + manifest) !== undefined)) {
    return name.startsWith("vendor") || !tree.filesBelow(folder).some((file) => HAND_WRITTEN.test(file));
  }
  return name !== "coverage" && ASSETS.test(home);
}

/** `build` is as often the home of build scripts. */
function isOutput(home: string, name: string, tree: Tree): boolean {
  const manifest = tree.read(`${home}package.json`);
  if (manifest === undefined || tree.filesBelow(home + name).some((file) => HAND_WRITTEN.test(file))) return false;
  const mentions = (text: string, before: string): boolean =>
    new RegExp(String.raw`${before}(?:\./)?${name}[/"]`).test(text);
  return (
    mentions(manifest, String.raw`"(?:main|module|types|import|require)":\s*"`) ||
    mentions(tree.read(`${home}tsconfig.json`) ?? "", String.raw`"outDir":\s*"`) ||
    !mentions(manifest, String.raw`(?:\b(?:node|tsx|jiti|bun)(?: --?[\w=-]+)*|--config|-c) `)
  );
}
