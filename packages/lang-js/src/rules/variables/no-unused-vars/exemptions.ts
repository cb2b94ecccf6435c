import type { Node } from "../../../ast/index.js";
import type { Context } from "../../../define-rule.js";
import { functionKind, isFunction } from "../../../helpers/functions/functions.js";
import { isExported } from "../../../helpers/scopes/exports.js";
import type { Definition, Variable } from "../../../scope/types.js";
import type { Options } from "./options.js";
import { isPlaceholder } from "./placeholders.js";
import { mentionsOf } from "./usage.js";

/** The nodes of TypeScript and Flow that have parameters and no body that could use them. */
const SIGNATURE = /^(?:TS|Declare)|TypeAnnotation$/;

/** Whether the rule has nothing to say about a variable, used or not. */
export function isOutOfScope(variable: Variable, { type, node, name }: Definition, options: Options): boolean {
  switch (type) {
    case "ClassName":
      // A class's name is a variable twice: in the class and around it.
      if (variable.scope.block === node) return true;
      return options.ignoreClassWithStaticInitBlock && node.body.body.some((member) => member.type === "StaticBlock");
    case "CatchClause":
      return options.caughtErrors === "none";
    case "Parameter":
      if (options.args === "none") return true;
      // Other parsers have parameters that belong to no function, such as those of Svelte's `{#each}`.
      if (!isFunction(node)) return SIGNATURE.test(node.type);
      return functionKind(node) === "set" || name.name === "this" || isParameterProperty(name);
    default:
      return type === "TSEnumMemberName" || node.type === "TSMappedType";
  }
}

/** The option whose pattern marks this variable's name as unused on purpose. */
export function ignorePatternFor(variable: Variable, { type }: Definition, options: Options): RegExp | undefined {
  const inArray = options.destructuredArrayIgnorePattern;
  if (inArray?.test(variable.name) && mentionsOf(variable).some(({ parent }) => parent?.type === "ArrayPattern")) {
    return inArray;
  }
  const kind = type === "Parameter" ? "args" : type === "CatchClause" ? "caughtErrors" : "vars";
  const pattern = options[`${kind}IgnorePattern`];
  return pattern?.test(variable.name) ? pattern : undefined;
}

/** Whether a variable that the file does not use has a reason to be there all the same. */
export function isExcused(context: Context<[Options]>, variable: Variable, definition: Definition): boolean {
  const [options] = context.options;
  if (options.ignoreUsingDeclarations && definition.type === "Variable" && definition.parent.kind.endsWith("using")) {
    return true;
  }
  return isExported(context, variable) || isPlaceholder(variable, options);
}

function isParameterProperty({ parent }: Node): boolean {
  return (parent?.type === "AssignmentPattern" ? parent.parent : parent)?.type === "TSParameterProperty";
}
