import type { Range } from "@polyglint/core";
import { definedKeysOf, normalizeLabel, usedKeysOf } from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { defineRule } from "../../define-rule.js";
import type { Image, Link } from "../../syntax/ast.js";

/** The round brackets at the end of a link, with the address as it is written and the title. */
const TARGET = /(?<=\])\([ \t]*(?:[\r\n][\s>]*)?(<[^<>]*>|\S+?)(\s+["'(][^]*)?\s*\)$/;
const FILE_NAME = /[./#]|^[A-Z_-]+$/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a label in the place of an address",
      why: "`[text](label)` leads to a file named `label`. A reference to a definition has square brackets: `[text][label]`.",
      bad: [
        "See [the guide](setup).\n\n[setup]: https://example.com/setup",
        "See [the terms](LICENSE).\n\n[license]: https://example.com/mit",
      ],
      good: ["See [the guide][setup].\n\n[setup]: https://example.com/setup"],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      label: "`{{label}}` is the label of a definition, but in round brackets it is an address. Write `[{{label}}]`.",
      refer: "Refer to the definition.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const defined = definedKeysOf(sourceCode);

    function check(node: Link | Image): void {
      const { range, url } = node;
      if (![url, `<${url}>`].some((each) => defined.has(normalizeLabel(each)))) return;
      const from = ("children" in node && node.children.at(-1)?.range[1]) || range[0];
      const [target, label = "", title] = TARGET.exec(sourceCode.text.slice(from, range[1])) ?? [];
      const key = normalizeLabel(label);
      if (!target || !defined.has(key) || key.startsWith("^")) return;

      const edits = [{ range: [range[1] - target.length, range[1]] satisfies Range, text: `[${label}]` }];
      reportMarkup(context, {
        range,
        messageId: "label",
        data: { label },
        // A file may have the same name, above all if the definition is in use elsewhere.
        isDoubtful: FILE_NAME.test(label) || usedKeysOf(sourceCode).has(key),
        // A reference has no place for a title.
        ...(title === undefined && { repair: { messageId: "refer", edits } }),
      });
    }
    return defined.size > 0 ? { link: check, image: check } : {};
  },
});
