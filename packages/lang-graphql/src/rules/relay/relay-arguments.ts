import type { FieldDefinitionNode } from "graphql";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { namedTypeOf, isList, findNamed, hasHole } from "../../syntax/nodes.js";
import { nameOf } from "../repeats.js";
import { mayBeScalar } from "./scalars.js";

const DIRECTIONS = [
  ["first", "after"],
  ["last", "before"],
] as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require pagination arguments on a field that returns a connection",
      why: "Relay pages forward with `first` and `after`, and backward with `last` and `before`.",
      bad: ["type User { posts: PostConnection }"],
      good: ["type User { posts(first: Int, after: String, last: Int, before: String): PostConnection }"],
    },
    messages: {
      none: 'A field that returns a connection needs "first" and "after", or "last" and "before".',
      missing: 'The field "{{field}}" needs the argument "{{name}}", of {{expected}}.',
      wrongType: 'The argument "{{name}}" must be of {{expected}}.',
    },
    schema: z.tuple([z.strictObject({ includeBoth: z.boolean() })]),
    defaultOptions: [{ includeBoth: true }],
  },
  create(context) {
    const [{ includeBoth }] = context.options;

    function checkArgument(field: FieldDefinitionNode, name: string, isCount: boolean): void {
      const argument = findNamed(field.arguments, name);
      const data = { field: nameOf(field), name, expected: isCount ? "the type Int" : "a scalar type" };
      if (!argument) return context.report({ node: field.name, messageId: "missing", data });
      const { type } = argument;
      const fits = isCount
        ? !isList(type) && nameOf(namedTypeOf(type)) === "Int"
        : mayBeScalar(type, context.sourceCode.parserServices);
      if (!fits) context.report({ node: argument.name, messageId: "wrongType", data });
    }

    return {
      FieldDefinition(node) {
        if (!nameOf(namedTypeOf(node.type)).endsWith("Connection") || hasHole(node)) return;
        const has = (name: string): boolean => findNamed(node.arguments, name) !== undefined;
        if (!DIRECTIONS.some((names) => names.every(has)))
          return context.report({ node: node.name, messageId: "none" });
        for (const [count, cursor] of DIRECTIONS) {
          if (!includeBoth && !has(count) && !has(cursor)) continue;
          checkArgument(node, count, true);
          checkArgument(node, cursor, false);
        }
      },
    };
  },
});
