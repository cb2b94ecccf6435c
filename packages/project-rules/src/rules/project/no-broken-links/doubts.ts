/** The reasons why a link may work although the repository has no file at its path. */
import type { Project } from "@polyglint/core";
import ignore from "ignore";
import path from "node:path";
import { isInside, pathFrom } from "../../../paths/relative.js";
import { splitAtMissing } from "../../../paths/spelling.js";

const OUTPUT_FOLDER =
  /^(?:dist(?:[-_.].*)?|_?build|out|output|target|es|esm|cjs|umd|lib|types|_site|coverage|_*generated_*|node_modules|bower_components|vendor)$/;
const OUTPUT_FILE = /[.-](?:min|bundle)\.\w+$|^bundle\b|\.(?:map|wasm)$|[.-](?=[a-f]*\d)[\da-f]{8,}\.\w+$/;

/** For the extension of a built file, those of its source. */
const SOURCES: [RegExp, RegExp][] = [
  [/(?:\.d)?\.[cm]?[jt]s$/, /^\.(?:[cm]?[jt]sx?|coffee|vue|svelte|elm|res)$/],
  [/\.css$/, /^\.(?:s[ac]ss|less|styl|pcss)$/],
  [/\.html?$/, /^\.(?:mdx?|markdown|rst|adoc|ipynb|pug|njk|ejs|hbs|liquid|haml)$/],
];

const SITE_CONFIG =
  /^(?:mkdocs\.ya?ml|zensical\.toml|_config\.ya?ml|(?:hugo|config)\.toml|hugo\.ya?ml|book\.(?:toml|json)|conf\.py|\.vitepress|\.vuepress|\.eleventy\.js|_sidebar\.md|\.gitbook\.yaml|(?:mint|docs|docfx)\.json|_quarto\.yml|(?:docusaurus|astro|eleventy|rspress)\.config\.\w+|gatsby-config\.\w+)$/;
const BUNDLER_CONFIG = /^(?:webpack|rollup|rspack|esbuild)\b.*\.[cm]?[jt]s$|^(?:gulpfile|Gruntfile)\./;
const ALIAS_CONFIG = /^(?:vite|webpack|rspack|vue|nuxt|next)\.config\./;
/** A server or a bundler looks for files in these too. */
const ASSET_FOLDERS = [".", "public", "static", "assets", "src", "images", "fonts", "node_modules"];
const HOSTS_PAGE = /^(?:\.\.\/)+(?:tree|blob|issues|pulls?|releases|wiki|compare|commits?)\//;
const SERVER_PAGE = /^\.(?:php|aspx?|jsp|cgi|do|action)$/;

export interface Place {
  project: Project;
  /** The file that has the link, and its text. */
  from: string;
  text: string;
  /** People read the file where it lies, as they do a README. */
  isProse: boolean;
  /** An option has said where the link starts. */
  isMapped: boolean;
}

