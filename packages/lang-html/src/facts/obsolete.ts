/** https://html.spec.whatwg.org/multipage/obsolete.html#non-conforming-features */
import { MARKED_OBSOLETE } from "./standard.generated.js";
import { setOf } from "./words.js";

/** `<param>` is left out: a page that still has an `<object>` with a plugin cannot do without it. */
export const OBSOLETE_ELEMENTS: ReadonlySet<string> = new Set(MARKED_OBSOLETE.filter((name) => name !== "param"));

const CELL_ALIGNMENT = "align char charoff valign";
const DATA_BINDING = "datafld dataformatas datasrc";
const TABLE_SECTION = `${CELL_ALIGNMENT} background height`;
const CELL = `${CELL_ALIGNMENT} axis background bgcolor height nowrap width`;

const BY_ELEMENT = {
  a: "charset coords datafld datasrc methods name rev shape urn",
  area: "hreflang nohref type",
  body: `alink background bgcolor bottommargin leftmargin link marginheight marginwidth rightmargin text topmargin vlink`,
  br: "clear",
  button: DATA_BINDING,
  caption: "align",
  col: `${CELL_ALIGNMENT} width`,
  div: `align ${DATA_BINDING}`,
  dl: "compact",
  embed: "align hspace name vspace",
  fieldset: "datafld",
  form: "accept",
  frame: "datafld datasrc",
  ...Object.fromEntries(["h1", "h2", "h3", "h4", "h5", "h6", "p"].map((name) => [name, "align"])),
  head: "profile",
  hr: "align color noshade size width",
  html: "manifest version",
  iframe: `align allowtransparency datafld datasrc frameborder framespacing hspace longdesc marginheight marginwidth
    scrolling vspace`,
  img: "align border datafld datasrc hspace longdesc lowsrc name vspace",
  input: `align border hspace ismap usemap vspace ${DATA_BINDING}`,
  label: DATA_BINDING,
  legend: `align ${DATA_BINDING}`,
  li: "type",
  link: "charset methods rev target urn",
  marquee: DATA_BINDING,
  menu: "compact label type",
  meta: "scheme",
  object: `align archive border classid code codebase codetype declare hspace standby typemustmatch usemap vspace
    ${DATA_BINDING}`,
  ol: "compact",
  option: "dataformatas datasrc name",
  pre: "width",
  script: "charset event for language",
  select: DATA_BINDING,
  span: DATA_BINDING,
  style: "type",
  table: `align background bgcolor border bordercolor cellpadding cellspacing dataformatas datapagesize datasrc frame
    height rules summary width`,
  tbody: TABLE_SECTION,
  td: `${CELL} abbr scope`,
  textarea: "datafld datasrc",
  tfoot: TABLE_SECTION,
  th: CELL,
  thead: TABLE_SECTION,
  tr: `${TABLE_SECTION} bgcolor`,
  ul: "compact type",
};

const OBSOLETE_ATTRIBUTES = new Map(Object.entries(BY_ELEMENT).map(([name, list]) => [name, setOf(list)]));
const OBSOLETE_EVERYWHERE = setOf("contextmenu dropzone onshow");

export function isObsoleteAttribute(element: string, attribute: string): boolean {
  return OBSOLETE_EVERYWHERE.has(attribute) || OBSOLETE_ATTRIBUTES.get(element)?.has(attribute) === true;
}
