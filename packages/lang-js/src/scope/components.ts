/** What the compiler of a component, such as Vue's or Svelte's, does with the variables of its code. */
import type { Region } from "@polyglint/core";
import type { Node, Program } from "../ast/index.js";
import { isReactiveStatement } from "../helpers/scopes/reactivity.js";
import { patternTargets } from "../helpers/syntax/patterns.js";
import { unwrap } from "../helpers/syntax/wrappers.js";
import { contains } from "../helpers/text/ranges.js";
import { isBuiltInName } from "./configured-globals.js";
import { createVariable } from "./create-variable.js";
import { Reference as ReferenceClass } from "./eslint-scope.js";
import type { Reference, Scope, ScopeManager, Variable } from "./types.js";

type Template = NonNullable<NonNullable<Region["surroundings"]>["template"]>;

/** What is declared with these is written with `let`, and changes without an assignment that the file shows. */
const STATE_RUNES = /^\$(?:derived|props|state)$/;

/** Call before the globals are added. */
export function applyFramework(scopeManager: ScopeManager, program: Program, { surroundings }: Region): void {
  const { globalScope } = scopeManager;
  const module = globalScope.childScopes[0];
  if (!module || !surroundings?.framework) return;
  if (surroundings.template) bindTemplate(module, surroundings.template);
  if (surroundings.framework === "svelte") {
    declareReactiveNames(module, program);
    markSvelteState(scopeManager, module, program);
  }
  globalScope.through = globalScope.through.filter(({ resolved }) => !resolved);
}

/** The template is the last function of the module. A name in it may be a member of the component's instance. */
function bindTemplate(module: Scope, { seesScripts, mayHaveMember }: Template): void {
  const template = module.childScopes.at(-1);
  const hidden = new Set<Variable>();
  for (const reference of template?.through ?? []) {
    const { resolved, identifier } = reference;
    if (reference.isValueReference === false) continue;
    if (resolved && seesScripts) {
      if (reference.isWrite()) writeThroughRef(reference, resolved);
    } else if (!isBuiltInName(identifier.name) && identifier.name !== "console" && mayHaveMember(identifier.name)) {
      if (resolved) hidden.add(resolved);
      resolveImplicitly(reference, template!);
    }
  }
  for (const variable of hidden) variable.references = variable.references.filter((use) => use.resolved === variable);
}

/** In a template, `count = 1` sets the value of the ref in `const count`. So it reads that variable. */
function writeThroughRef(write: Reference, variable: Variable): void {
  variable.eslintUsed = true;
  const [definition] = variable.defs;
  if (definition?.type === "Variable" && definition.parent.kind !== "const") return;
  const read = new ReferenceClass(write.identifier, write.from, ReferenceClass.READ);
  read.resolved = variable;
  for (const list of [variable.references, write.from.references]) list[list.indexOf(write)] = read;
}

/** Gives a reference a variable that nothing declares. Rules that go through a scope's variables do not meet it. */
function resolveImplicitly(reference: Reference, scope: Scope): void {
  const { name } = reference.identifier;
  const variable = scope.set.get(name) ?? createVariable(name, scope);
  scope.set.set(name, variable);
  variable.references.push(reference);
  reference.resolved = variable;
}

/** `$: total = a + b` declares `total`, unless the script does. */
function declareReactiveNames(module: Scope, { body }: Program): void {
  const targets = body.filter(isReactiveStatement).flatMap(({ body: statement }) => {
    const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    return expression?.type === "AssignmentExpression" ? patternTargets(expression.left) : [];
  });
  const names = new Set(targets.flatMap((target) => (target.type === "Identifier" ? target.name : [])));
  if (names.size === 0) return;
  for (const reference of module.through) {
    if (!reference.resolved && names.has(reference.identifier.name)) resolveImplicitly(reference, module);
  }
}

function markSvelteState({ scopes }: ScopeManager, module: Scope, { body }: Program): void {
  const reactive = body.filter(isReactiveStatement);
  for (const scope of scopes) {
    for (const variable of scope.variables) {
      const [definition] = variable.defs;
      if (definition?.type !== "Variable") continue;
      const { node, parent, name } = definition;
      if (STATE_RUNES.test(runeOf(node.init))) {
        variable.isAssignedElsewhere = true;
        // Whatever reads state sees its later values too.
        variable.eslintUsed ||= variable.references.some((use) => use.isReadOnly());
      }
      if (scope !== module) continue;
      // A prop is exported, and the parent component assigns to it.
      const isProp =
        parent.parent.type === "ExportNamedDeclaration" ||
        variable.references.some(({ identifier }) => identifier.parent.type === "ExportSpecifier");
      if (isProp && parent.kind !== "const") variable.isAssignedElsewhere = true;
      // The parent reads a bindable prop, and a reactive statement runs again after any assignment.
      const isBindable = name.parent.type === "AssignmentPattern" && runeOf(name.parent.right) === "$bindable";
      const isWatched = (use: Reference): boolean =>
        use.isRead() && reactive.some((statement) => contains(statement, use.identifier));
      if (isBindable || (reactive.length > 0 && variable.references.some(isWatched))) variable.eslintUsed = true;
    }
  }
}

/** `$state` for `$state()`, `$state.raw()` and `$state() as Size`. */
function runeOf(value: Node | null | undefined): string {
  const call = value && unwrap(value);
  if (call?.type !== "CallExpression") return "";
  const callee = call.callee.type === "MemberExpression" ? call.callee.object : call.callee;
  return callee.type === "Identifier" ? callee.name : "";
}
