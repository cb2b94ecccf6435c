import { defineRule } from "../../define-rule.js";
import { withSibling } from "../examples.js";
import { namesakeMessages, reportNamesakes } from "./namesakes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require each fragment of the project to have a name of its own",
      why: "A spread of that name is ambiguous, and code generators reject it.",
      bad: [withSibling("fragment Name on User { name }", "fragment Name on Post { title }")],
      good: [withSibling("fragment Name on User { name }", "fragment Title on Post { title }")],
    },
    messages: namesakeMessages,
  },
  create: (context) => ({ FragmentDefinition: reportNamesakes(context) }),
});
