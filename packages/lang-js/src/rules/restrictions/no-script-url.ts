import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";

const SCRIPT_URL = /^javascript:/i;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `javascript:` URLs",
      why: "The browser runs such a URL as code, as `eval` does.",
      bad: ['helpLink.setAttribute("href", "javascript:showHelp()");'],
      good: ['helpLink.addEventListener("click", showHelp);'],
    },
    messages: { script: "A `javascript:` URL runs as code. Use an event handler instead." },
  },
  create(context) {
    const check = (node: AST.Literal | AST.TemplateLiteral): void => {
      if (!SCRIPT_URL.test(stringValueOf(node) ?? "")) return;
      if (node.type === "Literal" || node.parent.type !== "TaggedTemplateExpression")
        context.report({ node, messageId: "script" });
    };
    return { Literal: check, TemplateLiteral: check };
  },
});
