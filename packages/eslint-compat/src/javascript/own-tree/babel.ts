import { type Imitation, isModuleTakenForScript, type JsContext, type JsLanguage, sourceTypeOf } from "./imitation.js";

/** Oxc rejects Flow and proposals, so those stay Babel's. So does TypeScript, for which Babel has a tree of its own. */
export function imitateBabel(js: JsLanguage, given: JsContext): Imitation | undefined {
  if (/\.[cm]?tsx?$/.test(given.filePath)) return undefined;
  const { ecmaFeatures } = given.options.parserOptions;
  const sourceType = sourceTypeOf(given.options);
  const options = { ...given.options, parser: "oxc" as const, sourceType, parserOptions: { ecmaFeatures } };
  const context = { ...given, options };
  return {
    context,
    sampleContext: given,
    parse(text) {
      if (text.includes("@flow")) return undefined;
      const parsed = js.parse(text, context);
      return isModuleTakenForScript(parsed) ? undefined : parsed;
    },
  };
}
