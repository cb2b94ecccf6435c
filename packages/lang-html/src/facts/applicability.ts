/** When an attribute applies to an element, as the HTML standard gives it. */
import { setOf } from "./words.js";

const LINE_OF_TEXT = "dirname list maxlength minlength pattern placeholder readonly required size";
const ON_A_SCALE = "list max min step";
const TYPED_ON_A_SCALE = `${ON_A_SCALE} readonly required`;
const SUBMISSION = "formaction formenctype formmethod formnovalidate formtarget";
const POPOVER = "popovertarget popovertargetaction";

/** An element whose kind is set by a keyword attribute. */
export interface Switch {
  attribute: string;
  /** The state of an element whose attribute is missing or has no known keyword. */
  fallback: string;
  /** By state, the attributes that apply in it. One that is listed for no state applies in all. */
  states: ReadonlyMap<string, ReadonlySet<string>>;
  /** All attributes that are listed for some state. */
  governed: ReadonlySet<string>;
}

function switchOf(attribute: string, fallback: string, states: Record<string, string>): Switch {
  const entries = Object.entries(states).map(([state, names]) => [state, setOf(names)] as const);
  return { attribute, fallback, states: new Map(entries), governed: setOf(Object.values(states).join(" ")) };
}

export const SWITCHES = new Map([
  [
    "input",
    // https://html.spec.whatwg.org/multipage/input.html#input-type-attr-summary
    switchOf("type", "text", {
      hidden: "dirname",
      text: LINE_OF_TEXT,
      search: LINE_OF_TEXT,
      tel: LINE_OF_TEXT,
      url: LINE_OF_TEXT,
      email: `${LINE_OF_TEXT} multiple`,
      password: LINE_OF_TEXT.replace(" list", ""),
      date: TYPED_ON_A_SCALE,
      month: TYPED_ON_A_SCALE,
      week: TYPED_ON_A_SCALE,
      time: TYPED_ON_A_SCALE,
      "datetime-local": TYPED_ON_A_SCALE,
      number: `${TYPED_ON_A_SCALE} placeholder`,
      range: ON_A_SCALE,
      color: "alpha colorspace list",
      checkbox: "checked required",
      radio: "checked required",
      file: "accept multiple required",
      submit: `dirname ${SUBMISSION} ${POPOVER}`,
      image: `alt height src width ${SUBMISSION} ${POPOVER}`,
      reset: POPOVER,
      button: POPOVER,
    }),
  ],
  // https://html.spec.whatwg.org/multipage/form-elements.html#the-button-element
  ["button", switchOf("type", "submit", { submit: SUBMISSION, reset: "", button: "" })],
  // https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#form-submission-algorithm
  ["form", switchOf("method", "get", { get: "", post: "enctype", dialog: "" })],
]);

/** An attribute without which others have nothing to act on. */
export interface Basis {
  attribute: string;
  dependents: ReadonlySet<string>;
}

// https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-a-element
const HYPERLINK = { attribute: "href", dependents: setOf("download hreflang ping referrerpolicy rel target type") };
// https://wicg.github.io/controls-list/explainer.html
const PLAYER = { attribute: "controls", dependents: setOf("controlslist") };

export const BASES = new Map<string, Basis>([
  ["a", HYPERLINK],
  ["area", HYPERLINK],
  ["audio", PLAYER],
  ["video", PLAYER],
]);

/** How a script is fetched: https://html.spec.whatwg.org/multipage/scripting.html#the-script-element */
export const SCRIPT_BASES = {
  classic: { attribute: "src", dependents: setOf("async defer fetchpriority integrity") },
  module: { attribute: "src", dependents: setOf("defer fetchpriority integrity") },
} satisfies Record<string, Basis>;
