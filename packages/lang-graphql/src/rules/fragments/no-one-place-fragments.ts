import { defineRule } from "../../define-rule.js";
import { displayPath } from "../../project/documents.js";
import { documentOf } from "../../syntax/document.js";
import { withSibling } from "../examples.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a fragment that is spread only once in the project",
      why: "Its selections are easier to read in the one place that uses them.",
      bad: [withSibling("fragment Name on User { name }", "{ viewer { ...Name } }")],
      good: [withSibling("fragment Name on User { name }", "{ viewer { ...Name } users { ...Name } }")],
    },
    messages: { once: "The fragment `{{name}}` is spread only once, in {{file}}. Move its selections there." },
  },
  create(context) {
    const { siblings } = context.sourceCode.parserServices;
    return {
      FragmentDefinition({ name }) {
        const [first, second] = siblings.spreadersOf(name.value);
        if (!first || second || siblings.isInUnparsedText(name.value) || !siblings.spreadersOf(undefined).next().done)
          return;
        const file = displayPath(context.project, documentOf(first.block)!.path);
        context.report({ node: name, messageId: "once", data: { name: name.value, file } });
      },
    };
  },
});
