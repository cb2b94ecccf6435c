import type { Project } from "@polyglint/core";
import path from "node:path";

/** What a package uses, as far as it changes how its markup is read. */
export type Marker = "angular" | "extension" | "htm" | "server" | "vue";

const DEPENDENCIES: Record<Marker, RegExp> = {
  angular: /"@angular\/core"\s*:/,
  extension: /"(?:web-ext|wxt|plasmo|@crxjs\/vite-plugin)"\s*:/,
  htm: /"htm"\s*:/,
  server: /"(?:@11ty\/eleventy|ejs|express|handlebars|hbs|liquidjs|mustache|nunjucks|twig)"\s*:/,
  vue: /"vue"\s*:/,
};
/** The marks of a site generator, or of a project in a language whose servers use templates. */
const SERVER_FILES =
  "_config.yml hugo.toml hugo.yaml config.toml theme.toml go.mod manage.py pyproject.toml setup.py requirements.txt Gemfile composer.json".split(
    " ",
  );

/** Whether the folder of a file, or one above it, has a marker. */
export function hasMarker(project: Project, file: string, marker: Marker): boolean {
  return isMarked(project, path.dirname(file), marker);
}

function isMarked(outer: Project, folder: string, marker: Marker): boolean {
  const compute = (project: Project): boolean => {
    const read = (name: string): string | undefined => project.readFile(path.join(folder, name));
    const manifest = read("package.json");
    if (manifest !== undefined && DEPENDENCIES[marker].test(manifest)) return true;
    if (marker === "server" && SERVER_FILES.some((name) => read(name) !== undefined)) return true;
    if (marker === "extension" && read("manifest.json")?.includes('"manifest_version"')) return true;
    const parent = path.dirname(folder);
    // A run may start in a package's subfolder, so the root ends the search only if it is a package.
    const isTop = parent === folder || (manifest !== undefined && !folder.startsWith(project.root + path.sep));
    return !isTop && isMarked(project, parent, marker);
  };
  return outer.memo(`html/marker ${marker} ${folder}`, compute, String);
}
