import { defineRule } from "../../define-rule.js";
import { withSibling } from "../examples.js";
import { namesakeMessages, reportNamesakes } from "./namesakes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require each operation of the project to have a unique name",
      why: "Logs, caches and code generators tell operations apart by their names.",
      bad: [withSibling("query People { viewer { id } }", "query People { users { id } }")],
      good: [withSibling("query Viewer { viewer { id } }", "query People { users { id } }")],
    },
    messages: namesakeMessages,
  },
  create: (context) => ({ OperationDefinition: reportNamesakes(context) }),
});
