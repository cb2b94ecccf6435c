import type { Location, RuleContext } from "@polyglint/core";
import type { JsOptions, Node, SourceCode } from "@polyglint/lang-js";
import { type Bridge, eslintContext, isEvent, type View } from "../context.js";
import { defaultParser } from "./default-parser.js";
import { isLocation } from "./locations.js";
import { eslintSourceCode } from "./source-code.js";

interface JavaScriptView extends View {
  sourceCode: SourceCode;
  parserOptions: object;
}

const views = new WeakMap<object, JavaScriptView>();

/** None if the text is not JavaScript. */
export function javaScriptBridge(context: RuleContext): Bridge | undefined {
  if (context.language !== "js") return undefined;
  let view = views.get(context.sourceCode);
  if (!view) views.set(context.sourceCode, (view = viewOf(context)));

  const { sourceCode, parserOptions } = view;
  let current = sourceCode.ast as Node;
  return {
    context: Object.assign(eslintContext(context, view), {
      parserOptions,
      parserServices: sourceCode.parserServices,
      getScope: () => sourceCode.getScope(current),
      getAncestors: () => sourceCode.getAncestors(current),
      getDeclaredVariables: sourceCode.getDeclaredVariables,
      markVariableAsUsed: (name: string) => sourceCode.markVariableAsUsed(name, current),
    }),
    listen(key, listener) {
      if (!isEvent(key)) return (node) => listener((current = node as Node));
      return (...args) => {
        current = args.at(-1) as Node;
        listener(...args);
      };
    },
  };
}

function viewOf(context: RuleContext): JavaScriptView {
  const options = context.languageOptions as JsOptions;
  const sourceCode = eslintSourceCode(context.sourceCode as unknown as SourceCode);
  const { ecmaVersion, globals, parser, parserOptions, sourceType = sourceCode.ast.sourceType } = options;
  const isBuiltIn = typeof parser === "string";
  return {
    sourceCode,
    languageOptions: {
      sourceType,
      ecmaVersion,
      globals: globals ?? {},
      parser: isBuiltIn ? defaultParser(options, context.project) : parser,
      parserOptions: isBuiltIn ? { ...parserOptions, sourceType } : parserOptions,
    },
    parserOptions: { ecmaVersion, sourceType, ...parserOptions },
    locate(node, loc) {
      const own = (node as { loc?: Location } | undefined)?.loc;
      return loc ?? (isLocation(own) ? own : undefined);
    },
  };
}
