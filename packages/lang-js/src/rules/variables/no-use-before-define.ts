import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { endOfBinding, isDeferred, timingOf } from "../../helpers/scopes/timing.js";
import { isReferenceInType } from "../../helpers/scopes/variables.js";
import type { Definition, Reference, Variable } from "../../scope/types.js";

/** The option for each kind of declaration, and whether such a name is out of use until the declaration has run. */
const KINDS: Partial<Record<Definition["type"], { option: keyof typeof DEFAULTS; mustRunFirst: boolean }>> = {
  Variable: { option: "variables", mustRunFirst: true },
  ClassName: { option: "classes", mustRunFirst: true },
  FunctionName: { option: "functions", mustRunFirst: false },
  TSEnumName: { option: "enums", mustRunFirst: false },
  Type: { option: "typedefs", mustRunFirst: false },
};

const DEFAULTS = {
  allowNamedExports: false,
  classes: true,
  enums: true,
  functions: true,
  ignoreTypeReferences: true,
  typedefs: true,
  variables: true,
};

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a name before its declaration",
      why: "Until its declaration has run, a `var` is `undefined`, and a `let`, `const` or class throws.",
      bad: ["listen(port); const port = 80;"],
      good: ["const port = 80; listen(port);", { code: "start(); function start() {}", options: ["nofunc"] }],
    },
    schema: z.tuple([
      z
        .union([
          z.literal("nofunc"),
          z.strictObject({
            allowNamedExports: z
              .boolean()
              .check(z.describe("Whether `export { name }` may come before the declaration.")),
            classes: z
              .boolean()
              .check(
                z.describe(
                  "Whether to report every use of a class above its declaration. If `false`, a use inside a function is allowed.",
                ),
              ),
            enums: z.boolean().check(z.describe("Whether to report a use of an enum above its declaration.")),
            functions: z
              .boolean()
              .check(
                z.describe(
                  "Whether to report a use of a function above its declaration. Functions are hoisted, so such a use is safe.",
                ),
              ),
            ignoreTypeReferences: z
              .boolean()
              .check(z.describe("Whether to skip all uses in types, such as type annotations.")),
            typedefs: z
              .boolean()
              .check(
                z.describe(
                  "Whether to report a use of an interface or a type alias above its declaration. For uses in types, also set `ignoreTypeReferences` to `false`.",
                ),
              ),
            variables: z
              .boolean()
              .check(
                z.describe(
                  "Whether to report every use of a variable above its declaration. If `false`, a use inside an inner function is allowed.",
                ),
              ),
          }),
        ])
        .check(z.describe("What to check. `nofunc` is short for `{ functions: false }`.")),
    ]),
    defaultOptions: [DEFAULTS],
    messages: { early: "This code uses `{{name}}` before its declaration. Move the declaration up." },
  },
  create(context) {
    const [setting] = context.options;
    const options = setting === "nofunc" ? { ...DEFAULTS, functions: false } : setting;

    /** An export list may name types too, but has an option of its own. */
    function isIgnored(reference: Reference): boolean {
      if (reference.identifier.parent.type === "ExportSpecifier") return options.allowNamedExports;
      return options.ignoreTypeReferences && isReferenceInType(reference);
    }

    /** The options ask for the order in which code is read. With one turned off, the order in which it runs remains. */
    function isTooEarly(reference: Reference, { type, name }: Definition): boolean {
      const timing = timingOf(reference.identifier, name);
      if (timing.place === "after") return false;
      if (timing.place === "initializer") return !isDeferred(timing) && !isReferenceInType(reference);
      const kind = KINDS[type];
      return !kind || options[kind.option] || (kind.mustRunFirst && !isDeferred(timing));
    }

    function check({ defs: [definition], references }: Variable): void {
      if (!definition || references.length === 0) return;
      const end = endOfBinding(definition.name);
      for (const reference of references) {
        const { identifier: node, init } = reference;
        if (node.range[0] < end && !init && !isIgnored(reference) && isTooEarly(reference, definition))
          context.report({ node, messageId: "early", data: { name: node.name } });
      }
    }

    return {
      Program() {
        for (const { variables } of context.sourceCode.scopeManager.scopes) variables.forEach(check);
      },
    };
  },
});
