import type { JsOptions } from "@polyglint/lang-js";
import type { JsContext, JsLanguage } from "../javascript/own-tree/imitation.js";
import { moduleOf } from "../javascript/own-tree/index.js";
import { withoutTypes } from "../javascript/own-tree/typescript-project.js";
import { lazyServices } from "../javascript/own-tree/typescript-services.js";
import { needsProgram } from "../rules.js";

const untypedOptions = new WeakMap<JsOptions, JsOptions>();

/**
 * Keeps typescript-eslint's parser from building its program until a rule uses that. A file that is in no tsconfig is
 * then no error, as our rules have types for it too.
 */
export function withLateProgram(js: JsLanguage): JsLanguage {
  const replaced = new WeakMap<JsContext, JsContext>();
  const scopeManager = js.analyzers!.scopeManager!;
  return {
    ...js,
    parse(text, given) {
      const { project, projectService } = given.options.parserOptions;
      if (!(project || projectService) || given.rules?.some(({ rule }) => needsProgram(rule)))
        return js.parse(text, given);
      const parserFile = moduleOf(given.options.parser);
      const options = (parserFile && withoutTypes(given, parserFile)) || withoutProject(given.options);
      const context = { ...given, options };
      replaced.set(given, context);
      const parsed = js.parse(text, context);
      return { ...parsed, services: lazyServices(parsed, () => js.parse(text, given), parsed.services ?? {}, true) };
    },
    analyzers: {
      ...js.analyzers,
      scopeManager: (sourceCode, given) => scopeManager(sourceCode, replaced.get(given) ?? given),
    },
  };
}

/** One object for each config, because the parser is probed once for each. */
function withoutProject(options: JsOptions): JsOptions {
  const parserOptions = { ...options.parserOptions, project: false, projectService: false };
  if (!untypedOptions.has(options)) untypedOptions.set(options, { ...options, parserOptions });
  return untypedOptions.get(options)!;
}
