import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { adviceFrom } from "./advice.js";

const restriction = z
  .strictObject({
    object: z
      .optional(z.string())
      .check(z.describe("The name of the object. Without it, the property is disallowed on every object.")),
    property: z
      .optional(z.string())
      .check(z.describe("The name of the property. Without it, every property of the object is disallowed.")),
    allowObjects: z
      .optional(z.array(z.string()))
      .check(z.describe("With `property` alone, the objects on which that property is allowed.")),
    allowProperties: z
      .optional(z.array(z.string()))
      .check(z.describe("With `object` alone, the properties of that object that are allowed.")),
    message: z.optional(z.string()).check(z.describe("Text to add to the message, such as what to use instead.")),
  })
  .check(
    z.refine(
      ({ object, property }) => object !== undefined || property !== undefined,
      "Give an object, a property or both",
    ),
    z.refine(
      ({ object, allowObjects }) => object === undefined || !allowObjects,
      "Give object or allowObjects, not both",
    ),
    z.refine(
      ({ property, allowProperties }) => property === undefined || !allowProperties,
      "Give property or allowProperties, not both",
    ),
  );
type Restriction = z.output<typeof restriction>;

/** By object, then by property. `undefined` stands for any. */
type Index = Map<string | undefined, Map<string | undefined, Restriction>>;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the properties that you list, on one object or on all",
      why: "A project can use this rule to keep a deprecated or unwanted part of an API out of new code.",
      bad: [{ code: "describe.only(title, run);", options: [{ object: "describe", property: "only" }] }],
      good: [{ code: "describe(title, run);", options: [{ object: "describe", property: "only" }] }],
    },
    schema: z.pipe(z.array(restriction), z.transform(toIndex)),
    defaultOptions: [],
    messages: { restricted: "The project does not allow `{{path}}`.{{advice}}" },
  },
  create(context) {
    const index = context.options;
    if (index.size === 0) return {};

    function restrictionOn(object: string | undefined, property: string): Restriction | undefined {
      const ofObject = object === undefined ? undefined : index.get(object);
      const own = ofObject?.get(property) ?? ofObject?.get(undefined);
      if (own && !own.allowProperties?.includes(property)) return own;
      const general = index.get(undefined)?.get(property);
      return object !== undefined && general?.allowObjects?.includes(object) ? undefined : general;
    }

    function check(node: AST.Node, owner: AST.Node | null | undefined, access: AST.Node): void {
      const property = staticPropertyName(access);
      const object = owner?.type === "Identifier" ? owner.name : undefined;
      const found = property !== undefined && restrictionOn(object, property);
      if (!found) return;
      const path = object === undefined ? property : `${object}.${property}`;
      context.report({ node, messageId: "restricted", data: { path, advice: adviceFrom(found.message) } });
    }

    return {
      MemberExpression: (node) => check(node, node.object, node),
      ObjectPattern(node) {
        for (const property of node.properties) check(node, destructuredBy(node), property);
      },
    };
  },
});

function toIndex(restrictions: Restriction[]): Index {
  const index: Index = new Map();
  for (const entry of restrictions) {
    const byProperty = index.get(entry.object) ?? new Map<string | undefined, Restriction>();
    index.set(entry.object, byProperty.set(entry.property, entry));
  }
  return index;
}

function destructuredBy({ parent }: AST.ObjectPattern): AST.Node | null {
  if (parent.type === "VariableDeclarator") return parent.init;
  return parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern" ? parent.right : null;
}
