import type { Fault } from "../../syntax/fault.js";

/** The faults in the order of a page's parts, by code, with the ids of their messages. */
const MESSAGE_IDS = {
  "repeated-page-part": "repeated",
  "misplaced-page-part": "misplaced",
  "content-in-head": "inHead",
  "content-after-head": "afterHead",
  "content-after-end": "afterEnd",
  "misplaced-doctype": "doctype",
} as const;

export const PAGE_ORDER_MESSAGES = {
  repeated: "A page can have only one `<{{name}}>`. Browsers ignore this second tag.",
  misplaced: "`<{{name}}>` cannot start here, after other content. Browsers ignore this tag.",
  inHead: "This content is not allowed in `<head>`. Browsers end the head here, and move the rest of it into the body.",
  afterHead: "This content comes after `</head>`, so browsers move it. Put it in the head or the body.",
  afterEnd: "This content comes after `</{{name}}>`, so browsers move it. Put it in the body.",
  stray: "`</{{name}}>` has no open element to close.",
  doctype: "The doctype must be at the start of the page.",
};

/** The id of a fault's message, if the fault is one of a page's order. */
export function pageOrderMessageOf({ code, name }: Fault): keyof typeof PAGE_ORDER_MESSAGES | undefined {
  if (code === "stray-end-tag") return name === "html" || name === "head" || name === "body" ? "stray" : undefined;
  return Object.hasOwn(MESSAGE_IDS, code) ? MESSAGE_IDS[code as keyof typeof MESSAGE_IDS] : undefined;
}
