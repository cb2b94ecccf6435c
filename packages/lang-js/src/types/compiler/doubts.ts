/** Finds out whether a program's `any` types may come from its set-up, and not from its code. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import type { OpenProgram } from "./open-program.js";
import { missingPackages, type Read, readPackageFiles, withoutTypesScope } from "./packages.js";
import { isInPackages, SOURCE_FILE } from "./paths.js";
import type { Tsconfig } from "./tsconfig.js";

const NAMES_TO_SHOW = 3;
const IMPORTED_NAME = /\b(?:from|import|require)\s*\(?\s*["']((?:@[\w.-]+\/)?[\w-][\w.:-]*)[^"'\n]*["']/g;

/** What keeps a program's types from being complete, in a sentence. */
export function doubtAbout(program: OpenProgram, config: Tsconfig | undefined, project: Project): string | undefined {
  // With these among the program's files, an installation makes the compiler read the packages again.
  const read: Read = (file) => {
    const text = project.readFile(file);
    program.seen.set(file, text);
    return text;
  };
  readPackageFiles(path.dirname(program.plan.config), read);
  const missing = [...program.seen]
    .filter(([file, text]) => text !== undefined && path.basename(file) === "package.json" && !isInPackages(file))
    .flatMap(([file]) => missingPackages(path.dirname(file), read));

  if (config?.fault) return `${path.relative(project.cwd, config.path)} cannot be read: ${config.fault}`;
  const unresolved = missing.length > 0 ? unresolvedAmong(new Set(missing.map(withoutTypesScope)), program) : [];
  if (unresolved.length === 0) return undefined;
  const rest = unresolved.length > NAMES_TO_SHOW ? " and more" : "";
  return `The code imports packages that are not in node_modules: ${unresolved.slice(0, NAMES_TO_SHOW).join(", ")}${rest}.`;
}

/** A missing package does no harm if nothing imports it, or if `paths` or a declaration stands in for it. */
function unresolvedAmong(packages: ReadonlySet<string>, { seen, compiled }: OpenProgram): string[] {
  const verdicts = new Map<string, boolean>();
  for (const [file, text = ""] of seen) {
    if (!SOURCE_FILE.test(file)) continue;
    for (const { 0: match, 1: specifier = "", index } of text.matchAll(IMPORTED_NAME)) {
      const name = specifier.replace(/^node:.*/, "node");
      if (!packages.has(name) || verdicts.has(name)) continue;
      const end = index + match.length;
      // The match may be in a comment or a string.
      const isImport = compiled.program.getSourceFile(file)?.imports.some((literal) => literal.end === end);
      if (isImport) verdicts.set(name, !compiled.checker.getSymbolAtPosition(file, end - 1));
    }
  }
  return [...verdicts.keys()].filter((name) => verdicts.get(name)).sort();
}
