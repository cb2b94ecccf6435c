import type { Project } from "@polyglint/core";
import path from "node:path";
import { firstModule, type ModuleFile } from "./files.js";
import { layoutsFor } from "./tsconfig.js";

const OUTPUT_FOLDER = /^(?:dist|build|out|output|lib|es|esm|cjs|mjs|umd|commonjs|module|types|typings)(?:[-.]\w+)?$/;
const OUTPUT_ENDING = /(?:\.(?:d|min|esm?|cjs|umd|modern|module|browser))*\.[cm]?[jt]sx?$/;

/** The source file that a package builds a file from, as far as its tsconfig.json and the usual names of folders tell. */
export function sourceOf(project: Project, home: string, built: string): ModuleFile | undefined {
  return firstModule(project, sourcePathsOf(project, home, built.replace(OUTPUT_ENDING, "")), "ts");
}

/** Where the source of a built path may be. */
export function sourcePathsOf(project: Project, home: string, built: string): string[] {
  const bases = layoutsFor(project, home).flatMap(({ outDir, rootDir = path.join(home, "src") }) =>
    outDir !== undefined && built.startsWith(outDir + path.sep) ? rootDir + built.slice(outDir.length) : [],
  );
  const names = path.relative(home, built).split(path.sep);
  const [top = ""] = names;
  while (names.length > 1 && OUTPUT_FOLDER.test(names[0]!)) {
    names.shift();
    const folders = top === "lib" ? ["src", "source"] : ["src", "source", "lib", "src/lib", "."];
    bases.push(...folders.map((folder) => path.join(home, folder, ...names)));
  }
  return bases;
}
