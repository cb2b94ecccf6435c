import type { ConfigBlock, LazyLanguage, Plugin } from "@polyglint/core";
import {
  type Adapter,
  ConfigSet,
  type ConfigSetInit,
  type FileConfig,
  type LanguageEntry,
} from "@polyglint/core/engine";
import { jsPlugin } from "@polyglint/lang-js/plugin";
import { Minimatch } from "minimatch";
import * as z from "zod/mini";
import { describeMissingRules, isCoreRule } from "./core-rules.js";
import { pluginAdapter } from "./plugins.js";

const DEFAULTS: ConfigBlock[] = [
  { ignores: ["**/node_modules/", ".git/"] },
  { files: ["**/*.js", "**/*.mjs"] },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
];

/** An ESLint config: only what ESLint has is built in, with ESLint's defaults. */
export class EslintConfigSet extends ConfigSet {
  override readonly choosesFilesAlone = true;

  constructor(init: ConfigSetInit) {
    const hasFlag = init.sources.some(({ name }) => name === "--no-inline-config");
    super({
      ...init,
      sources: [{ name: "ESLint's defaults", config: DEFAULTS }, ...init.sources],
      plugins: { js: plainJavaScript() },
      directives: { ownPrefixes: ["polyglint", "eslint"], warnsWhenIgnored: !hasFlag },
      compileGlob,
      adapter: createAdapter({ isEslintConfig: true }),
    });
  }

  /** A file is linted only if a `files` pattern singles it out. */
  override languageFor(filePath: string, config?: FileConfig): LanguageEntry | undefined {
    return this.singlesOut(filePath) ? super.languageFor(filePath, config) : undefined;
  }
}

export function createAdapter(options: { isEslintConfig: boolean }): Adapter {
  return { adaptPlugin: pluginAdapter(options), knowsRule: isCoreRule, describeMissingRules };
}

/** Our rules, in a language that embeds nothing and takes a file for a module unless it is told otherwise. */
function plainJavaScript(): Plugin {
  const manifest = jsPlugin.languages!.js as LazyLanguage;
  const sourceType = z._default(z.enum(["script", "module", "commonjs"]), "module");
  const js: LazyLanguage = {
    ...manifest,
    options: z.extend(manifest.options as z.ZodMiniObject, { sourceType }),
    embeds: false,
    load: async () => ({ ...(await manifest.load()), embedded: undefined }),
  };
  return { meta: jsPlugin.meta, languages: { js }, rules: jsPlugin.rules };
}

function compileGlob(glob: string): (relativePath: string) => boolean {
  const matcher = new Minimatch(glob, { dot: true });
  return (relativePath) => matcher.match(relativePath);
}
