import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";

const VARIABLES = ["variable", "function", "parameter"] as const;
const PROPERTIES = ["classProperty", "objectLiteralProperty", "typeProperty"] as const;
const METHODS = ["classMethod", "objectLiteralMethod", "typeMethod"] as const;
const ACCESSORS = ["classicAccessor", "autoAccessor"] as const;
const MEMBERS = [...PROPERTIES, ...METHODS, ...ACCESSORS, "parameterProperty", "enumMember"] as const;
const TYPES = ["class", "interface", "typeAlias", "enum", "typeParameter"] as const;
const KINDS = [...VARIABLES, ...MEMBERS, ...TYPES, "import"] as const;

export type Kind = (typeof KINDS)[number];

const GROUP_NAMES = ["default", "variableLike", "memberLike", "typeLike", "property", "method", "accessor"] as const;
const GROUPS: Record<(typeof GROUP_NAMES)[number], readonly Kind[]> = {
  default: KINDS,
  variableLike: VARIABLES,
  memberLike: MEMBERS,
  typeLike: TYPES,
  property: PROPERTIES,
  method: METHODS,
  accessor: ACCESSORS,
};

/** The kinds of name to which the option `types` applies. */
export const KINDS_WITH_TYPES = new Set<Kind>([
  "variable",
  "parameter",
  "parameterProperty",
  ...PROPERTIES,
  ...ACCESSORS,
]);

/**
 * The modifiers that each family of names can have. Where two entries fit a name, the earlier modifier in its row
 * decides: an entry for unused variables wins over one for constants.
 */
const MODIFIERS = {
  binding: ["async", "unused", "exported", "global", "destructured", "const"],
  member: [
    "async",
    "override",
    "requiresQuotes",
    "abstract",
    "#private",
    "private",
    "protected",
    "public",
    "static",
    "readonly",
  ],
  type: ["unused", "exported", "global", "abstract"],
  import: ["default", "namespace"],
} as const;
const ALL_MODIFIERS = [...new Set(Object.values(MODIFIERS).flat())].sort();
const VALUE_TYPES = ["boolean", "string", "number", "function", "array"] as const;

export type Modifier = (typeof ALL_MODIFIERS)[number];
export type ValueType = (typeof VALUE_TYPES)[number];

const option = <Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> =>
  z.optional(schema.check(z.describe(description)));

const selector = z.enum([...GROUP_NAMES, ...KINDS]);
const format = z.enum(["camelCase", "strictCamelCase", "PascalCase", "StrictPascalCase", "snake_case", "UPPER_CASE"]);
const underscores = z.enum(["forbid", "allow", "require", "requireDouble", "allowDouble", "allowSingleOrDouble"]);
const affixes = z.array(z.string().check(z.minLength(1)));
const test = z.strictObject({
  regex: patternOption().check(z.describe("The pattern.")),
  match: z.boolean().check(z.describe("Whether the name must match the pattern, or must not.")),
});

export const convention = z.strictObject({
  selector: z
    .union([selector, z.array(selector)])
    .check(z.describe("The kinds of name that this entry is for. The narrowest entry that fits a name decides.")),
  modifiers: option(z.array(z.enum(ALL_MODIFIERS)), "The entry is only for names that have all of these."),
  types: option(
    z.array(z.enum(VALUE_TYPES)),
    "The entry is only for values of one of these types. Only this option starts the compiler.",
  ),
  filter: option(z.union([patternOption(), test]), "The entry is only for names that pass this test."),
  leadingUnderscore: option(underscores, "The underscores at the start. They are cut off before the other checks."),
  trailingUnderscore: option(underscores, "The underscores at the end. They are cut off before the other checks."),
  prefix: option(affixes, "The name must start with one of these, which is then cut off."),
  suffix: option(affixes, "The name must end with one of these, which is then cut off."),
  custom: option(test, "A test that the rest of the name must pass."),
  format: z
    .union([z.array(format), z.null()])
    .check(z.describe("The rest of the name must have one of these formats. `null` allows any.")),
  failureMessage: option(z.string(), "Text to add to the message."),
});

export type Convention = z.output<typeof convention>;
export type Format = z.output<typeof format>;
export type Underscores = z.output<typeof underscores>;

/** A list from the user replaces these whole, so they are no `defaultOptions`. */
export const DEFAULTS: readonly Convention[] = [
  { selector: "default", format: ["camelCase"], leadingUnderscore: "allow", trailingUnderscore: "allow" },
  { selector: "import", format: ["camelCase", "PascalCase"] },
  {
    selector: "variable",
    format: ["camelCase", "UPPER_CASE"],
    leadingUnderscore: "allow",
    trailingUnderscore: "allow",
  },
  { selector: "typeLike", format: ["PascalCase"] },
];

/** The entries for each kind of name, the narrowest first. */
export function conventionsByKind(conventions: readonly Convention[]): ReadonlyMap<Kind, Convention[]> {
  return new Map(KINDS.map((kind) => [kind, narrowestFirst(conventions, kind)]));
}

/** Two entries are compared by one criterion after another, until one of them scores higher. */
function narrowestFirst(conventions: readonly Convention[], kind: Kind): Convention[] {
  const criteria: ((entry: Convention) => number)[] = [
    (entry) => -breadthOf(entry, kind),
    ({ filter }) => Number(!!filter),
    ({ types = [] }) => types.length,
    ...modifiersOf(kind).map((modifier) => (entry: Convention) => Number(!!entry.modifiers?.includes(modifier))),
  ];
  return conventions
    .filter((entry) => breadthOf(entry, kind) < Infinity)
    .sort((a, b) => criteria.map((score) => score(b) - score(a)).find(Boolean) ?? 0);
}

/** The size of the smallest selector of an entry that covers a kind. It is infinite if none does. */
function breadthOf({ selector: names }: Convention, kind: Kind): number {
  const groups: Partial<Record<string, readonly string[]>> = GROUPS;
  const covering = [names]
    .flat()
    .map((name) => groups[name] ?? [name])
    .filter((kinds) => kinds.includes(kind));
  return Math.min(...covering.map(({ length }) => length));
}

function modifiersOf(kind: Kind): readonly Modifier[] {
  if (GROUPS.memberLike.includes(kind)) return MODIFIERS.member;
  if (GROUPS.typeLike.includes(kind)) return MODIFIERS.type;
  return kind === "import" ? MODIFIERS.import : MODIFIERS.binding;
}
