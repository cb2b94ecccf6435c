import {
  type Link,
  patternOption,
  type Range,
  type ResolvedLink,
  type RuleContext,
  type SourceCode,
} from "@polyglint/core";
import type { JsSyntax } from "@polyglint/lang-js";
import * as z from "zod/mini";
import { described } from "../define-rule.js";

type Context = Pick<RuleContext, "links" | "project" | "physicalFilename">;

/** The options that choose which links a rule looks at. */
export const loadOptions = {
  esmodule: described(z.boolean(), "Checks `import`, `import()` and `export … from`."),
  commonjs: described(z.boolean(), "Checks `require()`."),
  amd: described(z.boolean(), "Checks the lists of `define([…])` and `require([…])`."),
  ignore: described(
    z.array(z.union([patternOption(""), z.instanceof(RegExp)])),
    "Leaves out the specifiers that match.",
  ),
};

export const DEFAULT_LOADS = { esmodule: true, commonjs: false, amd: false, ignore: [] };

export interface LoadChoice {
  esmodule: boolean;
  commonjs: boolean;
  amd: boolean;
  ignore: readonly RegExp[];
}

export function isChosen({ kind, specifier }: Link, { esmodule, commonjs, amd, ignore }: LoadChoice): boolean {
  const isOn =
    kind === "import" || kind === "lazy-import" ? esmodule : kind === "require" ? commonjs : kind === "amd" && amd;
  return isOn && !ignore.some((pattern) => specifier.search(pattern) !== -1);
}

/** The links by which the linted text loads modules. */
export function loadsOf(context: Context): ResolvedLink[] {
  return (
    context.links()?.links.filter(({ kind }) => kind === "import" || kind === "lazy-import" || kind === "require") ?? []
  );
}

/** Whether it is written with `import type`, or has `type` before each name. */
export function takesOnlyTypes({ isType, names }: Link): boolean {
  return isType === true || (names.length > 0 && names.every((name) => name.isType));
}

/** With a query or a loader, a bundler makes another module of the file. */
export function isTransformed({ specifier }: Link): boolean {
  return /[?!]/.test(specifier);
}

/** The linted file, spelled as the targets of links are. */
export function ownPath({ project, physicalFilename }: Context): string {
  return project.locate(physicalFilename)?.path ?? physicalFilename;
}

/** The declaration or the call that holds a link. */
export function rangeOfLoad(sourceCode: SourceCode<JsSyntax>, { range }: Link): Range {
  const holder = sourceCode.getNodeByRangeIndex(range[0])?.parent;
  return holder ? sourceCode.getRange(holder) : range;
}
