import { patternOption } from "@polyglint/core";
import ignore from "ignore";
import * as z from "zod/mini";

/** What a path or a pattern of the options forbids. */
export interface Restriction {
  covers(module: string): boolean;
  /** Absent where the whole module is forbidden. */
  forbids?: (name: string) => boolean;
  allowTypeImports?: boolean;
  message?: string;
}

const names = z.optional(z.array(z.string()));
const shared = {
  importNames: names.check(
    z.describe("Only these names are disallowed, and not the whole module. `default` is the default import."),
  ),
  allowImportNames: names.check(z.describe("Only these names may be imported from the module.")),
  allowTypeImports: z.optional(z.boolean()).check(z.describe("Whether to allow imports that are marked `type`.")),
  message: z.optional(z.string()).check(z.describe("Text to add to the message, such as what to use instead.")),
};

const path = z
  .strictObject({ name: z.string().check(z.describe("The module, exactly as imports write it.")), ...shared })
  .check(z.refine(hasOneKindOfNames, "Give importNames or allowImportNames, not both"));

const pattern = z
  .strictObject({
    group: names.check(
      z.describe(
        "Patterns for the modules, written as in `.gitignore`. A pattern that starts with `!` makes an exception.",
      ),
    ),
    regex: z.optional(patternOption()).check(z.describe("A regular expression for the modules, instead of `group`.")),
    caseSensitive: z
      .optional(z.boolean())
      .check(z.describe("Whether `group` and `regex` tell upper case from lower case.")),
    importNamePattern: z
      .optional(patternOption())
      .check(z.describe("Only names that match this pattern are disallowed, and not the whole module.")),
    allowImportNamePattern: z
      .optional(patternOption())
      .check(z.describe("Only names that match this pattern may be imported from the module.")),
    ...shared,
  })
  .check(
    z.refine(({ group, regex }) => !group !== !regex, "Give either group or regex"),
    z.refine(
      hasOneKindOfNames,
      "Give the forbidden names, allowImportNames or allowImportNamePattern, but only one of them",
    ),
  );

const paths = z.array(
  z.union([z.string(), path]).check(z.describe("A module to disallow: its exact name, or an object with details.")),
);
const spellings = z.union([
  paths,
  z.tuple([
    z.strictObject({
      paths: z.optional(paths).check(z.describe("Modules to disallow by their exact names.")),
      patterns: z
        .optional(z.union([z.array(z.string()), z.array(pattern)]))
        .check(z.describe("Modules to disallow by pattern. A list of strings is short for one `group`.")),
    }),
  ]),
]);

export const schema = z.pipe(spellings, z.transform(toRestrictions));

interface Names {
  importNames?: string[];
  importNamePattern?: RegExp;
  allowImportNames?: string[];
  allowImportNamePattern?: RegExp;
}

function hasOneKindOfNames(entry: Names): boolean {
  return (
    [entry.importNames ?? entry.importNamePattern, entry.allowImportNames, entry.allowImportNamePattern].filter(Boolean)
      .length <= 1
  );
}

function toRestrictions(options: z.output<typeof spellings>): Restriction[] {
  return options.flatMap((option) => {
    if (typeof option === "string" || "name" in option) return [fromPath(option)];
    const { paths: listed = [], patterns = [] } = option;
    // Bare patterns are one group, so that a later `!` can take back an earlier one.
    const groups = patterns.every((entry) => typeof entry === "string") ? [{ group: patterns }] : patterns;
    return [...listed.map(fromPath), ...(patterns.length > 0 ? groups.map(fromPattern) : [])];
  });
}

function fromPath(option: string | z.output<typeof path>): Restriction {
  const entry = typeof option === "string" ? { name: option } : option;
  return { ...entry, covers: (module) => module === entry.name, forbids: nameTest(entry) };
}

function fromPattern(entry: z.output<typeof pattern>): Restriction {
  const { group = [], regex, caseSensitive = false } = entry;
  const expression = regex && new RegExp(regex, caseSensitive ? "u" : "iu");
  const globs = ignore({ allowRelativePaths: true, ignorecase: !caseSensitive }).add(group);
  const covers = (module: string): boolean =>
    expression ? expression.test(module) : module !== "" && globs.ignores(module);
  return { ...entry, covers, forbids: nameTest(entry) };
}

function nameTest({
  importNames,
  importNamePattern,
  allowImportNames,
  allowImportNamePattern,
}: Names & { name?: string }): Restriction["forbids"] {
  if (allowImportNames) return (name) => !allowImportNames.includes(name);
  if (allowImportNamePattern) return (name) => !allowImportNamePattern.test(name);
  if (!importNames && !importNamePattern) return undefined;
  return (name) => importNames?.includes(name) === true || importNamePattern?.test(name) === true;
}
