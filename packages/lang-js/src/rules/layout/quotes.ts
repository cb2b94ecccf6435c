import * as z from "zod/mini";
import type { Node, StringLiteral } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { hasLegacyEscape, isStringLiteral } from "../../helpers/syntax/literals.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { isDirective, isTopLevelStatement } from "../../helpers/syntax/statements.js";
import { isImportTypeOption } from "./import-types.js";
import { optionalFlag } from "./options.js";

const STYLES = {
  double: { quote: '"', fallback: "'", name: "double quotes" },
  single: { quote: "'", fallback: '"', name: "single quotes" },
  backtick: { quote: "`", fallback: '"', name: "backticks" },
};

/** The nodes in which a string cannot be a template, or is not one by custom. */
const TAKE_NO_TEMPLATE = new Set([
  "ExportAllDeclaration",
  "ExportNamedDeclaration",
  "ExportSpecifier",
  "ImportAttribute",
  "ImportDeclaration",
  "ImportSpecifier",
  "TSExternalModuleReference",
  "TSImportType",
  "TSLiteralType",
  "TSModuleDeclaration",
]);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require one kind of quotes around strings",
      why: "When all strings are quoted alike, a search finds them all.",
      bad: ["const name = 'Ada';", "const name = `Ada`;"],
      good: ['const name = "Ada";', { code: `const reply = 'a "yes"';`, options: ["double", { avoidEscape: true }] }],
    },
    fixable: "code",
    schema: z.tuple([
      z.enum(["single", "double", "backtick"]),
      z.union([
        z.literal("avoid-escape"),
        z.strictObject({ avoidEscape: optionalFlag, allowTemplateLiterals: optionalFlag }),
      ]),
    ]),
    defaultOptions: ["double", { avoidEscape: false, allowTemplateLiterals: false }],
    messages: { wrongQuotes: "Write this string in {{name}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, extra] = context.options;
    const { quote, fallback, name } = STYLES[style];
    const avoidsEscapes = extra === "avoid-escape" || extra.avoidEscape;
    const allowsTemplates = style === "backtick" || (extra !== "avoid-escape" && extra.allowTemplateLiterals);

    function report(node: Node, isFixable: boolean): void {
      context.report({
        node,
        messageId: "wrongQuotes",
        data: { name },
        fix: (fixer) => (isFixable ? fixer.replaceText(node, requote(sourceCode.getText(node), quote)) : null),
      });
    }

    return {
      Literal(node) {
        if (!isStringLiteral(node) || node.raw.startsWith(quote) || node.parent.type === "JSXAttribute") return;
        if (avoidsEscapes && node.raw.startsWith(fallback) && node.raw.includes(quote)) return;
        if (style !== "backtick") report(node, true);
        else if (canBeTemplate(node)) report(node, !hasLegacyEscape(node.raw));
      },
      TemplateLiteral(node) {
        const { parent } = node;
        if (allowsTemplates || node.expressions.length > 0) return;
        if (parent.type === "TaggedTemplateExpression" && parent.quasi === node) return;
        if (LINE_BREAK.test(node.quasis[0]!.value.raw.replace(/\\(?:\r\n|[^])/g, ""))) return;
        const couldBeDirective = parent.type === "ExpressionStatement" && isTopLevelStatement(parent);
        report(node, !couldBeDirective || isParenthesized(sourceCode, node));
      },
    };
  },
});

function canBeTemplate(node: StringLiteral): boolean {
  const { parent } = node;
  if (TAKE_NO_TEMPLATE.has(parent.type) || isDirective(parent) || isImportTypeOption(parent)) return false;
  if (parent.type === "TSEnumMember") return parent.id !== node;
  return !("key" in parent && parent.key === node && "computed" in parent && !parent.computed);
}

/** Escapes what the new quotes make special, and drops the escapes that only the old ones needed. */
function requote(source: string, quote: string): string {
  const isSpecialIn = (delimiter: string, text: string): boolean =>
    text === delimiter || (delimiter === "`" && text === "${");
  const content = source.slice(1, -1).replace(/(\\?)(\$\{|["'`])|\\[^]/g, (match, escape?: string, text?: string) => {
    if (text === undefined) return match;
    if (escape) return isSpecialIn(source[0]!, text) ? text : match;
    return isSpecialIn(quote, text) ? `\\${text}` : text;
  });
  return quote + content + quote;
}
