import type { Fix, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { isReferenceInType } from "../../../helpers/scopes/variables.js";
import { isTypeOnly } from "../../../helpers/typescript/type-imports.js";
import type { Reference } from "../../../scope/types.js";
import { removeKeyword } from "../keywords.js";
import { markAsTypes } from "./marking.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `import type` for names that are used only as types",
      why: "A tool that compiles one file at a time can then drop the import, and a reader sees that no code is loaded. If your tsconfig has `experimentalDecorators` and `emitDecoratorMetadata`, set both in `parserOptions` too: files with decorators are then left alone.",
      bad: [
        'import { User } from "./user";\nlet current: User;',
        {
          code: 'import { load, User } from "./user";\nlet current: User = load();',
          options: [{ fixStyle: "inline-type-imports" }],
        },
        'let current: import("./user").User;',
      ],
      good: ['import type { User } from "./user";\nlet current: User;'],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        prefer: z
          .enum(["type-imports", "no-type-imports"])
          .check(z.describe("Whether to require or to disallow `type` in imports.")),
        fixStyle: z
          .enum(["separate-type-imports", "inline-type-imports"])
          .check(z.describe("Whether the fix writes `import type { A }` or `import { type A }`.")),
        disallowTypeAnnotations: z.boolean().check(z.describe("Whether to report `import()` in a type.")),
      }),
    ]),
    defaultOptions: [{ prefer: "type-imports", fixStyle: "separate-type-imports", disallowTypeAnnotations: true }],
    messages: {
      unmarked: "Import {{names}} with `type`, because only types use {{pronoun}}.",
      marked: "Remove `type` from this import.",
      inline: "Import this type at the top of the file, not with `import()`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ prefer, fixStyle, disallowTypeAnnotations }] = context.options;
    const { emitDecoratorMetadata, experimentalDecorators } = context.languageOptions.parserOptions;
    // The metadata of a decorator turns type annotations into values.
    const typesMayRun =
      emitDecoratorMetadata && experimentalDecorators && sourceCode.getNodesOfType("Decorator").length > 0;

    function requireMarks(node: AST.ImportDeclaration): void {
      // Attributes are not allowed after `import type`.
      if (typesMayRun || (node.importKind ?? "value") !== "value" || node.attributes.length > 0 || node.phase) return;
      const unmarked = node.specifiers.filter((specifier) => !isTypeOnly(specifier));
      const types = unmarked.filter((specifier) => isOnlyUsedInTypes(sourceCode, specifier));
      if (types.length === 0) return;
      context.report({
        range: types.length < unmarked.length ? (spanOf(types, node.specifiers) ?? node.range) : node.range,
        messageId: "unmarked",
        data: { names: types.map(({ local }) => `\`${local.name}\``).join(", "), pronoun: types[1] ? "them" : "it" },
        fix: () => markAsTypes(sourceCode, node, types, fixStyle === "inline-type-imports"),
      });
    }

    function forbidMarks(declaration: AST.ImportDeclaration): void {
      for (const node of [declaration, ...declaration.specifiers].filter(isTypeOnly)) {
        const fix = (): Fix =>
          removeKeyword(
            sourceCode,
            sourceCode.getFirstToken(node, ({ value }) => value === "type")!,
          );
        context.report({ node, messageId: "marked", fix });
      }
    }

    return {
      ImportDeclaration: prefer === "type-imports" ? requireMarks : forbidMarks,
      TSImportType(node) {
        if (disallowTypeAnnotations) context.report({ node, messageId: "inline" });
      },
    };
  },
});

/** Undefined if other specifiers lie between them. */
function spanOf(some: AST.ImportClause[], all: AST.ImportClause[]): Range | undefined {
  const [first, last] = [some[0]!, some.at(-1)!];
  return all.indexOf(last) - all.indexOf(first) < some.length ? [first.range[0], last.range[1]] : undefined;
}

function isOnlyUsedInTypes(sourceCode: SourceCode, specifier: AST.ImportClause): boolean {
  const [variable] = sourceCode.getDeclaredVariables(specifier);
  // A use that only a mark records, as in a component's template, may well be of the value.
  return (
    variable !== undefined &&
    !variable.eslintUsed &&
    variable.references.length > 0 &&
    variable.references.every(isErased)
  );
}

/** Whether the compiler leaves nothing of a reference in its output. */
function isErased(reference: Reference): boolean {
  let user: AST.Node = reference.identifier.parent;
  while (user.type === "MemberExpression" || user.type === "TSQualifiedName") user = user.parent;
  if (user.type === "ExportSpecifier") return isTypeOnly(user) || isTypeOnly(user.parent);
  return user.type === "TSPropertySignature" || user.type === "TSMethodSignature" || isReferenceInType(reference);
}
