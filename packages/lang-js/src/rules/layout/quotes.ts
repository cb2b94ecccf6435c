import * as z from "zod/mini";
import type { StringLiteral, TemplateLiteral } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { hasLegacyEscape, isStringLiteral } from "../../helpers/syntax/literals.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { isDirective, isTopLevelStatement } from "../../helpers/syntax/statements.js";
import { isImportTypeOption } from "./import-types.js";
import { optionalFlag } from "./options.js";
import { afterSemicolon } from "../../helpers/fixes/semicolons.js";

type Quoted = StringLiteral | TemplateLiteral;

const DELIMITERS = { double: '"', single: "'", backtick: "`" };
/** One character of a string, or `${`, with the backslash before it. */
const UNIT = /\\?(\$\{|[^])/g;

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
      z
        .enum(["single", "double", "backtick"])
        .check(z.describe("The quotes to require: `single`, `double`, or `backtick` for template literals.")),
      z
        .union([
          z.literal("avoid-escape"),
          z.strictObject({
            avoidEscape: optionalFlag.check(
              z.describe(
                "Whether a string that contains the required quote may use other quotes, as in `'Say \"hi\"'`.",
              ),
            ),
            allowTemplateLiterals: optionalFlag.check(
              z.describe(
                "Whether to allow backticks around any string. If `false`, a template needs a tag, a placeholder or a line break.",
              ),
            ),
          }),
        ])
        .check(z.describe("Exceptions. `avoid-escape` is short for `{ avoidEscape: true }`.")),
    ]),
    defaultOptions: ["double", { avoidEscape: false, allowTemplateLiterals: false }],
    messages: { wrongQuotes: "Write this string with {{name}}." },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, extra] = context.options;
    const wanted = DELIMITERS[style];
    const { avoidEscape, allowTemplateLiterals } =
      extra === "avoid-escape" ? { avoidEscape: true, allowTemplateLiterals: false } : extra;

    /** Whether an option accepts a string as it is written. */
    function isTolerated(source: string): boolean {
      if (source.startsWith("`")) return allowTemplateLiterals === true;
      return avoidEscape === true && source.includes(wanted) && (style !== "backtick" || source.startsWith('"'));
    }

    function check(node: Quoted): void {
      if (sourceCode.text[node.range[0]] === wanted) return;
      const source = sourceCode.getText(node);
      const change = isTolerated(source) ? "impossible" : changeOf(sourceCode, node, wanted);
      if (change === "impossible") return;
      context.report({
        node,
        messageId: "wrongQuotes",
        data: { name: style === "backtick" ? "backticks" : `${style} quotes` },
        fix: (fixer) =>
          change === "safe" ? fixer.replaceText(node, afterSemicolon(sourceCode, node, rewrite(source, wanted))) : null,
      });
    }

    return {
      Literal: (node) => void (isStringLiteral(node) && check(node)),
      TemplateLiteral: check,
    };
  },
});

/** Whether a string can take another delimiter, and whether that needs a person's care. */
function changeOf(sourceCode: SourceCode, node: Quoted, delimiter: string): "safe" | "manual" | "impossible" {
  const { parent } = node;
  if (node.type === "TemplateLiteral") {
    if (usesTemplateSyntax(node)) return "impossible";
    // In quotes, a statement of its own could become a directive.
    const standsAlone = parent.type === "ExpressionStatement" && !isParenthesized(sourceCode, node);
    return standsAlone && isTopLevelStatement(parent) ? "manual" : "safe";
  }
  if (parent.type === "JSXAttribute") return "impossible";
  if (delimiter !== "`") return "safe";
  if (!canBeTemplate(node)) return "impossible";
  return hasLegacyEscape(node.raw) ? "manual" : "safe";
}

/** A tag, a placeholder or a line break that is not escaped. */
function usesTemplateSyntax(node: TemplateLiteral): boolean {
  if (node.quasis.length > 1 || (node.parent.type === "TaggedTemplateExpression" && node.parent.quasi === node))
    return true;
  return LINE_BREAK.test(node.quasis[0]!.value.raw.replace(/\\(?:\r\n|[^])/g, ""));
}

function canBeTemplate(node: StringLiteral): boolean {
  const { parent } = node;
  if (TAKE_NO_TEMPLATE.has(parent.type) || isDirective(parent) || isImportTypeOption(parent)) return false;
  if (parent.type === "TSEnumMember") return parent.id !== node;
  return !("key" in parent && parent.key === node && "computed" in parent && !parent.computed);
}

/** Spells each unit of a string for its new delimiter. Units that mean nothing to either delimiter stay as they are. */
function rewrite(source: string, delimiter: string): string {
  const spellings = new Map<string, string>();
  for (const special of specialsOf(source[0]!)) spellings.set(special, special);
  for (const special of specialsOf(delimiter)) spellings.set(special, `\\${special}`);
  return delimiter + source.slice(1, -1).replace(UNIT, (unit, bare: string) => spellings.get(bare) ?? unit) + delimiter;
}

function specialsOf(delimiter: string): string[] {
  return delimiter === "`" ? ["`", "${"] : [delimiter];
}
