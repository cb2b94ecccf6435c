import fs from "node:fs";
import path from "node:path";
import { filesIn, inputFolder, type InputName } from "../src/inputs.js";

export type Dialect = "js" | "ts";

export interface Source {
  /** A relative path that starts with the package's name. */
  name: string;
  text: string;
}

const PACKAGES: Record<Dialect, InputName[]> = { js: ["three"], ts: ["tldraw", "rxjs"] };
const PATTERNS: Record<Dialect, RegExp> = { js: /\.js$/, ts: /\.tsx?$/ };

export function sourcesIn(folder: string, prefix: string, pattern: RegExp): Source[] {
  return filesIn(folder)
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => ({
      name: `${prefix}/${file}`,
      text: fs.readFileSync(path.join(folder, file), "utf8").replace(/^\uFEFF/, ""),
    }));
}

/** The files of the benchmark's `js` or `ts` workload. */
export function benchmarkSources(dialect: Dialect): Source[] {
  return PACKAGES[dialect].flatMap((name) =>
    sourcesIn(path.join(inputFolder(name), "src"), `${name}/src`, PATTERNS[dialect]),
  );
}
