import { defineRule } from "../../define-rule.js";
import { withSibling } from "../examples.js";
import { namesakeMessages, reportNamesakes } from "./namesakes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require each fragment of the project to have a unique name",
      why: "When two fragments share a name, a spread could mean either, and code generators reject them.",
      bad: [withSibling("fragment Name on User { name }", "fragment Name on Post { title }")],
      good: [withSibling("fragment Name on User { name }", "fragment Title on Post { title }")],
    },
    messages: namesakeMessages,
  },
  create: (context) => ({ FragmentDefinition: reportNamesakes(context) }),
});
