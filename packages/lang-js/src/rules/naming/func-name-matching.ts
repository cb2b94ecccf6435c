import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isStringLiteral } from "../../helpers/literals.js";
import { isMemberAccess, staticPropertyName } from "../../helpers/members.js";
import { isIdentifierName, RESERVED_WORDS } from "../../helpers/names.js";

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
        case "PropertyDefinition":
          if (holder.value !== value) return undefined;
          if (holder.computed || holder.key.type !== "Identifier")
            return isStringLiteral(holder.key) ? asName(holder.key.value) : undefined;
          if (considerPropertyDescriptor && holder.type === "Property" && holder.key.name === "value")
            return describedName(holder.parent);
          return holder.key.name;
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

/** The property that an object with a `value` describes, or `"value"` if it is no descriptor. */
function describedName(object: AST.Node): string | undefined {
  const holder = object.parent!;
  if (isCallOf(holder, /^(?:Object|Reflect)$/, /^defineProperty$/)) {
    const key = holder.arguments[1];
    return isStringLiteral(key) ? key.value : undefined;
  }
  if (holder.type !== "Property" || !isCallOf(holder.parent.parent, /^Object$/, /^(?:create|defineProperties)$/))
    return "value";
  return holder.computed ? undefined : staticPropertyName(holder);
}

function isCallOf(node: AST.Node, object: RegExp, method: RegExp): node is AST.CallExpression {
  return node.type === "CallExpression" && isMemberAccess(node.callee, object, method);
}
