import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { isMemberAccess, staticPropertyName } from "../../helpers/syntax/members.js";
import { isIdentifierName, RESERVED_WORDS } from "../../helpers/syntax/names.js";
import { isPropertyDescriptor } from "../../helpers/syntax/property-descriptors.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";

/** ES5 goes by general categories, and knows only the basic plane. */
const ES5_NAME = /^(?!.*[^\0-\uffff])[\p{L}\p{Nl}$_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}$]*$/u;

const settings = z.strictObject({
  considerPropertyDescriptor: z.optional(z.boolean()),
  includeCommonJSModuleExports: z.optional(z.boolean()),
});

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or forbid that a function's name is that of the variable or property it is assigned to",
      why: "Stack traces show the function's own name, which should lead to the name that callers use.",
      bad: ["const load = function read() {};", { code: "const load = function load() {};", options: ["never"] }],
      good: ["const load = function load() {};", "const load = function () {};"],
    },
    schema: z.union([z.tuple([z.enum(["always", "never"]), z.optional(settings)]), z.tuple([settings])]),
    defaultOptions: ["always"],
    messages: {
      always: 'The function "{{own}}" is assigned to "{{target}}". Use one name.',
      never: 'The function need not repeat the name "{{target}}".',
    },
  },
  create(context) {
    const [first, second = {}] = context.options;
    const style = typeof first === "string" ? first : "always";
    const { considerPropertyDescriptor, includeCommonJSModuleExports } = typeof first === "string" ? second : first;

    function asName(text: string | undefined): string | undefined {
      if (text === undefined || RESERVED_WORDS.has(text)) return undefined;
      const isValid = context.languageOptions.ecmaVersion >= 2015 ? isIdentifierName(text) : ES5_NAME.test(text);
      return isValid ? text : undefined;
    }

    function targetOf(holder: AST.Node, value: AST.Node): string | undefined {
      switch (holder.type) {
        case "VariableDeclarator":
          return holder.id.type === "Identifier" ? holder.id.name : undefined;
        case "AssignmentExpression": {
          const { left } = holder;
          if (left.type !== "MemberExpression") return left.type === "Identifier" ? left.name : undefined;
          if (left.computed && left.property.type !== "Literal") return undefined;
          if (!includeCommonJSModuleExports && isMemberAccess(left, "module", "exports")) return undefined;
          return asName(staticPropertyName(left));
        }
        case "Property":
        case "PropertyDefinition": {
          const name = holder.value === value ? keyOf(holder) : undefined;
          if (considerPropertyDescriptor && holder.type === "Property" && name === "value")
            return asName(describedName(context.sourceCode, holder.parent));
          return holder.key.type === "Identifier" ? name : asName(name);
        }
        default:
          return undefined;
      }
    }

    return {
      FunctionExpression(node) {
        if (!node.id) return;
        const own = node.id.name;
        const target = targetOf(node.parent, node);
        if (target === undefined || (target === own) === (style === "always")) return;
        context.report({ node: node.parent, messageId: style, data: { own, target } });
      },
    };
  },
});

function keyOf({ key, computed }: AST.Property | AST.PropertyDefinition): string | undefined {
  if (isStringLiteral(key)) return key.value;
  return !computed && key.type === "Identifier" ? key.name : undefined;
}

/** The property that an object with a `value` describes, or `"value"` if it is no descriptor. */
function describedName(sourceCode: SourceCode, object: AST.Node): string | undefined {
  if (!isPropertyDescriptor(sourceCode, object)) return "value";
  const holder = outermostWrapper(object).parent!;
  if (holder.type === "Property") return keyOf(holder);
  const key = holder.type === "CallExpression" ? holder.arguments[1] : undefined;
  return isStringLiteral(key) ? key.value : undefined;
}
