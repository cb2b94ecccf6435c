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
  repeated: "A page has one <{{name}}>. Browsers ignore this second tag.",
  misplaced: "<{{name}}> cannot start here, after other content. Browsers ignore this tag.",
  inHead: "This cannot be in <head>. Browsers end the head here, and put the rest of it in the body.",
  afterHead: "This comes after </head>, so browsers move it. Put it in the head or the body.",
  afterEnd: "This comes after </{{name}}>, so browsers move it. Put it in the body.",
  stray: "</{{name}}> has no open element to close.",
  doctype: "A doctype counts only at the start of a page.",
};

/** The id of a fault's message, if the fault is one of a page's order. */
export function pageOrderMessageOf({ code, name }: Fault): keyof typeof PAGE_ORDER_MESSAGES | undefined {
  if (code === "stray-end-tag") return name === "html" || name === "head" || name === "body" ? "stray" : undefined;
  return Object.hasOwn(MESSAGE_IDS, code) ? MESSAGE_IDS[code as keyof typeof MESSAGE_IDS] : undefined;
}
