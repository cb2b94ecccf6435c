import { isEmptyUrl } from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow images without an address",
      why: "Such an image is a placeholder that was never filled in. The reader sees a broken picture.",
      bad: ["![Sales by month]()"],
      good: ["![Sales by month](sales.png)"],
      recommended: true,
    },
    messages: { empty: "This image has no address." },
  },
  create: (context) => ({
    image({ url, range }) {
      if (isEmptyUrl(url)) reportMarkup(context, { range, messageId: "empty" });
    },
  }),
});
