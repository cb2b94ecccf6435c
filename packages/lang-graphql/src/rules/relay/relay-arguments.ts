import type { TypeNode } from "graphql";
import * as z from "zod/mini";
import type { GraphQLServices } from "../../analysis/services.js";
import { defineRule } from "../../define-rule.js";
import { namedTypeOf, isList, hasHole } from "../../syntax/nodes.js";
import { nameOf } from "../repeats.js";
import { mayBeScalar } from "./scalars.js";

interface Parameter {
  name: string;
  direction: "forward" | "backward";
  /** It completes "The argument must have …". */
  expected: string;
  accepts: (type: TypeNode, services: GraphQLServices) => boolean;
}

const COUNT = { expected: "the type `Int`", accepts: isInt };
const CURSOR = { expected: "a scalar type", accepts: mayBeScalar };

/** The pagination arguments of the GraphQL Cursor Connections Specification. */
const PARAMETERS: Parameter[] = [
  { name: "first", direction: "forward", ...COUNT },
  { name: "after", direction: "forward", ...CURSOR },
  { name: "last", direction: "backward", ...COUNT },
  { name: "before", direction: "backward", ...CURSOR },
];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require pagination arguments on a field that returns a connection",
      why: "Relay pages forward with `first` and `after`, and backward with `last` and `before`.",
      bad: [{ code: "type Shelf { books(limit: Int): BookConnection! }", options: [{ includeBoth: false }] }],
      good: [
        { code: "type Shelf { books(first: Int!, after: ID): BookConnection! }", options: [{ includeBoth: false }] },
      ],
    },
    messages: {
      none: "A field that returns a connection needs the arguments `first` and `after`, or `last` and `before`.",
      missing: "The field `{{field}}` needs the argument `{{name}}`, with {{expected}}.",
      wrongType: "The argument `{{name}}` must have {{expected}}.",
    },
    schema: z.tuple([
      z.strictObject({
        includeBoth: z
          .boolean()
          .check(
            z.describe("Whether a field must page in both directions. If `false`, one pair of arguments is enough."),
          ),
      }),
    ]),
    defaultOptions: [{ includeBoth: true }],
  },
  create(context) {
    const [{ includeBoth }] = context.options;
    const services = context.sourceCode.parserServices;
    return {
      FieldDefinition(field) {
        if (!nameOf(namedTypeOf(field.type)).endsWith("Connection") || hasHole(field)) return;
        const given = new Map(field.arguments?.map((argument) => [nameOf(argument), argument]));
        const directionsWhere = (isGiven: boolean): Set<string> =>
          new Set(PARAMETERS.filter(({ name }) => given.has(name) === isGiven).map(({ direction }) => direction));
        // With a gap in each direction, no one argument can be named as the missing one.
        if (directionsWhere(false).size === 2) return context.report({ node: field.name, messageId: "none" });

        const offered = directionsWhere(true);
        for (const { name, direction, expected, accepts } of PARAMETERS) {
          const argument = given.get(name);
          const isRight = argument ? accepts(argument.type, services) : !includeBoth && !offered.has(direction);
          if (isRight) continue;
          const data = { field: nameOf(field), name, expected };
          context.report({ node: (argument ?? field).name, messageId: argument ? "wrongType" : "missing", data });
        }
      },
    };
  },
});

function isInt(type: TypeNode): boolean {
  return !isList(type) && nameOf(namedTypeOf(type)) === "Int";
}
