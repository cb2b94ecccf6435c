import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { argumentText } from "../../../helpers/fixes/code.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { isGlobalAvailable } from "../../../helpers/scopes/globals.js";
import { memberNamed } from "../../../helpers/syntax/members.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { withChain } from "../../../helpers/syntax/wrappers.js";
import { isTypeScript } from "../../../helpers/typescript/files.js";
import { evidentTypeOf, type Target, TRICKS } from "./tricks.js";

const CONVERTERS = { boolean: "Boolean", number: "Number", string: "String" };
const INDEX_SEARCHES = new Set(["indexOf", "lastIndexOf"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow operator tricks that convert a value to a boolean, a number or a string",
      why: '`Boolean(a)`, `Number(a)` and `String(a)` say what `!!a`, `+a` and `"" + a` only imply.',
      bad: ["const count = +input;", 'const label = "" + count;', "const isSet = !!input;"],
      good: ["const count = Number(input);", "const label = String(count);"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        boolean: z.boolean().check(z.describe("Whether to report `!!a` and `~list.indexOf(a)`.")),
        number: z.boolean().check(z.describe("Whether to report `+a`, `-(-a)`, `a - 0` and `a * 1`.")),
        string: z.boolean().check(z.describe('Whether to report `"" + a` and `a += ""`.')),
        disallowTemplateShorthand: z
          .boolean()
          .check(z.describe("Whether to report a template literal that has one placeholder and no text.")),
        allow: z
          .array(z.enum(["~", "!!", "+", "- -", "-", "*"]))
          .check(z.describe("The tricks to allow, by their operator: `~`, `!!`, `+`, `- -`, `-` or `*`.")),
      }),
    ]),
    defaultOptions: [{ boolean: true, number: true, string: true, disallowTemplateShorthand: false, allow: [] }],
    messages: {
      implicit: "Convert this value explicitly, with `{{converter}}()`.",
      index: "Compare the index with `-1` instead of using `~`.",
      convert: "Use `{{converter}}()`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;
    const forbidden = TRICKS.filter(({ name, target }) =>
      name === "template" ? options.disallowTemplateShorthand : options[target] && !options.allow.includes(name),
    );

    function report(node: AST.Node, value: AST.Node, target: Target): void {
      const data = { converter: CONVERTERS[target] };
      const fix = (fixer: Fixer): Fix => {
        const text = argumentText(sourceCode, value);
        const call = `${data.converter}(${text})`;
        return replaceExpression(
          sourceCode,
          fixer,
          node,
          node.type === "AssignmentExpression" ? `${text} = ${call}` : call,
        );
      };
      // `Number` and `String` differ from their tricks on bigints, symbols or objects with a `valueOf`.
      // TypeScript narrows the type of `a` by `!!a`, and not by `Boolean(a)`.
      const isSafe = target === "boolean" && !isTypeScript(context) && isGlobalAvailable(sourceCode, "Boolean", node);
      context.report({ node, messageId: "implicit", data, ...offer({ messageId: "convert", data, fix }, { isSafe }) });
    }

    function check(node: AST.Node): void {
      for (const { valueIn, target } of forbidden) {
        const value = valueIn(node, sourceCode);
        if (value && evidentTypeOf(value) !== target) report(node, value, target);
      }
    }

    return {
      AssignmentExpression: check,
      BinaryExpression: check,
      TemplateLiteral: check,
      UnaryExpression: check,
      CallExpression(node) {
        if (!options.boolean || options.allow.includes("~")) return;
        const { parent } = withChain(node);
        if (isUnary(parent, "~") && memberNamed(node.callee, INDEX_SEARCHES))
          context.report({ node: parent, messageId: "index" });
      },
    };
  },
});
