import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { exportsBehind, isStar, originOf } from "../../modules/exported-names.js";
import { ownPath, rangeOfLoad } from "../../modules/loads.js";

/** One way in which a module comes to export a name. */
interface Claim {
  range: Range;
  isType: boolean;
  /** Claims with the same origin export the same thing. */
  origin(): string;
}

/** TypeScript joins these with other declarations of the same name. */
const MERGING = new Set(["TSDeclareFunction", "TSInterfaceDeclaration", "TSModuleDeclaration", "TSEnumDeclaration"]);

const files = { "metric.js": "export const unit = 1;", "imperial.js": "export const unit = 2.54;" };

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    docs: {
      description: "Disallow exporting a name twice, also through `export *`",
      why: "If two `export *` bring the same name, the module exports neither, and nothing says so.",
      bad: [{ code: 'export * from "./metric.js";\nexport * from "./imperial.js";', files }],
      good: [{ code: 'export * from "./metric.js";\nexport * as imperial from "./imperial.js";', files }],
    },
    messages: {
      repeated: "The name `{{name}}` is exported more than once.",
      empty: "`{{specifier}}` has no named exports, so `export *` takes nothing from it.",
    },
  },
  create(context) {
    const { project, sourceCode } = context;
    const module = context.links();
    if (!module) return {};
    const claims = new Map<string, Claim[]>();
    const claim = (name: string, each: Claim): unknown => claims.get(name)?.push(each) ?? claims.set(name, [each]);

    for (const { name, range, isType = false } of module.offers) {
      claim(name, { range, isType, origin: () => originOf(project, ownPath(context), name, module) });
    }
    const ownCounts = new Map(Array.from(claims, ([name, own]) => [name, own.length]));

    for (const link of module.links.filter(isStar)) {
      const { names, isOpen } = exportsBehind(project, link);
      const range = rangeOfLoad(sourceCode, link);
      const named = [...names].filter(([name]) => name !== "default");
      if (named.length === 0 && !isOpen)
        context.report({ range: link.range, messageId: "empty", data: { specifier: link.specifier } });
      for (const [name, { file, isType }] of named)
        claim(name, { range, isType, origin: () => originOf(project, file, name) });
    }

    function merges({ range }: Claim): boolean {
      const node = sourceCode.getNodeByRangeIndex(range[0]);
      const declaration = node?.type === "ExportDefaultDeclaration" ? node.declaration : node?.parent;
      return MERGING.has(declaration?.type ?? "");
    }

    for (const [name, all] of claims) {
      if (all.length < 2) continue;
      const own = all.slice(0, ownCounts.get(name) ?? 0);
      // A type and a value may share a name.
      for (const rivals of [true, false].map((isType) => all.filter((each) => each.isType === isType))) {
        const declared = rivals.filter((each) => own.includes(each) && !merges(each));
        const clashes =
          declared.length > 1 || (rivals.length > 1 && new Set(rivals.map((each) => each.origin())).size > 1);
        if (clashes) for (const { range } of rivals) context.report({ range, messageId: "repeated", data: { name } });
      }
    }
    return {};
  },
});
