import type { Fix, Fixer } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import type { Atrule, Statement } from "../../syntax/ast.js";
import { importedUrlOf } from "../../syntax/queries.js";
import { withOwnLines } from "../../syntax/removal.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow importing a style sheet twice",
      why: "The second copy overrides the rules that stand between the two, which is seldom meant.",
      bad: [
        '@import "base.css";\n@import url(base.css);',
        '@import "base.css";\n@import "theme.css";\n@import "base.css";',
      ],
      good: ['@import "base.css";\n@import "theme.css";'],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      duplicate: "`{{url}}` is already imported on line {{line}}.",
      removeThis: "Remove this import.",
      removeEarlier: "Remove the import on line {{line}}.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const removal =
      (node: Atrule) =>
      (fixer: Fixer): Fix =>
        fixer.removeRange(withOwnLines(sourceCode.text, node.range));
    const conditionsOf = ({ prelude }: Atrule): string =>
      (prelude?.children ?? [])
        .slice(1)
        .map((part) => sourceCode.getText(part))
        .join(" ");

    function check({ children }: { children: Statement[] }): void {
      let latest: Map<string, Atrule> | undefined;
      for (let index = 0; index < children.length; index++) {
        const node = children[index]!;
        const url = node.type === "Atrule" ? importedUrlOf(node) : undefined;
        if (node.type !== "Atrule" || url === undefined) continue;
        const earlier = (latest ??= new Map<string, Atrule>()).get(url);
        latest.set(url, node);
        if (!earlier) continue;

        const data = { url, line: sourceCode.getLineInFile(earlier) };
        // With a rule between the two, or with other conditions, the cascade changes when either one goes.
        const isSafe = children[index - 1] === earlier && conditionsOf(earlier) === conditionsOf(node);
        const suggest = [
          { messageId: "removeThis", fix: removal(node) },
          { messageId: "removeEarlier", data, fix: removal(earlier) },
        ] as const;
        context.report({ node, messageId: "duplicate", data, ...(isSafe ? { fix: removal(node) } : { suggest }) });
      }
    }

    return { StyleSheet: check };
  },
});
