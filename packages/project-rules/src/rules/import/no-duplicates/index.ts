import type { ResolvedLink } from "@polyglint/core";
import type { ExportNamedDeclaration, ImportDeclaration, Program } from "@polyglint/lang-js";
import * as z from "zod/mini";
import { defineRule, described } from "../../../define-rule.js";
import { isTransformed, loadsOf } from "../../../modules/loads.js";
import { isSureToKeepMeaning, mergeImports } from "./merge.js";

type Declaration = ImportDeclaration | ExportNamedDeclaration;

export default defineRule({
  meta: {
    type: "problem",
    reads: "links",
    fixable: "code",
    hasSuggestions: true,
    docs: {
      description: "Disallow several imports of one file, however its path is spelled",
      why: "One declaration shows at a glance all that a file takes from a module.",
      bad: [
        'import { net } from "prices";\nimport round, { gross } from "prices";',
        { code: 'import { net } from "./prices";\nimport { gross } from "./prices.js";', files: { "prices.js": "" } },
      ],
      good: [
        'import { net, gross } from "prices";',
        'import { net } from "prices";\nimport * as prices from "prices";',
      ],
    },
    schema: z.tuple([
      z.strictObject({
        "prefer-inline": described(z.boolean(), "Also joins `import type { A }` with other imports, as `{ type A }`."),
        considerReexports: described(z.boolean(), "Also reports several `export { … } from` of one file."),
        considerQueryString: described(z.boolean(), "Has no effect: `./a?raw` and `./a` always count as two modules."),
        whitelist: described(z.array(z.array(z.string())), "Groups of specifiers that may lead to the same file."),
      }),
    ]),
    defaultOptions: [{ "prefer-inline": false, considerReexports: false, considerQueryString: false, whitelist: [] }],
    messages: {
      repeated: "`{{specifier}}` is {{verb}} more than once. Join the declarations.",
      join: "Join the imports into the first one.",
    },
  },
  create(context) {
    const [{ "prefer-inline": prefersInline, considerReexports, whitelist }] = context.options;
    const { sourceCode } = context;

    function moduleOf(link: ResolvedLink): string {
      const isKeptApart = isTransformed(link) || whitelist.some((group) => group.includes(link.specifier));
      return link.target.kind === "file" && !isKeptApart ? link.target.path : link.specifier;
    }

    function report(group: readonly Declaration[]): void {
      const imports = group.filter((node) => node.type === "ImportDeclaration");
      const edits = mergeImports(imports, sourceCode);
      const fix = edits && (() => edits);
      const isSure = isSureToKeepMeaning(imports, context.filename);
      const remedy = fix && (isSure ? { fix } : { suggest: [{ messageId: "join" as const, fix }] });
      for (const [index, { source }] of group.entries()) {
        const data = { specifier: source!.value, verb: imports.length > 0 ? "imported" : "re-exported" };
        context.report({ node: source!, messageId: "repeated", data, ...(index === 0 && remedy) });
      }
    }

    return {
      Program({ body }: Program) {
        const links = new Map(loadsOf(context).map((link) => [link.range[0], link]));
        const groups = new Map<string, Declaration[]>();
        for (const node of body) {
          if (node.type !== "ImportDeclaration" && !(node.type === "ExportNamedDeclaration" && considerReexports))
            continue;
          const link = node.source && links.get(node.source.range[0]);
          if (!link) continue;
          // Another parser's tree may have no attributes.
          const attributes = (node.attributes ?? []).map((each) => sourceCode.getText(each));
          const key = [moduleOf(link), formOf(node, prefersInline), ...attributes].join("\0");
          if (!groups.get(key)?.push(node)) groups.set(key, [node]);
        }
        for (const group of groups.values()) if (group.length > 1) report(group);
      },
    };
  },
});

/** Only declarations of one form can be joined. */
function formOf(node: Declaration, prefersInline: boolean): string {
  if (node.type === "ExportNamedDeclaration") return `export ${prefersInline ? "" : (node.exportKind ?? "value")}`;
  const { specifiers, importKind, phase } = node;
  const isType = (importKind ?? "value") !== "value";
  if (specifiers.some(({ type }) => type === "ImportNamespaceSpecifier")) return `namespace ${isType} ${phase ?? ""}`;
  if (isType && specifiers[0]?.type === "ImportDefaultSpecifier") return "default type";
  const hasTypes = isType || specifiers.some((each) => each.type === "ImportSpecifier" && each.importKind === "type");
  return hasTypes && !prefersInline ? "types" : `values ${phase ?? ""}`;
}
