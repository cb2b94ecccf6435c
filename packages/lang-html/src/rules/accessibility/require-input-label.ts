import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { setOf } from "../../facts/words.js";
import { attributeOf, isUnknown, keywordOf, mayHaveText, staticValueOf } from "../../tree/attributes.js";
import { ancestorFinder, openingOf } from "../../tree/elements.js";

const CONTROLS = setOf("input select textarea");
/** By the type of an input, the further attributes that name it. */
const NAMING_ATTRIBUTES = new Map([
  ["button", ["value"]],
  ["image", ["alt", "title", "value"]],
  ["reset", ["value"]],
  ["submit", ["value"]],
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a label for each form control",
      why: "Without a label, a screen reader cannot say what the control is for. A placeholder does not count as a label.",
      bad: ['<input placeholder="Name">'],
      good: [
        "<label>Name <input></label>",
        '<label for="name">Name</label> <input id="name">',
        '<input aria-label="Name">',
      ],
    },
    messages: { missing: "This `<{{name}}>` has no label. Add a `<label>` or an `aria-label`." },
  },
  create(context) {
    const labelAround = ancestorFinder(({ name, hasDynamicName }) => name === "label" || hasDynamicName);
    const controls: Element[] = [];
    const labelledIds = new Set<string | undefined>();
    let hasDynamicLabel = false;

    function mayBeLabelledById(control: Element): boolean {
      if (isUnknown(control, "id")) return true;
      const id = staticValueOf(control, "id");
      return id !== undefined && (hasDynamicLabel || labelledIds.has(id));
    }

    return {
      Element(element) {
        if (CONTROLS.has(element.name) && !mayNameItself(element) && !labelAround(element)) controls.push(element);
        const mayBeLabel = element.hasDynamicName && attributeOf(element, "for") !== undefined;
        if (element.name !== "label" && !mayBeLabel) return;
        labelledIds.add(staticValueOf(element, "for"));
        hasDynamicLabel ||= isUnknown(element, "for");
      },
      "Document:exit"() {
        for (const control of controls) {
          if (mayBeLabelledById(control)) continue;
          context.report({ range: openingOf(control), messageId: "missing", data: { name: control.name } });
        }
      },
    };
  },
});

function mayNameItself(control: Element): boolean {
  const type = control.name === "input" ? (keywordOf(control, "type") ?? "") : "";
  if (type === "hidden" || isUnknown(control, "type")) return true;
  const names = ["aria-label", "aria-labelledby", ...(NAMING_ATTRIBUTES.get(type) ?? [])];
  return names.some((name) => mayHaveText(control, name));
}
