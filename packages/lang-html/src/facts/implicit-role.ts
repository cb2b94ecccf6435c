import { elementRoles, type ARIARoleRelationConceptAttribute as Condition } from "aria-query";
import type { Element } from "../ast.js";
import { attributeOf, isUnknown } from "../tree/attributes.js";
import { setOf } from "./words.js";

/** Their roles depend on their surroundings or differ between browsers, so to state one is never idle. */
const UNSETTLED = setOf("dd dt header li section th");
/** Where the data has several roles or none. For `aside` and `footer` it is the role outside of a section. */
const SETTLED = new Map([
  ["aside", "complementary"],
  ["bdi", "generic"],
  ["footer", "contentinfo"],
  ["form", "form"],
  ["s", "deletion"],
  ["search", "search"],
  ["summary", "button"],
  ["td", "cell"],
]);

const candidates = new Map<string, { conditions: Condition[]; role: string }[]>();
for (const [{ name, attributes: conditions = [] }, [role]] of elementRoles.entries()) {
  const known = [...(candidates.get(name) ?? []), { conditions, role: role! }];
  candidates.set(
    name,
    known.sort((a, b) => b.conditions.length - a.conditions.length),
  );
}

/** The role that an element has without a `role` attribute, if that is certain. */
export function implicitRoleOf(element: Element): string | undefined {
  const { name } = element;
  if (element.namespace === "svg" || UNSETTLED.has(name)) return undefined;
  if (name === "img" && attributeOf(element, "alt")?.value === "") return undefined;
  const known = candidates.get(name) ?? [];
  if (known.some(({ conditions }) => conditions.some((condition) => isUnknown(element, condition.name)))) return;
  return SETTLED.get(name) ?? known.find(({ conditions }) => conditions.every((each) => holds(each, element)))?.role;
}

function holds({ name, value, constraints = [] }: Condition, element: Element): boolean {
  const actual = attributeOf(element, name)?.value.toLowerCase();
  const [constraint]: string[] = constraints;
  if (constraint === "undefined") return actual === undefined;
  if (constraint === ">1") return Number(actual) > 1;
  return value === undefined ? actual !== undefined : actual === value;
}
