import { type Compilation, compilationOf, isPartial } from "../../analysis/compilation.js";
import { hasFlag, type Variable } from "../../analysis/scopes.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    languages: ["scss"],
    docs: {
      description: "Disallow a variable that is assigned and never read",
      why: "It is left over, or its reader misspells it. A partial's public globals and `!default` globals are there for others, and are not reported.",
      bad: ["a { $gap: 1px; top: 0; }", "$brand: red;"],
      good: ["a { $gap: 1px; top: $gap; }", "$brand: red !default;"],
      recommended: true,
    },
    messages: { unused: "${{name}} is never read." },
  },
  create(context) {
    const { scopeManager, parserServices } = context.sourceCode;
    const file = context.physicalFilename;
    let compilation: Compilation | undefined;
    const others = (): Compilation =>
      (compilation ??= compilationOf(file, parserServices, scopeManager, context.project));

    function servesOtherFiles({ name, scope, definitions }: Variable): boolean {
      // In a top-level `@if`, what looks like a new variable sets another file's global if there is one.
      if (scope !== scopeManager.global) return scope.assignsGlobals && others().mayDefine(name);
      const isOffered =
        (isPartial(file) && !name.startsWith("$-")) || definitions.some(({ node }) => hasFlag(node, "default"));
      return isOffered || others().mayUse(name);
    }

    return {
      "Stylesheet:exit"() {
        for (const variable of scopeManager.scopes.flatMap(({ set }) => [...set.values()])) {
          const { role, name, range } = variable.definitions[0]!;
          if (role !== "assign" || variable.references.length > 0 || variable.eslintUsed) continue;
          if (!servesOtherFiles(variable)) context.report({ range, messageId: "unused", data: { name } });
        }
      },
    };
  },
});
