import type { Fix, Fixer, Range } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { asWritten, textAs } from "../../helpers/fixes/code.js";
import { editedText, removal, removeCode } from "../../helpers/fixes/edits.js";
import { offer } from "../../helpers/fixes/offer.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { globalCalls } from "../../helpers/scopes/globals.js";
import { argumentsStart } from "../../helpers/syntax/calls.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { type Role, roleOf } from "../../helpers/syntax/roles.js";
import { hasComments } from "../../helpers/text/comments.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { nodesAtStartOf } from "../../helpers/syntax/edges.js";

/** The roles in which a value is handed on whole. There, a literal reads well without parentheses. */
const HANDED_ON = new Set<Role>(["argument", "assigned", "returned", "stored"]);

/** After `...`, and as a default or a field's value, the braces could be taken for a pattern's or a body's. */
const CROWDED = new Set(["SpreadElement", "AssignmentPattern", "PropertyDefinition", "AccessorProperty"]);

/** The roles in which an object, or a member of it, can be changed. */
const EFFECTS = new Set<Role>(["called", "argument", "written", "updated", "testedAndWritten", "deleted"]);

/** The roles of a name that leave its object alone: `b.a`, `a = b`, `a++`. */
const OBJECT_UNTOUCHED = new Set<Role>(["name", "declared", "written", "updated", "testedAndWritten"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require object spread instead of `Object.assign` with an object literal as its target",
      why: "Spread syntax shows at a glance that a new object is made and none is changed.",
      bad: [
        "const merged = Object.assign({}, defaults, options);",
        "const next = Object.assign({}, state, { id: state.count++ });",
      ],
      good: ["const merged = { ...defaults, ...options };", "Object.assign(target, options);"],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      spread: "Write this `Object.assign` call as an object literal with spread syntax.",
      literal: "`Object.assign` with one argument only returns that argument. Remove the call.",
      useLiteral: "Write it as an object literal. Its type, or the time at which a source is copied, may change.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const node of globalCalls(sourceCode, "Object.assign")) {
          if (node.type !== "CallExpression" || !isLikeSpread(node.arguments)) continue;
          // TypeScript checks a spread more strictly than an argument, and gives the result another type.
          const isSafe = !isTypeScript(context) && !mayChangeEarlierSource(sourceCode, node.arguments);
          context.report({
            node,
            messageId: node.arguments.length === 1 ? "literal" : "spread",
            ...offer({ messageId: "useLiteral", fix: (fixer) => toLiteral(sourceCode, fixer, node) }, { isSafe }),
          });
        }
      },
    };
  },
});

/** Assigning runs setters, that of `__proto__` too, where spreading defines properties. */
function isLikeSpread(args: AST.Node[]): boolean {
  if (args[0]?.type !== "ObjectExpression" || args.some(({ type }) => type === "SpreadElement")) return false;
  return (
    args.length === 1 ||
    args.every(
      (argument, index) =>
        argument.type !== "ObjectExpression" ||
        argument.properties.every(
          (property) =>
            property.type !== "Property" ||
            (property.kind === "init" && (index === 0 || staticPropertyName(property) !== "__proto__")),
        ),
    )
  );
}

/**
 * `Object.assign` copies after all arguments have been evaluated, and a spread copies at once. That differs if a call or
 * a write uses the variable of an earlier source, as in `Object.assign({}, a, { id: a.count++ })`.
 */
function mayChangeEarlierSource(sourceCode: SourceCode, args: AST.Node[]): boolean {
  const sources = new Set<string>();
  const changesSource = (node: AST.Node, isInEffect: boolean): boolean =>
    node.type === "Identifier" || node.type === "ThisExpression"
      ? isInEffect && !OBJECT_UNTOUCHED.has(roleOf(node)) && sources.has(sourceCode.getText(node))
      : sourceCode.getChildren(node).some((child) => changesSource(child, isInEffect || EFFECTS.has(roleOf(child))));
  return args.some((argument) => {
    if (sources.size > 0 && changesSource(argument, false)) return true;
    const root = nodesAtStartOf(sourceCode, argument).at(-1)!;
    if (root.type === "Identifier" || root.type === "ThisExpression") sources.add(sourceCode.getText(root));
    return false;
  });
}

/** The list of arguments becomes the list of members, with its commas, comments and layout. */
function toLiteral(sourceCode: SourceCode, fixer: Fixer, call: AST.CallExpression): Fix | null {
  const open = argumentsStart(sourceCode, call)!;
  if (hasComments(sourceCode, { range: [call.range[0], open] })) return null;
  const edits = call.arguments.flatMap((argument) => {
    const range = rangeWithParentheses(sourceCode, argument);
    if (argument.type === "ObjectExpression") return dissolve(sourceCode, argument, range);
    return { range, text: `...${textAs("ShortCircuit", asWritten(sourceCode, argument))}` };
  });
  return replaceExpression(sourceCode, fixer, call, {
    text: `{${editedText(sourceCode, [open + 1, call.range[1] - 1], edits)}}`,
    form: "Primary",
    isSetApart: !HANDED_ON.has(roleOf(call)) || CROWDED.has(call.parent.type),
  });
}

/** Puts the members of a literal in its place, which is `range`. */
function dissolve(sourceCode: SourceCode, object: AST.ObjectExpression, range: Range): Fix[] {
  const { text } = sourceCode;
  const brackets = removeCode(sourceCode, [range[0], object.range[0] + 1], [object.range[1] - 1, range[1]]);
  const members = editedText(sourceCode, range, brackets).trimStart();
  const lastEnd = previousTokenEnd(sourceCode, object.range[1] - 1);
  const needsLineBreak = sourceCode.getCommentsInside({ range: [lastEnd, range[1]] }).at(-1)?.type === "Line";
  const edit = { range, text: needsLineBreak ? members : members.trimEnd() };

  const next = nextTokenStart(sourceCode, range[1]);
  const isCommaSpare = text[next] === "," && lastEnd !== object.properties.at(-1)?.range[1];
  return isCommaSpare ? [edit, removal([next, next + 1])] : [edit];
}
