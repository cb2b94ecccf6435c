import { Excerpts } from "./excerpts.js";
import { SIGNS } from "./row.js";

/** `«` and `»` stand around the range that is replaced. Brackets stand around what the diff marks. */
function diff(sample, text) {
  const range = [sample.indexOf("«"), sample.indexOf("»") - 1];
  const excerpts = Excerpts.of({ source: sample.replace(/[«»]/g, "") }, { lineBreaks: new Map() });
  const [{ rows, omitted }] = excerpts.proposals({ fix: { range, text } });
  const lines = rows.map(
    ({ change, line, before, marked, after }) =>
      `${SIGNS[change]}${line} ${before}${marked ? `[${marked}]` : ""}${after}`,
  );
  return omitted > 0 ? [...lines, omitted] : lines;
}

it.each([
  ["a changed word", "a\n«var» b;\nc", "let", ["-2 [var] b;", "+2 [let] b;"]],
  ["a line removed with the break after it", "a\n«b\n»c", "", ["-2 b"]],
  ["a line removed with the break before it", "a«\r\nb»\r\nc", "", ["-2 b"]],
  ["the last line removed", "a\n«b\n»", "", ["-2 b"]],
  ["an inserted line", "a\n«»c", "b\n", ["+2 b"]],
  ["joined lines", "if (a)«\n»{", " ", ["-1 if (a)", "-2 {", "+1 if (a) {"]],
  ["changes far apart", "«a\nb\nc\nd»", "b\nc\nD", ["-1 a", "-4 [d]", "+3 [D]"]],
  ["a changed line break", "a«\r»\nb", "", ["-1 a", "+1 a"]],
  ["characters that share a surrogate", "«😀»", "😁", ["-1 [😀]", "+1 [😁]"]],
  ["a long change", `«${"a\n".repeat(1000)}»`, "", ["-1 a", "-2 a", "-3 a", "-4 a", "-5 a", "-6 a", 994]],
])("shows %s as a diff", (_, sample, text, expected) => expect(diff(sample, text)).toEqual(expected));
