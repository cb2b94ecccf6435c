/**
 * typescript-eslint's and Babel's parsers take more of a run than all rules together. Where our parser gives the same
 * tree, their plugins get that, with our scopes. Any doubt about a file leaves it to the config's parser.
 */
import { isStackOverflow, type Language, type ParseContext, ParseError } from "@polyglint/core";
import type { JsOptions, JsSyntax } from "@polyglint/lang-js";
import { createRequire } from "node:module";
import { SCRIPT } from "../../reads/sources.js";
import { forgetJsxNames } from "../jsx-names.js";
import { imitateBabel } from "./babel.js";
import { type Imitation, type JsContext, type JsLanguage } from "./imitation.js";
import { Probe } from "./probe.js";
import { imitateTypeScript } from "./typescript.js";

const KNOWN_PARSER =
  /node_modules[\\/](?:@typescript-eslint[\\/]parser|@babel[\\/]eslint-parser|eslint-config-next)[\\/]/;

const modules = new Map<unknown, string | undefined>();

export function withOwnTrees(js: JsLanguage): JsLanguage {
  if (process.env.POLYGLINT_CONFIG_PARSER === "always") return js;
  const imitated = new WeakMap<ParseContext<JsOptions>, { context: JsContext; tracksJsx: boolean }>();

  function parseOwn(text: string, given: JsContext): ReturnType<JsLanguage["parse"]> | undefined {
    // Our scopes know what a JSX pragma uses, and theirs do not.
    const imitation = SCRIPT.test(given.filePath) && !text.includes("@jsx") ? imitationFor(js, given) : undefined;
    if (!imitation) return undefined;
    const probe = Probe.of(js, imitation);
    try {
      const parsed = probe.parse(text, imitation);
      if (parsed) imitated.set(given, { context: probe.withGlobals(imitation.context), tracksJsx: probe.tracksJsx });
      return parsed;
    } catch (error) {
      if (error instanceof ParseError && !isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  const scopeManager: NonNullable<Language<JsOptions, JsSyntax>["analyzers"]>["scopeManager"] = (sourceCode, given) => {
    const own = imitated.get(given);
    const scopes = js.analyzers!.scopeManager!(sourceCode, own?.context ?? given);
    if (own && !own.tracksJsx) forgetJsxNames(sourceCode, scopes);
    return scopes;
  };

  return {
    ...js,
    parse: (text, context) => parseOwn(text, context) ?? js.parse(text, context),
    analyzers: { ...js.analyzers, scopeManager },
  };
}

function imitationFor(js: JsLanguage, context: JsContext): Imitation | undefined {
  const file = moduleOf(context.options.parser);
  if (file === undefined) return undefined;
  return file.includes("@typescript-eslint") ? imitateTypeScript(js, context, file) : imitateBabel(js, context);
}

/** The file of a known parser. One that wraps it may have its `meta`, so the function itself has to be that module's. */
export function moduleOf(parser: JsOptions["parser"]): string | undefined {
  if (typeof parser === "string" || !("parseForESLint" in parser)) return undefined;
  const { parseForESLint } = parser;
  if (!modules.has(parseForESLint)) {
    const loaded = Object.entries(createRequire(import.meta.url).cache);
    const found = loaded.find(
      ([file, module]) => KNOWN_PARSER.test(file) && module?.exports.parseForESLint === parseForESLint,
    );
    modules.set(parseForESLint, found?.[0]);
  }
  return modules.get(parseForESLint);
}
