import { applyFixes } from "../../packages/core/src/fixes/apply.js";
import { withLanguage } from "../../packages/core/src/testing/case-job.js";
import { lintCase } from "../../packages/core/src/testing/lint-case.js";

/** Each bad example of a rule, with the text after each single fix and suggestion. The language must be loaded. */
export function editsOfExamples(config, id, rule) {
  return rule.meta.docs.bad.map((entry) => {
    const example = typeof entry === "string" ? { code: entry } : entry;
    const after = (edit) => applyFixes(example.code, [edit]).output;
    const edits = [];
    withLanguage(config, example, (language) => {
      for (const message of lintCase(config, example, { language, rule: [id, rule] }, "The example")) {
        if (message.fix) edits.push({ kind: "fix", text: after(message) });
        for (const each of message.suggestions ?? []) edits.push({ kind: "suggestion", text: after(each) });
      }
    });
    return { ...example, edits };
  });
}

/** A rule's section in the file of expected texts. */
export function listEdits(id, examples) {
  const entries = examples
    .filter(({ edits }) => edits.length > 0)
    .map(({ code, options, filename, edits }) =>
      [
        filename ? labelled("file", filename) : "",
        options?.length ? labelled("options", JSON.stringify(options)) : "",
        labelled("example", code),
        ...edits.map(({ kind, text }) => labelled(kind, text)),
      ].join(""),
    );
  return `# ${id}\n${entries.join("\n")}`;
}

function labelled(label, text) {
  return text
    .split("\n")
    .map((line, index) => `${(index === 0 ? label : "").padStart(10)} | ${visible(line)}`.trimEnd() + "\n")
    .join("");
}

/** Spells out the characters that a reader would miss, and that an editor or git might change. */
function visible(line) {
  return line
    .replace(/ +$/, (spaces) => "·".repeat(spaces.length))
    .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `<U+${character.codePointAt(0).toString(16).padStart(4, "0")}>`);
}
