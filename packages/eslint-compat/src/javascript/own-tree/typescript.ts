import { type RawNode, walkMatches } from "@polyglint/lang-js/engine";
import { needsProgram } from "../../rules.js";
import { type Imitation, isModuleTakenForScript, type JsContext, type JsLanguage, sourceTypeOf } from "./imitation.js";
import { lazyServices } from "./typescript-services.js";
import { withoutTypes } from "./typescript-project.js";

export function imitateTypeScript(js: JsLanguage, given: JsContext, parserFile: string): Imitation | undefined {
  const { project, projectService, programs } = given.options.parserOptions;
  const hasTypes = !!(project || projectService || programs);
  if (hasTypes && given.rules?.some(({ rule }) => needsProgram(rule))) return undefined;
  const untyped = hasTypes ? withoutTypes(given, parserFile) : given.options;
  if (!untyped) return undefined;

  // That parser gives JavaScript the shape of TypeScript too.
  const isJavaScript = !/\.[cm]?tsx?$/.test(given.filePath);
  const context: JsContext = {
    ...given,
    filePath: isJavaScript ? `${given.filePath}.tsx` : given.filePath,
    options: {
      ...untyped,
      parser: "oxc",
      sourceType: sourceTypeOf(untyped) === "module" ? "module" : "script",
      parserOptions: { ...untyped.parserOptions, plugins: undefined },
    },
  };

  return {
    context,
    sampleContext: { ...given, options: untyped },
    parse(text, sampleServices = {}) {
      const parsed = js.parse(text, context);
      const program = parsed.ast as RawNode;
      if (isModuleTakenForScript(parsed) || (isJavaScript && hasTypeArguments(program, text))) return undefined;
      walkMatches(program, text, /\benum\s|\bimport\s*\(|\[\s*\w+\s+in\b/g, addOlderKeys);
      return { ...parsed, services: lazyServices(parsed, () => js.parse(text, given), sampleServices, hasTypes) };
    },
  };
}

/** In JavaScript, `a < b > (c)` is two comparisons. */
function hasTypeArguments(program: RawNode, text: string): boolean {
  let found = false;
  walkMatches(program, text, /<(?![/=])/g, ({ typeArguments }) => (found ||= !!typeArguments));
  return found;
}

/** Keys that typescript-eslint has deprecated and still serves. */
function addOlderKeys(node: RawNode): void {
  const add = (key: string, value: unknown): unknown =>
    Object.defineProperty(node, key, { value, configurable: true, writable: true });
  if (node.type === "TSEnumDeclaration") add("members", node.body.members);
  else if (node.type === "TSImportType")
    add("argument", { type: "TSLiteralType", literal: node.source, range: node.source.range, parent: node });
  else if (node.type === "TSMappedType") {
    const { key: name, constraint } = node;
    add("typeParameter", { type: "TSTypeParameter", name, constraint, range: [name.range[0], constraint.range[1]] });
  }
}
