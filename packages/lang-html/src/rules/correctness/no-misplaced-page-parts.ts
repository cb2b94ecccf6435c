import { defineRule } from "../../define-rule.js";
import { PAGE_ORDER_MESSAGES, pageOrderMessageOf } from "./page-order.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a page's doctype, head and body to come once and in order",
      why: "Browsers move or ignore parts that are out of order. `html/no-parse-errors` reports the same problems, unless its option `pageOrder` is `false`. Use this rule to give them a different severity.",
      bad: ["<!doctype html>\n<title>Shop</title>\n<body></body>\n<p>Closed on Sundays</p>"],
      good: ["<!doctype html>\n<title>Shop</title>\n<body><p>Closed on Sundays</p></body>"],
    },
    messages: PAGE_ORDER_MESSAGES,
  },
  create(context) {
    return {
      Document() {
        for (const fault of context.sourceCode.parserServices.faults) {
          const messageId = pageOrderMessageOf(fault);
          if (messageId) context.report({ range: fault.range, messageId, data: { name: fault.name } });
        }
      },
    };
  },
});
