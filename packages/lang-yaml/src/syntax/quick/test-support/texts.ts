import fc from "fast-check";

const MARKS = ["a: ", "a:", "b: ", "'c': ", '"d\\n": ', "- ", "-", "-  ", "&x ", "!t "];
const VALUES = [
  ...[
    "",
    "e",
    "1",
    "-1",
    "e f",
    "e:f",
    ":e",
    "[:e]",
    "e#f",
    "é\u00a0",
    "*x",
    "&x",
    "'g'",
    "'g''h'",
    '"g\\"h"',
    "|",
    ">",
    "|+",
    ">-",
  ],
  ...["[]", "[e, 'f', *x]", "{ e: [1,], f: !t g }", "# note", " # note", "  "],
];
const SLIPS = [..."'\"[]{},:?#|*&!%@\\ ", ": ", "---", "...", "|2", "\t"];

const line = fc
  .tuple(
    fc.constantFrom("", "", "", " ", "  ", "  ", "    "),
    fc.array(fc.constantFrom(...MARKS), { maxLength: 2 }),
    fc.constantFrom(...VALUES),
    fc.oneof({ weight: 7, arbitrary: fc.constant("") }, { weight: 1, arbitrary: fc.constantFrom(...SLIPS, ...VALUES) }),
  )
  .map((parts) => parts.flat().join(""));

/** Texts in and near what the quick parser reads. */
export const blockTexts = fc
  .tuple(
    fc.constantFrom("a:", "a: |", "- >", "a: e", "a: 'e", 'a: "e', "-", "- a:", "---\nb: &x", "# note"),
    fc.array(
      fc.oneof({ weight: 9, arbitrary: line }, { weight: 1, arbitrary: fc.constantFrom("", "---", "  f'", '  f"') }),
      { maxLength: 4 },
    ),
    fc.constantFrom("\n", "\n", "\r\n"),
  )
  .map(([first, lines, lineEnd]) => [first, ...lines].join("\n").replaceAll("\n", lineEnd));

/** A tree as text, with ranges in the place of the links that lead back. */
export function treeText(parsed) {
  return JSON.stringify(parsed, (key, value) =>
    key === "parent" || key === "target" ? (value?.range ?? null) : value,
  );
}
