import type { Location, RuleContext } from "@polyglint/core";
import type { Source } from "@polyglint/core/engine";
import type { JsOptions, Node, SourceCode } from "@polyglint/lang-js";
import { type Bridge, fileContextOf } from "../context.js";
import { defaultParser } from "./default-parser.js";
import { isLocation } from "./locations.js";
import { eslintSourceCode } from "./source-code.js";

/** None if the text is not JavaScript. */
export function javaScriptBridge(context: RuleContext): Bridge | undefined {
  if (context.language !== "js") return undefined;
  const options = context.languageOptions as JsOptions;
  const sourceCode = eslintSourceCode(context.sourceCode as unknown as SourceCode);
  const { ecmaVersion, globals = {}, parser, parserOptions, sourceType = sourceCode.ast.sourceType } = options;
  const isBuiltIn = typeof parser === "string";
  const languageOptions = {
    sourceType,
    ecmaVersion,
    globals,
    parser: isBuiltIn ? defaultParser(options, context.project) : parser,
    parserOptions: isBuiltIn ? { ...parserOptions, sourceType } : parserOptions,
  };

  const current = (): Node => ((context.sourceCode as Source).visiting as Node | undefined) ?? sourceCode.ast;
  return {
    fileContext: {
      ...fileContextOf(context, { sourceCode, languageOptions }),
      parserOptions: { ecmaVersion, sourceType, ...parserOptions },
      parserServices: sourceCode.parserServices,
      getScope: () => sourceCode.getScope(current()),
      getAncestors: () => sourceCode.getAncestors(current()),
      getDeclaredVariables: sourceCode.getDeclaredVariables,
      markVariableAsUsed: (name: string) => sourceCode.markVariableAsUsed(name, current()),
    },
    locate(node, loc) {
      const own = (node as { loc?: Location } | undefined)?.loc;
      return loc ?? (isLocation(own) ? own : undefined);
    },
  };
}
