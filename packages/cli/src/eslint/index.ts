/** All that makes ESLint's configs and plugins run. This folder is reached through `import()` alone. */
import type { ConfigBlock, LazyLanguage, Plugin } from "@polyglint/core";
import type { Adapter, ConfigSetInit } from "@polyglint/core/engine";
import { jsPlugin } from "@polyglint/lang-js/plugin";
import { Minimatch } from "minimatch";
import * as z from "zod/mini";
import { describeMissingRules, isCoreRule } from "./core-rules.js";
import { pluginAdapter } from "./plugins.js";
import { verifyWithProcessor } from "./processors.js";

const shared = { knowsRule: isCoreRule, describeMissingRules, verifyWithProcessor };

/** For a Polyglint config: its plugins may be ESLint's. */
export function withEslintPlugins(init: ConfigSetInit): ConfigSetInit {
  return { ...init, adapter: { ...shared, adaptPlugin: pluginAdapter() } };
}

/** For an ESLint config: only what ESLint has is built in, with ESLint's defaults. */
export function asEslintConfig(init: ConfigSetInit): ConfigSetInit {
  const hasFlag = init.sources.some(({ name }) => name === "--no-inline-config");
  const adapter: Adapter = {
    ...shared,
    adaptPlugin: pluginAdapter(),
    conventions: { compileGlob, reportsVoidDirectives: !hasFlag },
  };
  return {
    ...init,
    sources: [{ name: "ESLint's defaults", config: DEFAULTS }, ...init.sources],
    plugins: { js: plainJavaScript() },
    eslintDirectives: "all",
    adapter,
  };
}

const DEFAULTS: ConfigBlock[] = [
  { ignores: ["**/node_modules/", ".git/"] },
  { files: ["**/*.js", "**/*.mjs"] },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
];

/** Our rules, in a language that embeds nothing and takes a file for a module unless it is told otherwise. */
function plainJavaScript(): Plugin {
  const { load, files, options } = jsPlugin.languages!.js as LazyLanguage;
  const sourceType = z._default(z.enum(["script", "module", "commonjs"]), "module");
  const js: LazyLanguage = {
    files,
    options: z.extend(options as z.ZodMiniObject, { sourceType }),
    load: async () => ({ ...(await load()), embedded: undefined }),
  };
  return { meta: jsPlugin.meta, languages: { js }, rules: jsPlugin.rules };
}

function compileGlob(glob: string): (relativePath: string) => boolean {
  const matcher = new Minimatch(glob, { dot: true });
  return (relativePath) => matcher.match(relativePath);
}
