import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { mentions } from "../../helpers/scopes/globals.js";
import type { Reference, Variable } from "../../scope/types.js";
import { destinationOf } from "./destinations.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require one name for variables that hold `this`",
      why: "If one name always means the outer `this`, and nothing else does, readers need not look it up.",
      bad: ["const me = this;", "const that = other;"],
      good: ["const that = this;", { code: "const self = this;", options: ["self"] }],
    },
    schema: z.array(
      z
        .string()
        .check(z.minLength(1))
        .check(z.describe("A name that a variable may have if it holds `this`, and only then.")),
    ),
    defaultOptions: ["that"],
    messages: {
      notThis: "The name `{{name}}` is reserved for `this`, but this variable is not set to `this`.",
      otherName: "The project does not use the name `{{name}}` for `this`. Use a name from the rule's options.",
    },
  },
  create(context) {
    const { sourceCode, options: aliases } = context;

    /** The places at which an alias holds something else: a wrong value, or a declaration that `this` never follows. */
    function misusesOf(name: string): AST.Node[] {
      const { scopes } = sourceCode.scopeManager;
      const wrongValues = scopes
        .flatMap(({ references }) => references)
        .filter((reference) => reference.identifier.name === name && !storesThis(reference))
        .flatMap((reference) => siteOf(reference) ?? []);
      const neverSet = scopes
        .filter(
          ({ type, block }) =>
            block.type === "Program" || (type === "function" && block.type !== "ArrowFunctionExpression"),
        )
        .flatMap(({ set }) => set.get(name) ?? [])
        .filter((variable) => !isSet(variable));
      return [...wrongValues, ...neverSet.flatMap(({ defs }) => defs.map(({ node }) => node))];
    }

    return {
      ThisExpression(node) {
        const { site, name, kind } = destinationOf(node) ?? {};
        if (site && kind === "variable" && name?.type === "Identifier" && !aliases.includes(name.name))
          context.report({ node: site, messageId: "otherName", data: { name: name.name } });
      },
      Program() {
        for (const name of new Set(aliases)) {
          if (!mentions(sourceCode, name)) continue;
          for (const node of misusesOf(name)) context.report({ node, messageId: "notThis", data: { name } });
        }
      },
    };
  },
});

/** The declarator or assignment by which a reference gets a whole value, not a destructured part. */
function siteOf({ identifier, writeExpr }: Reference): AST.Node | undefined {
  const destination = writeExpr ? destinationOf(writeExpr) : undefined;
  return destination?.name === identifier ? destination.site : undefined;
}

function storesThis(reference: Reference): boolean {
  return reference.isWriteOnly() && reference.writeExpr?.type === "ThisExpression" && siteOf(reference) !== undefined;
}

/** A nested function has another `this`. An initializer with a wrong value has its own report. */
function isSet({ references, scope }: Variable): boolean {
  return references.some(
    (reference) =>
      (reference.init && reference.writeExpr?.parent.type === "VariableDeclarator") ||
      (reference.from.variableScope === scope && storesThis(reference)),
  );
}
