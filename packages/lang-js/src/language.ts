import type { Language } from "@polyglint/core";
import type { Comment } from "./ast/index.js";
import { createCodePathAnalyzer } from "./code-path/index.js";
import { isBuiltScript, isScriptTemplate } from "./generated.js";
import { jsManifest } from "./manifest.js";
import type { JsOptions } from "./options.js";
import { parse } from "./parse/index.js";
import { embeddedRegions, mayEmbed } from "./regions/embedded.js";
import { mistakeInGlobalComment } from "./scope/global-comments.js";
import { adoptScopes, createScopeManager } from "./scope/index.js";
import type { JsSyntax } from "./syntax.js";

/** JavaScript, JSX and TypeScript. */
export const js: Language<JsOptions, JsSyntax> = {
  ...jsManifest,
  parse: (text, context) => adoptScopes(parse(text, context)),
  analyzers: { scopeManager: createScopeManager, codePathAnalyzer: createCodePathAnalyzer },
  embedded: embeddedRegions,
  mayEmbed,
  isGenerated: (text) => isBuiltScript(text) || isScriptTemplate(text),
  hasEslintView: true,
  // As esquery defines them: a declaration is a statement too, and an expression is a pattern too.
  selectorClasses: {
    function: (type) => /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(type),
    statement: (type) => type.endsWith("Statement") || type.endsWith("Declaration"),
    declaration: (type) => type.endsWith("Declaration"),
    pattern: (type) => type.endsWith("Pattern") || isExpression(type),
    expression: isExpression,
  },
  allowsDirective,
  standInsFor,
  directiveMistake: mistakeInGlobalComment,
  privateKeys: ["start", "end"],
  // In TS-ESTree a parameter, or an exported class, starts after its decorators.
  outlyingKeys: ["decorators"],
};

function isExpression(type: string): boolean {
  return type.endsWith("Expression") || type.endsWith("Literal") || type === "Identifier" || type === "MetaProperty";
}

/** Directives that were written for typescript-eslint's rules hold for ours of the same name. */
function standInsFor(ruleId: string): string[] {
  const name = /^@typescript-eslint\/(.+)/.exec(ruleId)?.[1];
  return name === undefined ? [] : [`ts/${name}`, name];
}

/** ESLint reads `// eslint-disable` as prose, and code that was written for it must keep its meaning. */
function allowsDirective({ type }: Comment, label: string): boolean {
  if (type === "Block" || !label.startsWith("eslint")) return true;
  return label === "eslint-disable-line" || label === "eslint-disable-next-line";
}
