/** Where tags may be left out: https://html.spec.whatwg.org/multipage/syntax.html#optional-tags */
import { setOf } from "../facts/words.js";
import { INTEGRATION_POINT } from "./open-elements.js";

/** An open element that a start tag ends. */
export interface Ending {
  ends: ReadonlySet<string>;
  /** The search for it goes no further out than one of these. */
  within: ReadonlySet<string>;
}

const SCOPE = `applet caption marquee object table td template th ${INTEGRATION_POINT}`;
const TABLE_SCOPE = "table template";
const BLOCKS = `article aside blockquote center details dialog dir dl fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup listing main menu nav ol pre search section summary ul`;

/** An end tag does not reach out of these, unless it is that of a table's part. */
export const SCOPE_LIMITS = setOf("caption table td template th");
export const TABLE_LIMITS = setOf(TABLE_SCOPE);
export const TABLE_PARTS = setOf("caption colgroup table tbody td tfoot th thead tr");
export const HEAD_CONTENT = setOf("base basefont bgsound link meta noframes noscript script style template title");
export const OPTIONAL_END_TAGS = setOf(
  "body caption colgroup dd dt head html li optgroup option p rb rp rt rtc tbody td tfoot th thead tr",
);

/** By start tag, from the innermost out. */
export const ENDINGS = new Map<string, Ending[]>();

function addEnding(startTags: string, ends: string, within: string): void {
  const ending = { ends: setOf(ends), within: setOf(within) };
  for (const name of setOf(startTags)) ENDINGS.set(name, [...(ENDINGS.get(name) ?? []), ending]);
}

addEnding(`${BLOCKS} address dd div dt hr li p plaintext table xmp`, "p", `${SCOPE} button`);
addEnding("li", "li", `${SCOPE} ${BLOCKS} button`);
addEnding("dd dt", "dd dt", `${SCOPE} ${BLOCKS} button`);
addEnding("option optgroup hr", "option", `${SCOPE} select datalist`);
addEnding("optgroup hr", "optgroup", `${SCOPE} select`);
addEnding("rb rp rt rtc", "rb rp rt", `${SCOPE} ruby`);
addEnding("rb rtc", "rtc", `${SCOPE} ruby`);
addEnding("td th tr tbody tfoot thead caption colgroup col", "td th caption", TABLE_SCOPE);
addEnding("td th tr tbody tfoot thead caption colgroup", "colgroup", TABLE_SCOPE);
addEnding("tr tbody tfoot thead caption colgroup col", "tr", TABLE_SCOPE);
addEnding("tbody tfoot thead caption colgroup col", "tbody tfoot thead", TABLE_SCOPE);

/** The part of a table that is implied between a parent and a child. */
export function impliedTablePart(parent: string, child: string): string | undefined {
  const isCell = child === "td" || child === "th";
  if (parent === "table") return child === "col" ? "colgroup" : isCell || child === "tr" ? "tbody" : undefined;
  return isCell && (parent === "tbody" || parent === "thead" || parent === "tfoot") ? "tr" : undefined;
}
