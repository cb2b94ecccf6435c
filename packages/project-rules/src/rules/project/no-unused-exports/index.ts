import type { Range } from "@polyglint/core";
import type { SourceCode } from "@polyglint/lang-js";
import * as z from "zod/mini";
import { defineRule, described } from "../../../define-rule.js";
import { ownPath } from "../../../modules/loads.js";
import { usageOf } from "./usage.js";

const example = {
  filename: "src/prices.js",
  files: { "package.json": '{ "exports": "./src/index.js" }', "src/index.js": 'export { net } from "./prices.js";' },
};

export default defineRule({
  meta: {
    type: "suggestion",
    reads: "links",
    docs: {
      description: "Disallow exports, and whole modules, that nothing uses",
      why: "An export hides dead code from `no-unused-vars`, and makes readers think that another file needs it.",
      bad: [{ code: "export const net = 100;\nexport const gross = 119;", ...example }],
      good: [{ code: "export const net = 100;", ...example }],
    },
    schema: z.tuple([
      z.strictObject({
        entryPoints: described(
          z.array(z.string()),
          "Globs of further files that are used from outside, with all that they export.",
        ),
        localTypes: described(
          z.boolean(),
          "Also reports a type that its own file uses, as in the signature of another export.",
        ),
      }),
    ]),
    defaultOptions: [{ entryPoints: [], localTypes: false }],
    messages: {
      unusedExport: "No other file uses the export `{{name}}`. Remove it, or only its `export`.",
      unusedFile: "Nothing reaches this file. Remove it, or name it in the option `entryPoints`.",
    },
  },
  create(context) {
    const [{ entryPoints, localTypes }] = context.options;
    const module = context.embedding ? undefined : context.links();
    // A file without exports is a script, which anything may run.
    if (!module?.offers[0] || module.isGlobal || context.sourceCode.text.startsWith("#!")) return {};

    const usage = usageOf(context.project, ownPath(context), entryPoints);
    if (usage === "unreached") context.report({ range: module.offers[0].range, messageId: "unusedFile" });
    if (typeof usage === "string") return {};
    const settled = new Set(usage);
    for (const { name, range, isType } of module.offers) {
      if (settled.has(name) || (isType && !localTypes && isUsedInFile(context.sourceCode, range))) continue;
      context.report({ range, messageId: "unusedExport", data: { name } });
      // Overloads, and declarations that merge, are one export.
      settled.add(name);
    }
    return {};
  },
});

function isUsedInFile(sourceCode: SourceCode, [start]: Range): boolean {
  const declaration = sourceCode.getNodeByRangeIndex(start)?.parent;
  const [variable] = declaration ? sourceCode.getDeclaredVariables(declaration) : [];
  return variable !== undefined && variable.references.length > 0;
}
