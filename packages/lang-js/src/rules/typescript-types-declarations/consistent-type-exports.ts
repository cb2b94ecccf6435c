import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type { ExportNamedDeclaration, ExportSpecifier, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { insertion, removal } from "../../helpers/fixes/edits.js";
import { variableOf } from "../../helpers/scopes/variables.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { isTypeOnly } from "../../helpers/typescript/type-imports.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { declarationsOf } from "../../types/questions/symbols.js";
import type { Types } from "../../types/types.js";
import { is, SymbolFlags, type ts, type TypeSymbol } from "../../types/typescript.js";

const VALUE_DEFINITIONS = new Set(["ClassName", "FunctionName", "TSEnumName", "Variable"]);

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `export type` for exports that are only types",
      why: "A tool that compiles one file at a time cannot tell a type from a value, and keeps an export that does not exist.",
      bad: [
        "interface User { name: string }\nexport { User };",
        "type Id = string;\nconst first = 'a';\nexport { Id, first };",
      ],
      good: ["interface User { name: string }\nexport type { User };"],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        fixMixedExportsWithInlineTypeSpecifier: z
          .boolean()
          .check(z.describe("Whether the fix writes `export { type A, b }`, in place of two statements.")),
      }),
    ]),
    defaultOptions: [{ fixMixedExportsWithInlineTypeSpecifier: false }],
    messages: {
      all: "This exports only types. Use `export type`.",
      some: "These exports are only types, so mark them with `type`: {{names}}.",
    },
  },
  create(context, types) {
    if (!isTypeScript(context)) return {};
    const { sourceCode } = context;
    const [{ fixMixedExportsWithInlineTypeSpecifier: prefersInline }] = context.options;

    function isUnmarkedType(specifier: ExportSpecifier): boolean {
      const { local, exported, parent } = specifier;
      const variable = !parent.source && local.type === "Identifier" ? variableOf(sourceCode, local) : undefined;
      if (isTypeOnly(specifier) || variable?.defs.some(({ type }) => VALUE_DEFINITIONS.has(type))) return false;
      const symbol = types.symbolOf(exported);
      return !!symbol && !isValue(types, symbol);
    }

    return {
      ExportNamedDeclaration(node) {
        const unmarked = isTypeOnly(node) ? [] : node.specifiers.filter(isUnmarkedType);
        if (unmarked.length === 0) return;
        const values = node.specifiers.filter((each) => !isTypeOnly(each) && !unmarked.includes(each));
        const isMixed = values.length > 0;
        // `export type` takes no attributes, and a split would lose the comments.
        const staysInline = node.attributes.length > 0 || (isMixed && (prefersInline || hasComments(sourceCode, node)));
        context.report({
          node,
          messageId: isMixed ? "some" : "all",
          data: { names: unmarked.map(({ local }) => `\`${sourceCode.getText(local)}\``).join(", ") },
          fix() {
            if (staysInline) return unmarked.map(({ range }) => insertion(range[0], "type "));
            return isMixed
              ? split(sourceCode, node, values)
              : [markStatement(node), ...node.specifiers.flatMap((each) => unmark(sourceCode, each))];
          },
        });
      },
      ExportAllDeclaration(node) {
        const module = isTypeOnly(node) || node.attributes.length > 0 ? undefined : types.symbolOf(node.source);
        if (!module || offersValue(types, module)) return;
        // `export type *` does not load the module, so code in it would no longer run.
        const isSafe = declarationsOf(module).every(
          (each) => !is.isSourceFile(each) || each.isDeclarationFile || each.statements.every(isErased),
        );
        if (types.isTrusted)
          context.report({ node, messageId: "all", fix: () => (isSafe ? markStatement(node) : null) });
      },
    };
  },
});

/** A name that cannot be resolved has all flags, so it counts as a value. */
function isValue(types: Types, symbol: TypeSymbol): boolean {
  const flags = symbol.flags & SymbolFlags.Alias ? types.checker.getSymbolFlags(symbol, true) : symbol.flags;
  return !!(flags & SymbolFlags.Value);
}

/** Whether a module exports a value, or leads by `export *` to one that does. A module whose content is unknown may. */
function offersValue(types: Types, start: TypeSymbol): boolean {
  const modules = new Set<TypeSymbol | undefined>([start]);
  for (const module of modules) {
    if (!module || namesValue(types, module)) return true;
    for (const declaration of declarationsOf(module)) {
      const body = is.isModuleDeclaration(declaration) ? declaration.body : declaration;
      if (!body || !(is.isSourceFile(body) || is.isModuleBlock(body))) return true;
      for (const each of [...body.statements].filter(is.isExportDeclaration)) {
        if (each.moduleSpecifier && !each.exportClause && !each.isTypeOnly)
          modules.add(types.checker.getSymbolAtLocation(each.moduleSpecifier));
      }
    }
  }
  return false;
}

const namesValue = memoized((types: Types, module: TypeSymbol) =>
  [...module.getExports().values()].some((symbol) => isValue(types, symbol)),
);

function markStatement({ range }: Node): Fix {
  return insertion(range[0] + "export".length, " type");
}

function unmark({ text }: SourceCode, specifier: ExportSpecifier): Fix[] {
  const [start, end] = specifier.range;
  return isTypeOnly(specifier) ? [removal([start, start + /^type\s*/.exec(text.slice(start, end))![0].length])] : [];
}

function split(sourceCode: SourceCode, node: ExportNamedDeclaration, values: ExportSpecifier[]): Fix {
  const from = node.source ? ` from ${sourceCode.getText(node.source)}` : "";
  const listOf = (specifiers: ExportSpecifier[]): string =>
    `{ ${specifiers.map(({ local, range }) => sourceCode.text.slice(local.range[0], range[1])).join(", ")} }${from};`;
  const typeList = listOf(node.specifiers.filter((each) => !values.includes(each)));
  return { range: node.range, text: `export type ${typeList}\nexport ${listOf(values)}` };
}

/** In a module without values, the names that are imported or exported are types too. */
function isErased(statement: ts.Node): boolean {
  if (is.isImportDeclaration(statement)) return !!statement.importClause;
  if (is.isExportDeclaration(statement)) return statement.isTypeOnly || !!statement.exportClause;
  return is.isInterfaceDeclaration(statement) || is.isTypeAliasDeclaration(statement);
}
