import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `with`",
      why: "Inside `with`, a name can be a variable or a property, and readers cannot tell which. `with` is also a syntax error in strict code.",
      bad: [{ code: "with (point) { draw(x, y); }", languageOptions: { sourceType: "script" } }],
      good: ["const { x, y } = point; draw(x, y);"],
      recommended: true,
    },
    messages: { with: "`with` makes it unclear which names are properties. Write `object.name` at each use instead." },
  },
  create(context) {
    return {
      WithStatement({ range: [start] }) {
        context.report({ range: [start, start + "with".length], messageId: "with" });
      },
    };
  },
});
