import { type Project, type ResolvedLink, strongComponents } from "@polyglint/core";
import type { Dependency } from "@polyglint/core/engine";
import path from "node:path";
import { INSTALLED, SCRIPT } from "./sources.js";

type RecordingProject = Project & { dependencies: ReadonlySet<Dependency> };

/** The files that one file imports, and what was read to know that. */
interface Step {
  imported: string[];
  read: Dependency[];
}

/** These import no script. */
const DATA =
  /\.(?:json[c5]?|ya?ml|toml|[sp]?css|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|html|txt|graphql|gql|wasm)$/;

export function allOf(dependencies: Iterable<Dependency>): Dependency {
  return {
    kind: "computed",
    value: undefined,
    dependencies: new Set(dependencies),
    notices: new Set(),
    restsOnConfig: true,
  };
}

/**
 * For a file, itself and all that it imports at any depth. Files that import each other share one dependency, which
 * holds those of the files below it, so the cache grows with the imports and not with the square of the files.
 */
export class ImportClosures {
  readonly #open: () => RecordingProject;
  readonly #everything: () => Dependency;
  readonly #closures = new Map<string, Dependency>();

  /** `everything` stands in where an import cannot be followed, as the plugin's resolver may know more than ours. */
  constructor(open: () => RecordingProject, everything: () => Dependency) {
    this.#open = open;
    this.#everything = everything;
  }

  stepFrom(file: string): Step {
    const project = this.#open();
    const imported = importsOf(file, project);
    return { imported: imported ?? [], read: [...project.dependencies, ...(imported ? [] : [this.#everything()])] };
  }

  of(root: string): Dependency {
    const steps = new Map<string, Step>();
    const newImportsOf = (file: string): string[] => {
      steps.set(file, this.stepFrom(file));
      return steps.get(file)!.imported.filter((each) => !this.#closures.has(each));
    };
    for (const files of this.#closures.has(root) ? [] : strongComponents([root], newImportsOf)) {
      const parts = files.flatMap((file) => {
        const { imported, read } = steps.get(file)!;
        return [...read, ...imported.flatMap((each) => this.#closures.get(each) ?? [])];
      });
      const closure = allOf(parts);
      for (const file of files) this.#closures.set(file, closure);
    }
    return this.#closures.get(root)!;
  }
}

/** None if they cannot all be known. */
function importsOf(file: string, project: Project): string[] | undefined {
  if (DATA.test(file)) return [];
  const links = SCRIPT.test(file) && project.readFile(file) !== undefined && project.linksOf(file)?.links;
  const targets = links ? links.map((link) => filesBehind(link, project)) : [undefined];
  return targets.every((files) => files !== undefined)
    ? targets.flat().filter((each) => !INSTALLED.test(each))
    : undefined;
}

function filesBehind({ kind, specifier, target }: ResolvedLink, project: Project): string[] | undefined {
  if (kind === "url" || kind === "pattern") return [];
  if (target.kind === "unresolved") return kind === "reference" ? [] : undefined;
  if (target.kind === "external") return /^\w+:/.test(specifier) ? [] : undefined;
  if (target.kind !== "file") return target.kind === "package" || target.kind === "builtin" ? [] : undefined;
  // Resolvers differ on a workspace package's entry, and on which of `a.ts`, `a.d.ts` and `a.web.ts` is meant.
  const folder = path.dirname(target.path);
  const stem = path.basename(target.path).replace(/\.[^.]*$/, ".");
  const others = target.package
    ? project.modulesIn(packageAround(folder, project))
    : project
        .list(folder)
        .filter((name) => name.startsWith(stem) && !/\.(?:test|spec|stories)\./.test(name))
        .map((name) => path.join(folder, name));
  return [target.path, ...(target.types ? [target.types] : []), ...others.filter((file) => SCRIPT.test(file))];
}

function packageAround(folder: string, project: Project): string {
  const parent = path.dirname(folder);
  return parent === folder || project.locate(path.join(folder, "package.json"))
    ? folder
    : packageAround(parent, project);
}
