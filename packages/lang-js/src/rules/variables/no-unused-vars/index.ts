import type { Fix, Range } from "@polyglint/core";
import type { Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { isExported } from "../../../helpers/scopes/exports.js";
import { rangeInGlobalComment } from "../../../helpers/text/comments.js";
import type { Definition, Variable } from "../../../scope/types.js";
import { ignorePatternFor, isExcused, isOutOfScope } from "./exemptions.js";
import { schema } from "./options.js";
import { isPlaceholder } from "./placeholders.js";
import { removalOf } from "./removal.js";
import { isTypeQuery, isUsed, lastWriteOf } from "./usage.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow variables, parameters, imports and types that nothing uses",
      why: "An unused name is left over from an earlier change, or shows that the code uses the wrong name somewhere.",
      bad: [
        'import { join } from "node:path";',
        "let count = 0; count++;",
        { code: "interface Point { x: number }", filename: "point.ts" },
        {
          code: 'import { join, sep } from "node:path"; use(sep);',
          options: [{ enableAutofixRemoval: { imports: true } }],
        },
      ],
      good: [
        "let count = 0; export const next = () => count++;",
        { code: "export function onClick(_event) {}", options: [{ argsIgnorePattern: "^_" }] },
      ],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema,
    defaultOptions: [{}],
    messages: {
      unused: "`{{name}}` is never used.",
      neverRead: "`{{name}}` is given a value that is never read.",
      onlyType: "Only the type of `{{name}}` is used, never its value.",
      markedUnused: "`{{name}}` is used, but its name matches `{{pattern}}`, which marks it as unused.",
      remove: "Remove `{{name}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const reported = new Set<object>();

    function check(variable: Variable, definition: Definition): void {
      if (isOutOfScope(variable, definition, options)) return;
      const pattern = ignorePatternFor(variable, definition, options);
      if (!pattern) {
        if (!isUsed(variable) && !isExcused(context, variable, definition)) reportUnused(variable, definition);
      } else if (options.reportUsedIgnorePattern) {
        // ESLint and typescript-eslint differ here, and each is followed in its own files.
        const isTypeScript = variable.isTypeVariable !== undefined;
        if (!isUsed(variable) && !(isTypeScript && isExported(context, variable))) return;
        const node = (isTypeScript && lastWriteOf(variable)) || definition.name;
        context.report({
          range: nameRange(sourceCode, node),
          messageId: "markedUnused",
          data: { name: variable.name, pattern },
        });
      }
    }

    function reportUnused(variable: Variable, definition: Definition): void {
      const { name, references } = variable;
      const isWritten = references.some((reference) => reference.isWrite());
      reported.add(definition.node);
      const removal = removalOf(sourceCode, variable, definition, reported);
      const fix = removal && ((): Fix => removal);
      const isAutomatic = definition.type === "ImportBinding" && options.enableAutofixRemoval?.imports;
      context.report({
        range: nameRange(sourceCode, lastWriteOf(variable) ?? definition.name),
        messageId: references.some(isTypeQuery) ? "onlyType" : isWritten ? "neverRead" : "unused",
        data: { name },
        ...(isAutomatic ? { fix } : { suggest: fix && [{ messageId: "remove", data: { name }, fix }] }),
      });
    }

    function checkGlobalComment(variable: Variable): void {
      const { name, eslintExplicitGlobalComments: [comment] = [] } = variable;
      if (!comment || isUsed(variable) || isPlaceholder(variable, options)) return;
      context.report({ range: rangeInGlobalComment(comment, name), messageId: "unused", data: { name } });
    }

    return {
      // On exit, because other rules may mark variables as used on the way.
      "Program:exit"() {
        for (const scope of sourceCode.scopeManager.scopes) {
          if (scope.functionExpressionScope || (scope.type === "global" && options.vars === "local")) continue;
          for (const variable of scope.variables) {
            const [definition] = variable.defs;
            if (definition) check(variable, definition);
            else checkGlobalComment(variable);
          }
        }
      },
    };
  },
});

/** An identifier's own range takes in its `?` and its type annotation. */
function nameRange(sourceCode: SourceCode, identifier: Node): Range {
  const [start, end] = identifier.range;
  return [start, start + sourceCode.text.slice(start, end).search(/[\s?!:/]|$/)];
}
