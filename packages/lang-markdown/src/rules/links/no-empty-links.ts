import { isEmptyUrl } from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow links without an address",
      why: "Such a link is a placeholder that was never filled in. It leads nowhere.",
      bad: ["See [the guide]().", "See [the guide](#)."],
      good: ["See [the guide](./setup.md)."],
      recommended: true,
    },
    messages: { empty: "This link has no address." },
  },
  create: (context) => ({
    link({ url, range, children }) {
      if (!isEmptyUrl(url)) return;
      // `#` leads to the top of the page, and an empty link keeps GitHub from linking a badge to its own picture.
      const isDoubtful = url === "#" || children.every(({ type }) => type.startsWith("image") || type === "html");
      reportMarkup(context, { range, messageId: "empty", isDoubtful });
    },
  }),
});
