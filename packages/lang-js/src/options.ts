import * as z from "zod/mini";

export const JS_FILES = "**/*.{js,mjs,cjs,jsx}";
export const TS_FILES = "**/*.{ts,mts,cts,tsx}";

export const LATEST_ECMA_VERSION = 2026;

/** ES6 is ES2015. */
const EDITION_TO_YEAR = 2009;

const ecmaVersion = z.pipe(
  z.custom<number | "latest">(
    (value) => value === "latest" || (Number.isInteger(value) && (value === 3 || Number(value) >= 5)),
    'Expected 3, 5, a later edition (6), a year (2015) or "latest"',
  ),
  z.transform((version) => {
    if (version === "latest") return LATEST_ECMA_VERSION;
    return version > 5 && version < 2015 ? version + EDITION_TO_YEAR : version;
  }),
);

const GLOBAL_SETTINGS = [
  "readonly",
  "writable",
  "off",
  "readable",
  "writeable",
  "false",
  "true",
  false,
  true,
  null,
] as const;

export type GlobalSetting = (typeof GLOBAL_SETTINGS)[number];

const globalsRecord = z.record(z.string(), z.literal(GLOBAL_SETTINGS));
const validLists = new WeakSet<object>();

/** A list has a thousand names and is shared by many configs, so a valid one is checked once and never copied. */
const globals = z.union([z.custom<z.output<typeof globalsRecord>>(isValidList), globalsRecord]);

function isValidList(list: unknown): boolean {
  if (typeof list !== "object" || list === null || Array.isArray(list)) return false;
  const settings: readonly unknown[] = GLOBAL_SETTINGS;
  if (!validLists.has(list) && Object.values(list).every((setting) => settings.includes(setting))) validLists.add(list);
  return validLists.has(list);
}

/** A parser written for ESLint. */
export type EslintParser =
  { parse(text: string, options: object): object } | { parseForESLint(text: string, options: object): { ast: object } };

function isEslintParser(value: unknown): value is EslintParser {
  if (Object(value) !== value) return false;
  const { parse, parseForESLint } = value as Record<string, unknown>;
  return typeof parse === "function" || typeof parseForESLint === "function";
}

// A custom schema passes the object on as it is, where an object schema would copy it.
const parser = z.custom<"auto" | "oxc" | "babel" | EslintParser>(
  (value) => value === "auto" || value === "oxc" || value === "babel" || isEslintParser(value),
  'Expected "auto", "oxc", "babel" or an object with a parse() or parseForESLint() method',
);

const parserOptions = z.looseObject({
  ecmaFeatures: z.optional(
    z.looseObject({
      globalReturn: z.optional(z.boolean()),
      impliedStrict: z.optional(z.boolean()),
      jsx: z.optional(z.boolean()),
    }),
  ),
  /** The name that JSX uses implicitly in TypeScript. Default: `React`. */
  jsxPragma: z.nullish(z.string()),
  jsxFragmentName: z.nullish(z.string()),
  /** Babel's parser plugins. */
  plugins: z.optional(z.array(z.union([z.string(), z.tuple([z.string()], z.unknown())]))),
});

export const jsOptions = z.object({
  /** Without it the file's extension decides, then its content. Rules read `sourceCode.ast.sourceType`. */
  sourceType: z.optional(z.enum(["script", "module", "commonjs"])),
  /** Rules get 3, 5 or a year. It selects globals and rule behaviour, and never rejects syntax. */
  ecmaVersion: z._default(ecmaVersion, LATEST_ECMA_VERSION),
  globals: z.optional(globals),
  /** Finds out from the repository which further globals a file has, and which of its names other scripts may use. */
  detectEnvironment: z.optional(z.boolean()),
  parser: z._default(parser, "auto"),
  parserOptions: z._default(parserOptions, {}),
  /** The tags, and the functions, whose template is GraphQL. */
  graphqlTags: z._default(z.array(z.string()), ["gql", "graphql"]),
  /** The tags whose template is HTML. */
  htmlTags: z._default(z.array(z.string()), ["html"]),
});

export type JsOptions = z.output<typeof jsOptions>;
