import path from "node:path";
import type { SuggestionDescriptor } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { scopesOf } from "../../analysis/scopes.js";
import { documentsIn, resolveImport } from "../../project/documents.js";
import { documentOf } from "../../syntax/document.js";
import { importsOf } from "../../syntax/imports.js";
import { withSibling } from "../examples.js";
import { maySupplyFragments } from "./interpolations.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require an `#import` line for each fragment of another file",
      why: "Loaders that bundle one document at a time find a fragment only through its import.",
      bad: [withSibling("{ viewer { ...Name } }", "fragment Name on User { name }")],
      good: [withSibling('#import "./other.graphql"\n{ viewer { ...Name } }', "fragment Name on User { name }")],
    },
    messages: {
      missing: "The fragment `{{name}}` is neither defined here nor imported.",
      add: "Import it from `{{specifier}}`.",
    },
    hasSuggestions: true,
  },
  create(context) {
    const { project, sourceCode } = context;
    const { document, siblings } = sourceCode.parserServices;
    if (maySupplyFragments(document)) return {};

    let imported: Set<string> | undefined;

    function isImported(name: string): boolean {
      imported ??= new Set(
        importsOf(document).flatMap(({ specifier, names }) => {
          const file = resolveImport(project, document.path, specifier);
          const documents = file === undefined ? [] : documentsIn(project, file).documents;
          const defined = documents.flatMap(({ ast }) => [...scopesOf(ast).documentScope.set.keys()]);
          return names ? defined.filter((fragment) => names.includes(fragment)) : defined;
        }),
      );
      return imported.has(name);
    }

    function suggestImport(name: string): SuggestionDescriptor<"add">[] {
      const fragment = siblings.getFragment(name);
      const home = fragment && documentOf(fragment);
      if (!home || home.isRegion) return [];
      const relative = path.relative(path.dirname(document.path), home.path).replaceAll(path.sep, "/");
      const specifier = relative.startsWith("../") ? relative : `./${relative}`;
      const line = `# import ${name} from "${specifier}"${sourceCode.lineEnd}`;
      return [{ messageId: "add", data: { specifier }, fix: (fixer) => fixer.insertTextBeforeRange([0, 0], line) }];
    }

    return {
      FragmentSpread({ name: node }) {
        const name = node.value;
        if (sourceCode.scopeManager.documentScope.set.has(name) || isImported(name)) return;
        context.report({ node, messageId: "missing", data: { name }, suggest: suggestImport(name) });
      },
    };
  },
});