/** Whether a build, an install or a checkout of submodules would make the file. */
export function isBuildOutput(project: Project, from: string, absolute: string): boolean {
  const { folder, missing } = splitAtMissing(project, absolute);
  const name = path.basename(absolute);
  if (
    OUTPUT_FILE.test(name) ||
    missing.slice(0, path.extname(name) ? -1 : undefined).some((each) => OUTPUT_FOLDER.test(each))
  )
    return true;
  const folders = foldersAround(project, from);
  // A link that leaves the repository is one of its host's, as `../../issues` is.
  if (!isInside(folders.at(-1)!, absolute)) return true;
  if (/(?:^|\/)(?:dist|node_modules)\//.test(pathFrom(path.dirname(from), absolute))) return true;
  // The folder of a submodule is empty until it is checked out.
  if (project.list(folder).length === 0 || isIgnoredByGit(project, folder, absolute)) return true;
  const homes = [path.join(folder, ...missing, ".."), path.join(folder, "src", ...missing, "..")];
  return homes.some((home) => project.locate(home) && project.list(home).some((each) => isSourceOf(name, each)));
}

function isSourceOf(built: string, name: string): boolean {
  // A template, as `page.html.erb` is, or a page that is served without its extension.
  if (name.startsWith(`${built}.`)) return path.extname(built) !== "" || /\.mdx?$/.test(name);
  // Some site generators order pages by a number, which they leave out of the address.
  if (name.replace(/^\d+\./, "") === built) return true;
  const [ending, sources] = SOURCES.find(([each]) => each.test(built)) ?? [];
  const stem = ending && built.replace(ending, "");
  return stem !== undefined && name.startsWith(stem) && sources!.test(name.slice(stem.length));
}

function isIgnoredByGit(project: Project, start: string, absolute: string): boolean {
  return foldersAround(project, path.join(start, ".gitignore")).some((folder) => {
    const list = project.memo(`gitignore ${folder}`, (inner) =>
      ignore({ allowRelativePaths: true, ignorecase: false }).add(
        inner.readFile(path.join(folder, ".gitignore")) ?? "",
      ),
    );
    const name = pathFrom(folder, absolute);
    return list.ignores(name) || (path.extname(name) === "" && list.ignores(`${name}/`));
  });
}

/** Whether a router, a site generator or a bundler may give the link another meaning. */
export function mayExistElsewhere(
  { project, from, text, isProse, isMapped }: Place,
  specifier: string,
  absolute: string,
): boolean {
  const extension = path.extname(absolute);
  const isRoute = !/^\.[a-z][a-z\d]*$/i.test(extension) || SERVER_PAGE.test(extension);
  if (isMapped) return isRoute;
  const folders = foldersAround(project, from);
  const has = (config: RegExp): boolean => folders.some((folder) => hasFile(project, folder, config));

  if (isProse) {
    // The text of such a template is shown on another page.
    if (/_template/i.test(pathFrom(folders.at(-1)!, from)) || HOSTS_PAGE.test(specifier)) return true;
    const isTopDocument =
      /^[A-Z_]+\.md$/.test(path.basename(from)) && !/^(?:docs?|src|content)\//.test(pathFrom(folders.at(-1)!, from));
    const isInSite = /^(?:---|\+\+\+)\r?\n/.test(text) || (!isTopDocument && has(SITE_CONFIG));
    // A bare word is more often a placeholder, as in `[text](url)`, than a path.
    if (!isInSite) return (isRoute && /^[^/]*[a-z][^/]*$/.test(specifier)) || /^\.html?$/.test(extension);
    // Generators agree only on the links from one Markdown file to another.
    if (!/^\.mdx?$/.test(extension) || existsWithNumbers(project, absolute)) return true;
  } else if (isRoute || (/^\.(?:js|css)$/.test(extension) && /\.html?$/.test(from) && has(BUNDLER_CONFIG))) return true;

  const mayBeAlias =
    !isProse && /^\w[^/]*\//.test(specifier) && !project.locate(path.join(from, "..", specifier.split("/")[0]!));
  if (mayBeAlias && has(ALIAS_CONFIG)) return true;
  if (!isProse && isInOtherStaticFolder(project, folders.at(-1)!, absolute)) return true;
  const bare = specifier.replace(/^(?:\.\.?\/)+|\?.*/g, "");
  if (!isProse && folders.some((folder) => namesPackage(project, folder, bare))) return true;
  return folders.some((folder) => ASSET_FOLDERS.some((name) => project.locate(path.join(folder, name, bare))));
}

/** Nuxt Content sorts pages by a number that is no part of their address: `setup.md` leads to `2.setup.md`. */
function existsWithNumbers(project: Project, absolute: string): boolean {
  const { folder, missing } = splitAtMissing(project, absolute);
  let found = folder;
  for (const name of missing) {
    const numbered = project.list(found).find((each) => each.replace(/^\d+\./, "") === name);
    if (numbered === undefined) return false;
    found = path.join(found, numbered);
  }
  return true;
}

/** Django and Hugo merge the `static` folders of all apps and themes into one. */
function isInOtherStaticFolder(project: Project, top: string, absolute: string): boolean {
  const served = /(?:^|\/)(static\/[\w./-]+)$/.exec(pathFrom(top, absolute))?.[1];
  return served !== undefined && project.glob([`**/${served}`], top).length > 0;
}

function hasFile(project: Project, folder: string, name: RegExp): boolean {
  return project.memo(
    `has ${name.source} ${folder}`,
    (inner) => inner.list(folder).some((each) => name.test(each)),
    String,
  );
}

function namesPackage(project: Project, folder: string, specifier: string): boolean {
  return project.readFile(path.join(folder, "package.json"))?.includes(`"${specifier.split("/")[0]}":`) ?? false;
}

/** The folders above a file, nearest first, up to the top of its repository. Without one, they end at the root. */
function foldersAround(project: Project, file: string): string[] {
  const folders: string[] = [];
  for (let folder = path.dirname(file); folder !== folders.at(-1); folder = path.dirname(folder)) {
    folders.push(folder);
    if (project.locate(path.join(folder, ".git"))) return folders;
  }
  const top = isInside(project.cwd, project.root) ? project.cwd : project.root;
  return folders.filter((folder, index) => index === 0 || isInside(top, folder));
}
