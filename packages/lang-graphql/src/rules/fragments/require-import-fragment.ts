import path from "node:path";
import type { SuggestionDescriptor } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { fragmentIn } from "../../analysis/siblings.js";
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
      missing: 'The fragment "{{name}}" is neither defined here nor imported.',
      add: 'Import it from "{{specifier}}".',
    },
    hasSuggestions: true,
  },
  create(context) {
    const { project, sourceCode } = context;
    const { document, siblings } = sourceCode.parserServices;
    if (maySupplyFragments(document)) return {};

    function isImported(name: string): boolean {
      return importsOf(document).some(({ specifier, names }) => {
        const file = names?.includes(name) === false ? undefined : resolveImport(project, document.path, specifier);
        return file !== undefined && documentsIn(project, file).documents.some((other) => fragmentIn(other, name));
      });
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
