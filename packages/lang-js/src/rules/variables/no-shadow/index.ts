import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { isAmbientDefinition } from "../../../helpers/typescript/ambient.js";
import { findVariable } from "../../../helpers/scopes/variables.js";
import type { Definition, Variable } from "../../../scope/types.js";
import { isCallbackInInitializer, isOwnName } from "./initializers.js";
import { isAugmentation, isInGlobalBlock, isInSignature, isStaticTypeParameter, isValue } from "./typescript.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring a name that an outer scope has",
      why: "The outer variable is out of reach there, and a reader may take one for the other.",
      bad: ["const user = load(); friends.map((user) => user.name);"],
      good: ["const user = load(); friends.map((friend) => friend.name);"],
    },
    schema: z.tuple([
      z.strictObject({
        allow: z.array(z.string()),
        builtinGlobals: z.boolean(),
        hoist: z.enum(["all", "functions", "never", "types", "functions-and-types"]),
        ignoreFunctionTypeParameterNameValueShadow: z.boolean(),
        ignoreOnInitialization: z.boolean(),
        ignoreTypeValueShadow: z.boolean(),
      }),
    ]),
    defaultOptions: [
      {
        allow: [],
        builtinGlobals: false,
        hoist: "functions",
        ignoreFunctionTypeParameterNameValueShadow: true,
        ignoreOnInitialization: false,
        ignoreTypeValueShadow: true,
      },
    ],
    messages: {
      hides: '"{{name}}" hides the declaration on line {{line}}.',
      hidesGlobal: '"{{name}}" hides a global.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const { hoist } = options;
    const isDeclarationFile = /\.d\.[cm]?ts$/.test(context.filename);

    /** Whether a declaration counts in the code above it. */
    function isHoisted({ node }: Definition): boolean {
      if (hoist === "all") return true;
      if (node.type === "FunctionDeclaration") return hoist.includes("functions");
      return (
        hoist.includes("types") && (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration")
      );
    }

    function isAllowed(inner: Variable, id: AST.Identifier, outer: Variable): boolean {
      const [outerId] = outer.identifiers;
      const [definition] = outer.defs;
      if (!outerId && !(options.builtinGlobals && outer.writeable !== undefined)) return true;
      if (definition && id.range[1] < definition.name.range[0] && !isHoisted(definition)) return true;
      if (id.name === "this" || options.allow.includes(id.name) || isInGlobalBlock(inner.scope)) return true;
      // A class declaration has its name both around and in itself.
      if (id === outerId || (inner.scope.type === "class" && id.parent.type === "ClassDeclaration")) return true;
      if (isDeclarationFile && inner.defs.some(isAmbientDefinition)) return true;
      if (outerId && isOwnName(id, outerId)) return true;
      if (outerId && options.ignoreOnInitialization && isCallbackInInitializer(inner.scope, outer.scope, outerId))
        return true;
      if (options.ignoreTypeValueShadow && isValue(inner) !== isValue(outer)) return true;
      if (options.ignoreFunctionTypeParameterNameValueShadow && inner.defs.some(isInSignature)) return true;
      return isStaticTypeParameter(id, outerId) || isAugmentation(inner, outer);
    }

    return {
      Program() {
        for (const { upper, variables } of sourceCode.scopeManager.scopes) {
          if (!upper) continue;
          for (const inner of variables) {
            const [id] = inner.identifiers;
            const outer = id && findVariable(upper, inner.name);
            if (!outer || isAllowed(inner, id, outer)) continue;
            const [outerId] = outer.identifiers;
            const data = { name: inner.name, line: outerId && sourceCode.getLineInFile(outerId) };
            context.report({ node: id, messageId: outerId ? "hides" : "hidesGlobal", data });
          }
        }
      },
    };
  },
});
