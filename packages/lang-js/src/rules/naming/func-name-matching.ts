import * as z from "zod/mini";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { isMemberAccess } from "../../helpers/syntax/members.js";
import { isIdentifierName, RESERVED_WORDS } from "../../helpers/syntax/names.js";
import { isPropertyDescriptor } from "../../helpers/syntax/property-descriptors.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";
import { type Destination, destinationOf } from "./destinations.js";

/** ES5 goes by general categories, and knows only the basic plane. */
const ES5_NAME = /^(?!.*[^\0-\uffff])[\p{L}\p{Nl}$_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}$]*$/u;

const settings = z.strictObject({
  considerPropertyDescriptor: z
    .optional(z.boolean())
    .check(
      z.describe(
        "Whether to compare the `value` of a descriptor, as in `Object.defineProperty`, with the name of the property that it defines.",
      ),
    ),
  includeCommonJSModuleExports: z
    .optional(z.boolean())
    .check(z.describe("Whether to also check a function that is assigned to `module.exports`.")),
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow giving a function the same name as its variable or property",
      why: "Stack traces show the function's own name. It is easier to find when callers use the same name.",
      bad: ["const load = function read() {};", { code: "const load = function load() {};", options: ["never"] }],
      good: ["const load = function load() {};", "const load = function () {};"],
    },
    schema: z.union([
      z.tuple([
        z
          .enum(["always", "never"])
          .check(z.describe("`always` requires the two names to be the same, and `never` requires them to differ.")),
        z.optional(settings),
      ]),
      z.tuple([settings]),
    ]),
    defaultOptions: ["always"],
    messages: {
      always: "The function `{{own}}` is assigned to `{{target}}`. Give both the same name.",
      never: "The function repeats the name `{{target}}` that it is assigned to. Remove or change its name.",
    },
  },
  create(context) {
    const [first, second = {}] = context.options;
    const style = typeof first === "string" ? first : "always";
    const { considerPropertyDescriptor, includeCommonJSModuleExports } = typeof first === "string" ? second : first;
    const { sourceCode, languageOptions } = context;
    const isName = (text: string): boolean =>
      languageOptions.ecmaVersion < 2015 ? ES5_NAME.test(text) : isIdentifierName(text);

    return {
      FunctionExpression(node) {
        const destination = node.id && destinationOf(node);
        if (!destination || (!includeCommonJSModuleExports && setsModuleExports(destination))) return;
        const target = considerPropertyDescriptor ? describedBy(sourceCode, destination) : spelledBy(destination);
        // No function can match `a.default` or `a["b c"]`.
        if (target === undefined || RESERVED_WORDS.has(target) || !isName(target)) return;
        const own = node.id!.name;
        if (style === (own === target ? "never" : "always"))
          context.report({ node: destination.site, messageId: style, data: { own, target } });
      },
    };
  },
});

function setsModuleExports({ site }: Destination): boolean {
  return site.type === "AssignmentExpression" && isMemberAccess(site.left, "module", "exports");
}

function spelledBy({ name, kind }: Pick<Destination, "name" | "kind">): string | undefined {
  if (name.type === "Identifier") return kind === "computed" ? undefined : name.name;
  return isStringLiteral(name) ? name.value : undefined;
}

/** Like `spelledBy`, but the `value` of a descriptor ends up in the property that is described. */
function describedBy(sourceCode: SourceCode, destination: Destination): string | undefined {
  const name = spelledBy(destination);
  const object = destination.site.parent!;
  if (name !== "value" || object.type !== "ObjectExpression" || !isPropertyDescriptor(sourceCode, object)) return name;
  const descriptor = outermostWrapper(object);
  const { parent } = descriptor;
  return spelledBy(
    parent?.type === "CallExpression" ? { name: parent.arguments[1]!, kind: "computed" } : destinationOf(descriptor)!,
  );
}
