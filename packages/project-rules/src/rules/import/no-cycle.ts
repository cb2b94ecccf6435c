import type { ResolvedLink } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule, described } from "../../define-rule.js";
import { waysBack } from "../../modules/cycles.js";
import {
  DEFAULT_LOADS,
  isChosen,
  isTransformed,
  loadOptions,
  ownPath,
  rangeOfLoad,
  takesOnlyTypes,
} from "../../modules/loads.js";
import { pathFrom } from "../../paths/relative.js";

const MOST_SHOWN = 20;

export default defineRule({
  meta: {
    type: "suggestion",
    reads: "links",
    docs: {
      description: "Disallow imports that lead back to the importing file",
      why: "In a cycle, one module runs before the module that it imports, and finds its exports not yet set.",
      bad: [{ code: 'import "./cart.js";', filename: "order.js", files: { "cart.js": 'import "./order.js";' } }],
      good: [{ code: 'import "./cart.js";', filename: "order.js", files: { "cart.js": "export const items = [];" } }],
    },
    schema: z.tuple([
      z.strictObject({
        ...loadOptions,
        maxDepth: described(
          z.union([z.int().check(z.minimum(1)), z.literal(["∞", Infinity])]),
          "How many other files a cycle may have and still be reported.",
        ),
        includeTypes: described(z.boolean(), "Also follows imports of types."),
        allowUnsafeDynamicCyclicDependency: described(z.boolean(), "Allows a cycle that has an `import()` in it."),
        ignoreExternal: described(
          z.boolean(),
          "Does not follow imports of the workspace's other packages. Installed packages are never followed.",
        ),
      }),
    ]),
    defaultOptions: [
      {
        ...DEFAULT_LOADS,
        maxDepth: "∞",
        includeTypes: false,
        allowUnsafeDynamicCyclicDependency: false,
        ignoreExternal: false,
      },
    ],
    messages: { cycle: "This import is part of a cycle: {{cycle}}." },
  },
  create(context) {
    const [options] = context.options;
    const { project } = context;
    const file = ownPath(context);
    const follows = followerFor(options);
    const imports = (context.links()?.links ?? [])
      .filter(follows)
      .flatMap((link) =>
        link.target.kind === "file" && link.target.path !== file ? { link, target: link.target.path } : [],
      );
    if (imports.length === 0) return {};

    const key = JSON.stringify({ ...options, ignore: options.ignore.map(String) });
    const maxDepth = options.maxDepth === "∞" ? Infinity : options.maxDepth;
    const ways = waysBack(
      project,
      file,
      imports.map(({ target }) => target),
      { key, follows, maxDepth },
    );
    const quote = (each: string): string => `\`${pathFrom(project.root, each)}\``;
    for (const { link, target } of imports) {
      const way = ways.get(target);
      if (!way) continue;
      const isWhole = way.length > 0 && way.length <= MOST_SHOWN;
      const middle = isWhole ? way.map(quote) : [...[target, ...way.slice(1, MOST_SHOWN)].map(quote), "…"];
      const cycle = [quote(file), ...middle, quote(file)].join(" → ");
      context.report({ range: rangeOfLoad(context.sourceCode, link), messageId: "cycle", data: { cycle } });
    }
    return {};
  },
});

type Choice = Parameters<typeof isChosen>[1] &
  Record<"includeTypes" | "allowUnsafeDynamicCyclicDependency" | "ignoreExternal", boolean>;

function leadsToDeclarations({ target }: ResolvedLink): boolean {
  return target.kind === "file" && /\.d\.[cm]?ts$/.test(target.path);
}

/** It outlives the file, so it is made where it holds on to no tree. */
function followerFor(options: Choice): (link: ResolvedLink) => boolean {
  return (link) =>
    isChosen(link, options) &&
    !isTransformed(link) &&
    (options.includeTypes || !(takesOnlyTypes(link) || leadsToDeclarations(link))) &&
    !(options.allowUnsafeDynamicCyclicDependency && link.kind === "lazy-import") &&
    !(options.ignoreExternal && "package" in link.target);
}
