/** The plugins whose rules Polyglint has too, and when ours mean the same. */
import type { RuleContext } from "@polyglint/core";
import type { AdaptedConfig } from "@polyglint/core/engine";
import { resolvesAsOurs } from "./import-settings.js";

export interface Twin {
  /** Matches the plugin's name, or the address of a rule's docs for a plugin that has no name. */
  origin: RegExp;
  /** The first major version whose options and defaults ours follow. */
  since?: number;
  /** Our plugin. If `takesText` is there, its language of the same name replaces the other plugin's. */
  ours: string;
  /** Rules that have the same name and another meaning. */
  except?: readonly string[];
  fits(config: AdaptedConfig): boolean;
  /** Whether our language reads a text as the plugin's language of this name does. */
  takesText?(text: string, language: string, config: AdaptedConfig): boolean;
  /** What our rule gets for a context. */
  contextOf?(context: RuleContext): RuleContext;
}

export const TYPESCRIPT_ESLINT = "@typescript-eslint/eslint-plugin";
const TYPESCRIPT_PARSER = "typescript-eslint/parser";

/** Footnotes, task lists and tables. */
const GITHUB_SYNTAX = /\[\^|\[[ x]\]|\| *:?-|-:? *\|/i;
const FRONT_MATTER = /^(?:---|\+\+\+)/;

export const TWINS: readonly Twin[] = [
  {
    origin: /^@typescript-eslint\/eslint-plugin$/,
    since: 8,
    ours: "ts",
    // Without options, the plugin's rule reports nothing.
    except: ["init-declarations"],
    fits: readsPlainScripts,
    contextOf: withCompilerOptions,
  },
  {
    origin: /\beslint-plugin-import-x(?:\/|$)/,
    ours: "import",
    fits: (config) => readsPlainScripts(config) && resolvesAsOurs(config.settings, "import-x", isTypeScript(config)),
  },
  {
    origin: /\beslint-plugin-import(?:\/|$)/,
    ours: "import",
    fits: (config) => readsPlainScripts(config) && resolvesAsOurs(config.settings, "import", isTypeScript(config)),
  },
  {
    origin: /^@eslint\/css$/,
    ours: "css",
    fits: ({ languageOptions }) => !languageOptions.customSyntax,
    takesText: () => true,
  },
  {
    origin: /^@eslint\/markdown$/,
    ours: "markdown",
    fits: ({ languageOptions }) => !languageOptions.math,
    takesText: (text, language, { languageOptions }) =>
      (language === "gfm" || !GITHUB_SYNTAX.test(text)) && (!!languageOptions.frontmatter || !FRONT_MATTER.test(text)),
  },
];

/** Our own parsers have names in place of objects. */
function parserNameOf({ languageOptions: { parser = "auto" } }: AdaptedConfig): string | undefined {
  return typeof parser === "string" ? "ours" : (parser as { meta?: { name?: string } } | null)?.meta?.name;
}

export function isTypeScript(config: AdaptedConfig): boolean {
  return parserNameOf(config) === TYPESCRIPT_PARSER;
}

/** Any other parser may be for components, whose scripts have no types here. */
function readsPlainScripts(config: AdaptedConfig): boolean {
  return ["ours", TYPESCRIPT_PARSER, "@babel/eslint-parser"].includes(parserNameOf(config) ?? "");
}

/** The parser takes these from the tsconfig, and our rules look for them in `parserOptions`. */
const COMPILER_OPTIONS = ["emitDecoratorMetadata", "experimentalDecorators", "isolatedDeclarations"];

function withCompilerOptions(context: RuleContext): RuleContext {
  const services = context.sourceCode.parserServices as Readonly<Record<string, unknown>>;
  const found = COMPILER_OPTIONS.filter((name) => services[name] === true).map((name) => [name, true] as const);
  if (found.length === 0) return context;
  const given = context.languageOptions as { parserOptions: object };
  const parserOptions = { ...given.parserOptions, ...Object.fromEntries(found) };
  return { ...context, languageOptions: { ...given, parserOptions } };
}
