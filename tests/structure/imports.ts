import fs from "node:fs";
import path from "node:path";
import { parseSync } from "oxc-parser";
import { ROOT } from "../support/project.js";

const { paths } = JSON.parse(fs.readFileSync(path.join(ROOT, "tsconfig.json"), "utf8")).compilerOptions;

/** For each source file of the packages, what it imports: paths from the repository's root, and other names. */
export function importGraph(): Map<string, string[]> {
  const files = fs
    .readdirSync(path.join(ROOT, "packages"))
    .flatMap((name) =>
      fs
        .readdirSync(path.join(ROOT, "packages", name, "src"), { recursive: true })
        .map((file) => `packages/${name}/src/${file}`.replaceAll("\\", "/")),
    )
    .filter((file) => file.endsWith(".ts") && !/\.test(?:-d)?\.ts$|\/test-support\//.test(file));
  return new Map(files.map((file) => [file, specifiersIn(file).map((specifier) => resolve(specifier, file))]));
}

/** Imports of types, re-exports and `import()` count too. */
function specifiersIn(file: string): string[] {
  const text = fs.readFileSync(path.join(ROOT, file), "utf8");
  const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) => /^"(.*)"$/.exec(text.slice(start, end))?.[1] ?? [],
    ),
  ];
}

function resolve(specifier: string, from: string): string {
  if (Object.hasOwn(paths, specifier)) return path.posix.normalize(paths[specifier][0]);
  return specifier.startsWith(".") ? path.posix.join(from, "..", specifier).replace(/\.js$/, ".ts") : specifier;
}

/** One circle for each import that closes one, as the files on it. */
export function circlesIn(graph: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const done = new Set<string>();
  function visit(file: string, trail: string[]): void {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const next of new Set(graph.get(file))) visit(next, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}
