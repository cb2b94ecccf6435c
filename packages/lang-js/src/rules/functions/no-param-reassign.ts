import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { reassignmentsOf } from "../../helpers/scopes/variables.js";
import { isChanged } from "../../helpers/syntax/assignments.js";
import { accessesFrom, type Role } from "../../helpers/syntax/roles.js";

/** The roles in which the parent's value can be the child's object, or something that is reached from that object. */
const LEADS_ON = new Set<Role>(["accessed", "called", "awaited", "passed", "testedAndPassed", "stored"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow assigning to a parameter",
      why: "After an assignment, the name no longer holds what the caller passed. Changing a property also changes the caller's object.",
      bad: ["function scale(size) { size *= 2; return size; }"],
      good: ["function scale(size) { return size * 2; }"],
    },
    schema: z.tuple([
      z.strictObject({
        props: z
          .optional(z.boolean())
          .check(z.describe("Whether to also report changes to the properties of a parameter.")),
        ignorePropertyModificationsFor: z
          .array(z.string())
          .check(z.describe("With `props`, the names of parameters whose properties may be changed.")),
        ignorePropertyModificationsForRegex: z
          .array(patternOption())
          .check(z.describe("With `props`, patterns for the names of parameters whose properties may be changed.")),
      }),
    ]),
    defaultOptions: [{ ignorePropertyModificationsFor: [], ignorePropertyModificationsForRegex: [] }],
    messages: {
      assigned: "This code reassigns the parameter `{{name}}`. Use a new variable instead.",
      modified: "This code changes a property of the parameter `{{name}}`, so it changes the caller's object.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ props, ignorePropertyModificationsFor: names, ignorePropertyModificationsForRegex: patterns }] =
      context.options;
    const guardsProperties = (name: string): boolean =>
      props === true && !names.includes(name) && !patterns.some((pattern) => pattern.test(name));
    return {
      Program() {
        const parameters = sourceCode.scopeManager.scopes
          .flatMap((scope) => (scope.type === "function" ? scope.variables : []))
          .filter(({ defs }) => defs[0]?.type === "Parameter");
        for (const parameter of parameters) {
          const data = { name: parameter.name };
          for (const { identifier: node } of reassignmentsOf(parameter))
            context.report({ node, messageId: "assigned", data });
          if (!guardsProperties(parameter.name)) continue;
          for (const { identifier: node } of parameter.references)
            if (accessesFrom(node, LEADS_ON).some(isChanged)) context.report({ node, messageId: "modified", data });
        }
      },
    };
  },
});
