import type { Property } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { DefinedKeys } from "../../helpers/syntax/defined-keys.js";
import { hasColon, staticPropertyName } from "../../helpers/syntax/members.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a key that an object literal already has",
      why: "The later value silently replaces the earlier one.",
      bad: ['const server = { port: 80, "port": 443 };'],
      good: ["const server = { get port() {}, set port(value) {} };"],
      recommended: true,
    },
    messages: { repeated: "The object already has the key `{{name}}`." },
  },
  create(context) {
    return {
      ObjectExpression({ properties }) {
        if (properties.length < 2) return;
        const keys = new DefinedKeys();
        for (const property of properties) {
          if (property.type !== "Property") continue;
          const name = staticPropertyName(property);
          if (name === undefined || (name === "__proto__" && isPlainPair(property))) continue;
          if (keys.overrides(name, property.kind))
            context.report({ node: property.key, messageId: "repeated", data: { name } });
        }
      },
    };
  },
});

/** Only in the form `key: value` does `__proto__` set the prototype in place of a key. */
function isPlainPair(property: Property): boolean {
  return hasColon(property) && !property.computed;
}
