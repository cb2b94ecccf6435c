import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { definitionAt } from "../../helpers/scopes/variables.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import {
  isDefaultValue,
  isPartOfCall,
  isPredefined,
  type Name,
  nameListeners,
  repeatedBy,
  spellingOf,
  useOf,
} from "./name-uses.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require names to match a pattern",
      why: "A team keeps to its naming convention more easily when a tool checks it.",
      bad: [{ code: "const unit_price = 3;", options: ["^[a-z][A-Za-z]*$"] }],
      good: [{ code: "const unitPrice = row.unit_price;", options: ["^[a-z][A-Za-z]*$"] }],
    },
    schema: z.tuple([
      patternOption().check(z.describe("The pattern that names must match.")),
      z.strictObject({
        properties: z
          .boolean()
          .check(z.describe("Whether to also check the names of properties where they are defined or assigned.")),
        classFields: z.boolean().check(z.describe("Whether to also check the names of class fields.")),
        onlyDeclarations: z
          .boolean()
          .check(z.describe("Whether to check a variable only where it is declared, and not where it is used.")),
        ignoreDestructuring: z
          .boolean()
          .check(z.describe("Whether to skip a destructured variable that keeps the name of its property.")),
      }),
    ]),
    defaultOptions: [
      "^.+$",
      { properties: false, classFields: false, onlyDeclarations: false, ignoreDestructuring: false },
    ],
    messages: { mismatch: "The name `{{name}}` does not match `{{pattern}}`." },
  },
  create(context) {
    const [pattern, { properties, classFields, onlyDeclarations, ignoreDestructuring }] = context.options;
    const { sourceCode } = context;
    const isIgnored = (name: Name): boolean => ignoreDestructuring && repeatedBy(name)?.kind === "key";

    function isJudged(name: Name): boolean {
      const use = useOf(sourceCode, name);
      if (use === "property") return properties;
      if (use === "field") return classFields;
      if (use === "variable") return !isIgnored(name) && (!onlyDeclarations || isDeclaredByStatement(name));
      return use !== "foreign" && !onlyDeclarations && (use !== "reference" || isJudgedReference(name));
    }

    /** `onlyDeclarations` leaves out the names and parameters of function expressions, methods and `catch`. */
    function isDeclaredByStatement(name: Name): boolean {
      const { type } = definitionAt(sourceCode, name)!.node;
      return type !== "CatchClause" && !type.endsWith("Expression");
    }

    /** A variable in a member access, an object literal or a class field goes by the option for that construct. */
    function isJudgedReference(name: Name): boolean {
      if (isPartOfCall(name) || isDefaultValue(name) || isPredefined(sourceCode, name)) return false;
      const role = roleOf(name);
      if (role === "written") return !isIgnored(name);
      const { type } = name.parent;
      if (type === "MemberExpression") return properties && role === "accessed";
      return type === "PropertyDefinition" ? classFields : properties || type !== "Property" || role !== "stored";
    }

    return nameListeners(
      (node) => !pattern.test(node.name) && isJudged(node),
      (node) => context.report({ node, messageId: "mismatch", data: { name: spellingOf(node), pattern } }),
    );
  },
});
