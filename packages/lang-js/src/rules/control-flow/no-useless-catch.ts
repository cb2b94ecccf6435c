import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a `catch` that only throws the error again",
      why: "The code does the same without it.",
      bad: ["try { run(); } catch (error) { throw error; }"],
      good: ["try { run(); } catch (error) { log(error); throw error; }"],
      recommended: true,
    },
    messages: {
      uselessTry: "This `try` statement only rethrows the error. Replace it with the code in its `try` block.",
      uselessCatch: "This `catch` only rethrows the error. Remove it.",
    },
  },
  create(context) {
    return {
      CatchClause(node) {
        const { param, parent } = node;
        const [first] = node.body.body;
        if (
          param?.type !== "Identifier" ||
          first?.type !== "ThrowStatement" ||
          !isIdentifierNamed(first.argument, param.name)
        )
          return;
        context.report(
          parent.finalizer ? { node, messageId: "uselessCatch" } : { node: parent, messageId: "uselessTry" },
        );
      },
    };
  },
});
