import type {
  AccessorProperty,
  ClassNode,
  Decorator,
  MethodDefinition,
  Node,
  PropertyDefinition,
} from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { resolveArgumentsInDefaults } from "./arguments-in-defaults.js";
import { Referencer, ScopeManager } from "./eslint-scope.js";
import type { AnalysisOptions } from "./eslint-scope.js";
import { addFlowReferences } from "./flow-references.js";
import { FLOW_VALUE_KEYS, flowVisitors } from "./flow.js";
import type { ScopeSettings } from "./settings.js";
import type * as Scopes from "./types.js";

/** Adds the syntax that eslint-scope does not know: decorators, accessors and Flow. */
class ExtendedReferencer extends Referencer {
  static {
    Object.assign(this.prototype, flowVisitors);
  }

  override visitClass(node: ClassNode): void {
    this.#visitDecorators(node);
    super.visitClass(node);
  }

  override MethodDefinition(node: MethodDefinition): void {
    this.#visitDecorators(node);
    for (const parameter of node.value.params) this.#visitDecorators(parameter);
    super.MethodDefinition(node);
  }

  override PropertyDefinition(node: PropertyDefinition | AccessorProperty): void {
    this.#visitDecorators(node);
    super.PropertyDefinition(node);
  }

  AccessorProperty(node: AccessorProperty): void {
    this.PropertyDefinition(node);
  }

  #visitDecorators({ decorators }: { decorators?: Decorator[] }): void {
    if (decorators) for (const decorator of decorators) this.visit(decorator.expression);
  }
}

export function analyzeJavaScript(sourceCode: SourceCode, settings: ScopeSettings): Scopes.ScopeManager {
  const options: AnalysisOptions = {
    ecmaVersion: settings.ecmaVersion,
    sourceType: settings.isModule ? "module" : "script",
    nodejsScope: settings.globalReturn,
    impliedStrict: settings.impliedStrict,
    ignoreEval: true,
    jsx: true,
    childVisitorKeys: { ...sourceCode.visitorKeys, ...FLOW_VALUE_KEYS },
    fallback: keysOfUnknownNode,
  };
  const scopeManager = new ScopeManager(options);
  new ExtendedReferencer(options, scopeManager).visit(sourceCode.ast);
  addFlowReferences(sourceCode, scopeManager);
  return resolveArgumentsInDefaults(scopeManager);
}

function keysOfUnknownNode(node: Node): string[] {
  return Object.keys(node).filter((key) => key !== "parent" && !key.startsWith("_") && !key.endsWith("Comments"));
}
