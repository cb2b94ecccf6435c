import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { referenceOf, variableDeclaredBy } from "../../helpers/scopes/variables.js";
import { isTypeScriptOnly } from "../../helpers/typescript/definitions.js";
import { isDefaultValue, isPartOfCall, type Name, nameListeners, repeatedBy, useOf } from "./name-uses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names in camel case",
      why: "With one convention, nobody has to look up how a name is spelled.",
      bad: ["const first_name = read();", "user.first_name = read();"],
      good: ["const firstName = row.first_name;", "const MAX_SIZE = 10;"],
    },
    schema: z.tuple([
      z.strictObject({
        allow: z.array(patternOption()).check(z.describe("Names to allow, or patterns for them.")),
        ignoreDestructuring: z
          .boolean()
          .check(
            z.describe(
              "Whether to skip a destructured variable that keeps the name of its property. Later uses of it are still checked.",
            ),
          ),
        ignoreGlobals: z.boolean().check(z.describe("Whether to skip predefined globals.")),
        ignoreImports: z
          .boolean()
          .check(
            z.describe(
              "Whether to skip an import that keeps the name of its export. Later uses of it are still checked.",
            ),
          ),
        properties: z
          .enum(["always", "never"])
          .check(
            z.describe(
              "`always` also checks the names of properties, methods and fields where they are defined or assigned. `never` skips them.",
            ),
          ),
      }),
    ]),
    defaultOptions: [
      { allow: [], ignoreDestructuring: false, ignoreGlobals: false, ignoreImports: false, properties: "always" },
    ],
    messages: { underscored: "Write `{{name}}` in camel case." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allow, ignoreDestructuring, ignoreGlobals, ignoreImports, properties }] = context.options;
    const mayRepeat = { key: ignoreDestructuring, import: ignoreImports };

    function isJudged(name: Name): boolean {
      const use = useOf(sourceCode, name);
      if (use === "variable" || use === "type" || use === "reference") return isJudgedVariable(name);
      // A private name is reported where its class declares it.
      if (use === "property" && name.type === "PrivateIdentifier") return false;
      if (use === "property" || use === "method" || use === "field") return properties === "always";
      return use === "label" || use === "export";
    }

    /** A variable is reported at its first declaration and at its references. TypeScript's own names are left alone. */
    function isJudgedVariable(name: Name): boolean {
      const repeated = repeatedBy(name);
      if ((repeated && mayRepeat[repeated.kind]) || isPartOfCall(name) || isDefaultValue(name)) return false;
      const declared = variableDeclaredBy(sourceCode, name);
      if (declared && declared.identifiers[0] !== name) return false;
      const variable = declared ?? referenceOf(sourceCode, name)?.resolved;
      // `null` is a reference that nothing declares.
      if (!variable) return variable === null;
      return variable.defs.length === 0 ? !ignoreGlobals : !variable.defs.every(isTypeScriptOnly);
    }

    const listeners = nameListeners(
      (node) =>
        isSnakeCase(node.name) &&
        !allow.some((pattern) => pattern.source === node.name || pattern.test(node.name)) &&
        isJudged(node),
      (node) => context.report({ node, messageId: "underscored", data: { name: node.name } }),
    );
    return { ...listeners, JSXIdentifier: listeners.Identifier };
  },
});

/** Underscores at either end, and those of a `CONSTANT_NAME`, do not count. */
function isSnakeCase(name: string): boolean {
  return name.includes("_") && /[^_]_+[^_]/.test(name) && name !== name.toUpperCase();
}
