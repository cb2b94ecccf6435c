import * as z from "zod/mini";
import { defineRule, described } from "../../define-rule.js";
import { DEFAULT_LOADS, isChosen, loadOptions } from "../../modules/loads.js";
import { respell } from "../../paths/spelling.js";

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Require imports to lead to a file or an installed package",
      why: "An import that leads nowhere stops the build, or the program as it starts.",
      bad: [{ code: 'import { total } from "./prizes.js";', files: { "prices.js": "export const total = 0;" } }],
      good: [{ code: 'import { total } from "./prices.js";', files: { "prices.ts": "export const total = 0;" } }],
    },
    schema: z.tuple([
      z.strictObject({
        ...loadOptions,
        includeTypes: described(z.boolean(), "Also checks `import type` and `export type`."),
        caseSensitive: described(z.boolean(), "Reports a path that differs from the file's only in letter case."),
        caseSensitiveStrict: described(z.boolean(), "Does the same as `caseSensitive`, which already covers folders."),
      }),
    ]),
    defaultOptions: [{ ...DEFAULT_LOADS, includeTypes: false, caseSensitive: true, caseSensitiveStrict: false }],
    messages: {
      missing: "The module `{{specifier}}` cannot be found.",
      misspelt: "The module `{{specifier}}` cannot be found. Did you mean `{{nearest}}`?",
      wrongCase: "The letter case of `{{specifier}}` differs from the file's. Write `{{nearest}}`.",
    },
  },
  create(context) {
    const [options] = context.options;
    for (const link of context.links()?.links ?? []) {
      if (!isChosen(link, options) || (link.isType && !options.includeTypes)) continue;
      const { specifier, range, target } = link;
      if (target.kind !== "unresolved") continue;
      const nearest =
        target.path === undefined ? undefined : respell(context.project, specifier, target.path, spellingsOf);
      if (nearest?.isCaseOnly && !options.caseSensitive && !options.caseSensitiveStrict) continue;
      const messageId = nearest ? (nearest.isCaseOnly ? "wrongCase" : "misspelt") : "missing";
      context.report({ range, messageId, data: { specifier, nearest: nearest?.specifier } });
    }
    return {};
  },
});

function spellingsOf(name: string): string[] {
  return [name, name.replace(/\.[cm]?[jt]sx?$/, ""), name.replace(/\.([cm]?)tsx?$/, ".$1js")];
}
