import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { globalReferences, mentions } from "../../helpers/scopes/globals.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { isReferenceInType } from "../../helpers/scopes/variables.js";
import { outermostWrapper, unwrap } from "../../helpers/syntax/wrappers.js";
import { adviceFrom } from "./advice.js";

const entries = z.array(
  z
    .union([
      z.string(),
      z.strictObject({
        name: z.string().check(z.describe("The name of the global.")),
        message: z.optional(z.string()).check(z.describe("Text to add to the message, such as what to use instead.")),
      }),
    ])
    .check(z.describe("A global to disallow: its name, or an object that also has a message.")),
);

const spellings = z.union([
  entries,
  z.tuple([
    z.strictObject({
      globals: entries.check(z.describe("The globals to disallow.")),
      checkGlobalObject: z
        .optional(z.boolean())
        .check(z.describe("Whether to also report them as properties of `globalThis`, `self` and `window`.")),
      globalObjects: z
        .optional(z.array(z.string()))
        .check(z.describe("With `checkGlobalObject`, more names of the global object, such as `global`.")),
    }),
  ]),
]);

interface Restrictions {
  /** The team's message, if any, by the global's name. */
  globals: Map<string, string | undefined>;
  globalObjects: Set<string>;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the globals that you list",
      why: "Code can use a global such as `event` or `name` by accident, when a local variable of that name is missing.",
      bad: [{ code: "const greet = (user) => `Hello, ${name}`;", options: ["name"] }],
      good: [{ code: "const greet = ({ name }) => `Hello, ${name}`;", options: ["name"] }],
    },
    schema: z.pipe(spellings, z.transform(toRestrictions)),
    defaultOptions: [],
    messages: { restricted: "The project does not allow the global `{{name}}`.{{advice}}" },
  },
  create(context) {
    const { sourceCode } = context;
    const { globals, globalObjects } = context.options;

    function report(node: AST.Node, name: string): void {
      context.report({ node, messageId: "restricted", data: { name, advice: adviceFrom(globals.get(name)) } });
    }

    function checkProperty(object: AST.Node, objectName: string): void {
      const { parent } = outermostWrapper(object);
      if (parent?.type !== "MemberExpression" || unwrap(parent.object) !== object) return;
      const name = staticPropertyName(parent);
      if (name === objectName) checkProperty(parent, objectName);
      else if (name !== undefined && globals.has(name)) report(parent.property, name);
    }

    return {
      Program() {
        const names = [...globals.keys()].filter((name) => mentions(sourceCode, name));
        if (names.length === 0) return;
        const undeclared = sourceCode.scopeManager.globalScope.through.filter(({ identifier }) =>
          globals.has(identifier.name),
        );
        for (const reference of new Set([
          ...undeclared,
          ...names.flatMap((name) => globalReferences(sourceCode, name)),
        ])) {
          if (!isReferenceInType(reference)) report(reference.identifier, reference.identifier.name);
        }
        for (const name of globalObjects) {
          for (const { identifier } of globalReferences(sourceCode, name)) checkProperty(identifier, name);
        }
      },
    };
  },
});

function toRestrictions(options: z.output<typeof spellings>): Restrictions {
  const restrictions: Restrictions = { globals: new Map(), globalObjects: new Set() };
  for (const option of options) {
    const isSettings = typeof option === "object" && "globals" in option;
    for (const entry of isSettings ? option.globals : [option]) {
      if (typeof entry === "string") restrictions.globals.set(entry, undefined);
      else restrictions.globals.set(entry.name, entry.message);
    }
    if (isSettings && option.checkGlobalObject)
      restrictions.globalObjects = new Set(["globalThis", "self", "window", ...(option.globalObjects ?? [])]);
  }
  return restrictions;
}
