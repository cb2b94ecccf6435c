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
  importNames: names,
  allowImportNames: names,
  allowTypeImports: z.optional(z.boolean()),
  message: z.optional(z.string()),
};

const path = z
  .strictObject({ name: z.string(), ...shared })
  .check(z.refine(hasOneKindOfNames, "Give importNames or allowImportNames, not both"));

const pattern = z
  .strictObject({
    group: names,
    regex: z.optional(patternOption()),
    caseSensitive: z.optional(z.boolean()),
    importNamePattern: z.optional(patternOption()),
    allowImportNamePattern: z.optional(patternOption()),
    ...shared,
  })
  .check(
    z.refine(({ group, regex }) => !group !== !regex, "Give either group or regex"),
    z.refine(
      hasOneKindOfNames,
      "Give the forbidden names, allowImportNames or allowImportNamePattern, but only one of them",
    ),
  );

const paths = z.array(z.union([z.string(), path]));
const spellings = z.union([
  paths,
  z.tuple([
    z.strictObject({
      paths: z.optional(paths),
      patterns: z.optional(z.union([z.array(z.string()), z.array(pattern)])),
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
