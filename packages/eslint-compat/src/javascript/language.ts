import type { Language, LazyLanguage } from "@polyglint/core";
import { sifted } from "@polyglint/host";
import type { JsOptions, JsSyntax, Program } from "@polyglint/lang-js";
import { jsPlugin } from "@polyglint/lang-js/plugin";
import * as z from "zod/mini";
import { siftForTypes } from "../reads/sources.js";
import { typesClock } from "../types-clock.js";
import { labelOf } from "./directives.js";
import { forgetJsxNames } from "./jsx-names.js";
import { withOwnTrees } from "./own-tree/index.js";

type JsLanguage = Language<JsOptions, JsSyntax>;

const NO_ENV_COMMENTS = "ESLint 10 rejects `eslint-env` comments. Set `languageOptions.globals` in the config instead.";

/**
 * JavaScript as the given major version of ESLint reads it. It embeds nothing, and takes a file for a module unless it
 * is told otherwise. Without a version, `eslint-env` comments are left alone.
 */
export function javaScriptFor(major: number | undefined): LazyLanguage {
  const manifest = jsPlugin.languages!.js as LazyLanguage;
  const sourceType = z._default(z.enum(["script", "module", "commonjs"]), "module");
  return {
    ...manifest,
    options: z.extend(manifest.options as z.ZodMiniObject, { sourceType }),
    embeds: false,
    async load() {
      const js = withOwnTrees(
        withSiftedReads({ ...(await manifest.load()), embedded: undefined, directiveLabel: labelOf }),
      );
      if (major === undefined) return js;
      return major < 10 ? beforeTen(js) : fromTen(js);
    },
  };
}

/** A parser that is asked for types reads the whole program. */
function withSiftedReads(js: JsLanguage): JsLanguage {
  return {
    ...js,
    parse(text, context) {
      const { project, projectService } = context.options.parserOptions;
      if (!project && !projectService) return js.parse(text, context);
      return typesClock.time(() => sifted(siftForTypes, () => js.parse(text, context)));
    },
  };
}

function fromTen(js: JsLanguage): JsLanguage {
  return {
    ...js,
    directiveMistake: (comment) =>
      labelOf(comment) === "eslint-env" ? NO_ENV_COMMENTS : js.directiveMistake?.(comment),
  };
}

/** A parser of the config's own decides on its root's range, and on the scopes that it brings. */
function beforeTen(js: JsLanguage): JsLanguage {
  return {
    ...js,
    parse(text, context) {
      const parsed = js.parse(text, context);
      if (typeof context.options.parser === "string") shrinkToStatements(parsed.ast);
      return parsed;
    },
    analyzers: {
      ...js.analyzers,
      scopeManager(sourceCode, context) {
        const scopeManager = js.analyzers!.scopeManager!(sourceCode, context);
        const { parser } = context.options;
        const mayBringScopes = typeof parser !== "string" && "parseForESLint" in parser;
        if (!mayBringScopes) forgetJsxNames(sourceCode, scopeManager);
        return scopeManager;
      },
    },
  };
}

function shrinkToStatements(program: Program): void {
  const { body } = program;
  if (body.length === 0) return;
  const [start, end] = [body[0]!.range[0], body.at(-1)!.range[1]];
  Object.assign(program, { range: [start, end], start, end });
}
