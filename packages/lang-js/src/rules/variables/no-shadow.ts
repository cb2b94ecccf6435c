import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { timingOf } from "../../helpers/scopes/timing.js";
import { findVariable } from "../../helpers/scopes/variables.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { isInSignature } from "../../helpers/typescript/definitions.js";
import { isTypeImport } from "../../helpers/typescript/type-imports.js";
import type { Variable } from "../../scope/types.js";
import { isSameThing } from "./same-thing.js";

/** The declarations that count in the code above them, for each value of `hoist` other than `"all"`. */
const HOISTED: Record<string, AST.NodeType[]> = {
  functions: ["FunctionDeclaration"],
  types: ["TSInterfaceDeclaration", "TSTypeAliasDeclaration"],
  "functions-and-types": ["FunctionDeclaration", "TSInterfaceDeclaration", "TSTypeAliasDeclaration"],
};

const settings = z.strictObject({
  allow: z.array(z.string()).check(z.describe("Names that may be shadowed.")),
  builtinGlobals: z
    .boolean()
    .check(z.describe("Whether to also report a name that shadows a predefined global, such as `Map`.")),
  hoist: z
    .enum(["all", "functions", "never", "types", "functions-and-types"])
    .check(
      z.describe(
        "Which outer declarations count even if they come after the inner one: `all`, `functions`, `types` (interfaces and type aliases), `functions-and-types`, or `never` for none.",
      ),
    ),
  ignoreFunctionTypeParameterNameValueShadow: z
    .boolean()
    .check(
      z.describe(
        "Whether to skip the parameters of function types and signatures, as in `type Handler = (event: Event) => void`.",
      ),
    ),
  ignoreOnInitialization: z
    .boolean()
    .check(
      z.describe(
        "Whether to skip a name in a callback that computes the outer variable, as in `const user = users.find((user) => …)`.",
      ),
    ),
  ignoreTypeValueShadow: z.boolean().check(z.describe("Whether a type and a value may have the same name.")),
});

export const DEFAULTS: z.input<typeof settings> = {
  allow: [],
  builtinGlobals: false,
  hoist: "functions",
  ignoreFunctionTypeParameterNameValueShadow: true,
  ignoreOnInitialization: false,
  ignoreTypeValueShadow: true,
};

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring a name that shadows a variable of an outer scope",
      why: "The inner scope can no longer use the outer variable, and a reader may confuse the two.",
      bad: ["const user = load(); friends.map((user) => user.name);"],
      good: ["const user = load(); friends.map((friend) => friend.name);"],
    },
    schema: z.tuple([settings]),
    defaultOptions: [DEFAULTS],
    messages: {
      hides: "`{{name}}` shadows the declaration on line {{line}}. Rename one of them.",
      hidesGlobal: "`{{name}}` shadows a global of the same name.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    /** Whether the code at the inner declaration could otherwise use the outer variable. */
    function isInReach(outer: Variable, name: AST.Identifier): boolean {
      const [definition] = outer.defs;
      if (!definition) return options.builtinGlobals && outer.writeable !== undefined;
      const { place, path } = timingOf(name, definition.name);
      if (place === "above") return options.hoist === "all" || !!HOISTED[options.hoist]?.includes(definition.node.type);
      if (place === "initializer" && options.ignoreOnInitialization) return !isInOneCallback(path);
      // A class's type parameters belong to its instances.
      return !(definition.node.type === "TSTypeParameter" && isStaticMember(path.at(-2)));
    }

    /** Whether a reader could take a use of the one for a use of the other. */
    function areConfusable(inner: Variable, outer: Variable): boolean {
      if (options.ignoreFunctionTypeParameterNameValueShadow && inner.defs.some(isInSignature)) return false;
      return !options.ignoreTypeValueShadow || existsAtRunTime(inner) === existsAtRunTime(outer);
    }

    function check(inner: Variable): void {
      const [node] = inner.identifiers;
      const { name, scope } = inner;
      // A `this` parameter gives a type, and declares nothing.
      if (!node || !scope.upper || name === "this" || options.allow.includes(name)) return;
      const outer = findVariable(scope.upper, name);
      if (!outer || !areConfusable(inner, outer) || isSameThing(inner, outer, context.filename)) return;
      if (!isInReach(outer, node)) return;
      const [hidden] = outer.identifiers;
      if (hidden) context.report({ node, messageId: "hides", data: { name, line: sourceCode.getLineInFile(hidden) } });
      else context.report({ node, messageId: "hidesGlobal", data: { name } });
    }

    return {
      Program() {
        for (const scope of sourceCode.scopeManager.scopes) scope.variables.forEach(check);
      },
    };
  },
});

function existsAtRunTime({ defs, isValueVariable }: Variable): boolean {
  return isValueVariable !== false && !defs.some(isTypeImport);
}

function isStaticMember(node: AST.Node | undefined): boolean {
  return node?.parent?.type === "ClassBody" && "static" in node && node.static === true;
}

/** Whether a path crosses one function, and then a call that is taken to run it: `list.find((item) => …)`. */
function isInOneCallback([name, ...around]: AST.Node[]): boolean {
  const [callback, ...others] = around.filter(isFunction);
  // The function's own name is not local to one run of it.
  if (!callback || others.length > 0 || callback.id === name) return false;
  return around.slice(around.indexOf(callback)).some((node) => ["argument", "called"].includes(roleOf(node)));
}
