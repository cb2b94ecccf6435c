import * as z from "zod/mini";
import { definedKeysOf, normalizeLabel } from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { mayBeDefinedOnSite } from "../../analysis/site-labels.js";
import { contentOf, type Pair, squarePairsOf } from "../../analysis/stray-marks.js";
import { defineRule } from "../../define-rule.js";
import type { MarkdownSource } from "../../syntax/ast.js";

/** Brackets that would be a reference if their label were defined. */
interface Reference {
  form: "shortcut" | "explicit";
  first: Pair;
  labelled: Pair;
}

/** `[^a-z]` is more likely a class of characters. */
const FOOTNOTE = /^\^(?:\d+|[a-z][\w-]{3,})$/i;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow references to labels that are not defined",
      why: "Without a definition there is no link, and the reader sees the brackets.",
      bad: ["See [the guide][setup].", "It is fast.[^speed]"],
      good: ["See [the guide][setup].\n\n[setup]: ./setup.md", "> [!NOTE]\n> Press \\[Enter]."],
      recommended: true,
    },
    reads: "files",
    schema: z.tuple([
      z.strictObject({
        allowLabels: z
          .array(z.string())
          .check(z.describe("Labels that need no definition, exactly as they are written.")),
      }),
    ]),
    defaultOptions: [{ allowLabels: [] }],
    messages: { missing: "The label `[{{label}}]` is not defined. Define it, or write `\\[` for a plain bracket." },
  },
  create: (context) => ({
    root() {
      const { sourceCode, languageOptions } = context;
      for (const { form, first, labelled } of referencesOf(sourceCode)) {
        if (labelled.isOuter) continue;
        const label = contentOf(labelled, sourceCode.text).trim();
        const key = normalizeLabel(label);
        if (key === "" || definedKeysOf(sourceCode).has(key)) continue;
        if (context.options[0].allowLabels.includes(label) || isAlert(labelled, label)) continue;
        if (languageOptions.siteSyntax && mayBeDefinedOnSite(key, context)) continue;

        reportMarkup(context, {
          range: [labelled.open.end, labelled.close.start],
          messageId: "missing",
          data: { label: label.replace(/\s+/g, " ") },
          isDoubtful: form === "shortcut" ? !FOOTNOTE.test(label) : mayBeProse(first, sourceCode.text),
        });
      }
    },
  }),
});

function* referencesOf(sourceCode: MarkdownSource): Generator<Reference> {
  const taken = new Set<Pair>();
  for (const first of squarePairsOf(sourceCode)) {
    if (taken.has(first)) continue;
    const second = first.after?.open.text === "[" ? first.after : undefined;
    if (second) {
      taken.add(second);
      yield { form: "explicit", first, labelled: second.open.end === second.close.start ? first : second };
    } else if (first.open.node === first.close.node) {
      // Brackets around other markup are seldom meant as a label.
      yield { form: "shortcut", first, labelled: first };
    }
  }
}

/** GitHub's alerts start a quote with `[!NOTE]`. */
function isAlert({ open }: Pair, label: string): boolean {
  const { parent } = open.node;
  return label.startsWith("!") && parent.range[0] === open.start && parent.parent?.type === "blockquote";
}

/** Two pairs of brackets directly after a word are indices: `grid[x][y]`. */
function mayBeProse(first: Pair, text: string): boolean {
  return /[\w)\]>]/.test(text.charAt(first.open.start - 1)) || isNotation(first, text) || isTagList(first, text);
}

/** Whether pairs of brackets look like a pattern or a command's options: `[a-z][0-9]`, `[-v][-q]`, `[a][b][c]`. */
function isNotation(first: Pair, text: string): boolean {
  return first.after?.after?.open.text === "[" || /^(?:[-+]|(?:\w-\w)+_?$|.$)/.test(contentOf(first, text));
}

/** Changelogs put tags before a title: `[Admin][Orders]`, `[ui][docs] Mend the menu`. */
function isTagList({ open }: Pair, text: string): boolean {
  const [, label, title] = /^\[[\w-]+\]\[([\w-]+)\]( [A-Z])?/.exec(text.slice(open.start, open.start + 100)) ?? [];
  if (label === undefined) return false;
  return /^[A-Z]/.test(label) || (title !== undefined && open.node.parent.parent?.type === "listItem");
}
