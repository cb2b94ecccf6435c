import { findHoles } from "../syntax/holes.js";
import { parseHtml } from "../syntax/parse.js";
import { attributeOf, isUnknown } from "./attributes.js";

test.each([0, 100])("looks attributes up among %i others", (count) => {
  const text = `<a ${"x ".repeat(count)} id=first id=second :href=url>`;
  const [element] = parseHtml(text, findHoles(text, false)).document.children;
  expect(attributeOf(element, "id").value).toBe("first");
  expect(["href", "id", "rel"].map((name) => isUnknown(element, name))).toEqual([true, false, false]);
});
