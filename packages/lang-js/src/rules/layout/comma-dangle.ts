import * as z from "zod/mini";
import type { FunctionLike, Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { bracketsOf, namedSpecifiers, parameterParentheses } from "./brackets.js";
import { characterAt, hasLineBreak } from "./gaps.js";
import { placeOfMissing, replaceBetweenTokens } from "./terminators.js";

const MODES = ["always", "always-multiline", "only-multiline", "never"] as const;
const KINDS = ["arrays", "objects", "imports", "exports", "functions"] as const;

type Kind = (typeof KINDS)[number];

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow a comma after the last item of a list",
      why: "With a trailing comma, adding an item to a multiline list changes only one line. In a list on one line, the comma has no benefit.",
      bad: ["const sizes = [1, 2,];", { code: "const sizes = [\n  1\n];", options: ["always-multiline"] }],
      good: ["const sizes = [1, 2];", { code: "const sizes = [\n  1,\n];", options: ["always-multiline"] }],
    },
    fixable: "code",
    schema: z.tuple([
      z
        .union([z.enum(MODES), z.partialRecord(z.enum(KINDS), z.enum([...MODES, "ignore"]))])
        .check(
          z.describe(
            "`always` requires a trailing comma, and `never` disallows it. `always-multiline` requires it if the closing bracket is on a later line, and disallows it otherwise. `only-multiline` is the same, but makes it optional there. An object sets one of these, or `ignore`, for each of `arrays`, `objects`, `imports`, `exports` and `functions`. A missing key means `never`.",
          ),
        ),
    ]),
    defaultOptions: ["never"],
    messages: { missing: "Put a comma after the last item.", unwanted: "Remove the comma after the last item." },
  },
  create(context) {
    const { sourceCode } = context;
    const [option] = context.options;
    const { ecmaVersion } = context.languageOptions;

    function modeFor(kind: Kind): (typeof MODES)[number] | "ignore" {
      if (typeof option === "object") return option[kind] ?? "never";
      return kind === "functions" && ecmaVersion < 2017 ? "ignore" : option;
    }

    /** `closer` is the offset of the closing bracket, for lists whose last item may have parentheses. */
    function check(kind: Kind, last: Node | null | undefined, closer?: number): void {
      const mode = modeFor(kind);
      if (!last || mode === "ignore") return;
      const next = nextTokenStart(sourceCode, last.range[1]);
      const itemEnd = sourceCode.text[next] === "," ? next + 1 : last.range[1];
      const end = closer === undefined ? itemEnd : previousTokenEnd(sourceCode, closer);
      const hasComma = sourceCode.text[end - 1] === ",";
      if (hasComma ? mode === "always" && last.type !== "RestElement" : !mode.startsWith("always")) return;

      const isOnOwnLine = hasLineBreak(sourceCode, [end, nextTokenStart(sourceCode, end)]);
      const isAllowed = mode !== "never" && (mode === "always" || isOnOwnLine);
      if (hasComma) {
        if (isAllowed && (mode === "only-multiline" || last.type !== "RestElement")) return;
        const range = characterAt(end - 1);
        context.report({ range, messageId: "unwanted", fix: () => replaceBetweenTokens(sourceCode, range, "") });
      } else if (isAllowed && last.type !== "RestElement") {
        context.report({
          ...placeOfMissing(sourceCode, end),
          messageId: "missing",
          fix: () => replaceBetweenTokens(sourceCode, [end, end], ","),
        });
      }
    }

    function checkFunction(node: FunctionLike): void {
      if (parameterParentheses(sourceCode, node)) check("functions", node.params.at(-1));
    }

    function checkCall(node: NodeOfType<"CallExpression" | "NewExpression">): void {
      check("functions", node.arguments.at(-1), node.range[1] - 1);
    }

    return {
      ArrayExpression: (node) => check("arrays", node.elements.at(-1), node.range[1] - 1),
      ArrayPattern: (node) => check("arrays", node.elements.at(-1), bracketsOf(sourceCode, node)[1] - 1),
      TSTupleType: (node) => check("arrays", node.elementTypes.at(-1), node.range[1] - 1),
      ObjectExpression: (node) => check("objects", node.properties.at(-1)),
      ObjectPattern: (node) => check("objects", node.properties.at(-1)),
      TSEnumBody: (node) => check("objects", node.members.at(-1)),
      ImportDeclaration: (node) => check("imports", namedSpecifiers(node).at(-1)),
      ExportNamedDeclaration: (node) => check("exports", node.specifiers.at(-1)),
      ArrowFunctionExpression: checkFunction,
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      TSDeclareFunction: checkFunction,
      TSEmptyBodyFunctionExpression: checkFunction,
      CallExpression: checkCall,
      NewExpression: checkCall,
    };
  },
});
