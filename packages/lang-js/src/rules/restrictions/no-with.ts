import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `with`",
      why: "Nobody can tell what a name inside it means, and it is a syntax error in strict code.",
      bad: [{ code: "with (point) { draw(x, y); }", languageOptions: { sourceType: "script" } }],
      good: ["const { x, y } = point; draw(x, y);"],
      recommended: true,
    },
    messages: { with: "`with` hides what the names in it mean. Name the object at each use." },
  },
  create(context) {
    return {
      WithStatement({ range: [start] }) {
        context.report({ range: [start, start + "with".length], messageId: "with" });
      },
    };
  },
});
