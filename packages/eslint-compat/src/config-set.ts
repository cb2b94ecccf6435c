import type { ConfigBlock } from "@polyglint/core";
import { ConfigSet, type ConfigSetInit, type FileConfig, type LanguageEntry } from "@polyglint/core/engine";
import { jsPlugin } from "@polyglint/lang-js/plugin";
import { Minimatch } from "minimatch";
import { EslintAdapter } from "./adapter.js";
import { pageLanguageFor } from "./html/language.js";
import type { Installation } from "./installation.js";
import { javaScriptFor } from "./javascript/language.js";
import { coreRulesFor } from "./javascript/rules.js";

const DEFAULTS: ConfigBlock[] = [
  { ignores: ["**/node_modules/", ".git/"] },
  { files: ["**/*.js", "**/*.mjs"] },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
];

const DEFAULTS_BEFORE_NINE: ConfigBlock[] = [...DEFAULTS, { linterOptions: { reportUnusedDisableDirectives: "off" } }];

/** An ESLint config: only what ESLint has is built in, with the defaults of the version that is installed. */
export class EslintConfigSet extends ConfigSet {
  override readonly choosesFilesAlone = true;

  constructor(init: ConfigSetInit, installation: Installation | undefined) {
    const hasFlag = init.sources.some(({ name }) => name === "--no-inline-config");
    const major = installation?.major ?? Infinity;
    const adapter = new EslintAdapter(installation, init.plugins);
    const languages = { js: javaScriptFor(installation?.major) };
    super({
      ...init,
      sources: [{ name: "ESLint's defaults", config: major < 9 ? DEFAULTS_BEFORE_NINE : DEFAULTS }, ...init.sources],
      plugins: { js: { meta: jsPlugin.meta, languages, rules: coreRulesFor(major, adapter) } },
      directives: { ownPrefixes: ["polyglint", "eslint"], warnsWhenIgnored: !hasFlag, isFatalIfMalformed: true },
      compileGlob,
      adapter,
    });
  }

  /** A script in a page has the page's config, and no other. */
  override configFor(...paths: string[]): FileConfig {
    return super.configFor(paths.at(-1)!);
  }

  /** A file is linted only if a `files` pattern singles it out. */
  override languageFor(filePath: string, config?: FileConfig): LanguageEntry | undefined {
    if (!this.singlesOut(filePath)) return undefined;
    config ??= this.configFor(filePath);
    return pageLanguageFor(filePath, config) ?? super.languageFor(filePath, config);
  }
}

function compileGlob(glob: string): (relativePath: string) => boolean {
  const matcher = new Minimatch(glob, { dot: true });
  return (relativePath) => matcher.match(relativePath);
}
