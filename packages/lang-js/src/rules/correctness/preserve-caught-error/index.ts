import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { CallExpression, CatchClause, NewExpression, Node, Property } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { hasColon, staticPropertyName } from "../../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { findVariable } from "../../../helpers/scopes/variables.js";
import { addCause, type ErrorSignature } from "./add-cause.js";

const BUILT_IN = new Set([
  "Error",
  "EvalError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "TypeError",
  "URIError",
]);

const errorClass = z.pipe(
  z.union([z.string(), z.strictObject({ name: z.string(), argumentPosition: z.int().check(z.minimum(1)) })]),
  z.transform((entry) => (typeof entry === "string" ? { name: entry, argumentPosition: 2 } : entry)),
);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a new error thrown in a `catch` to have the caught one as its `cause`",
      why: "Without it, the message and the stack trace of the first failure are lost.",
      bad: [
        'try { load(); } catch (error) { throw new Error("No config"); }',
        { code: 'try { load(); } catch { throw new Error("No config"); }', options: [{ requireCatchParameter: true }] },
      ],
      good: ['try { load(); } catch (error) { throw new Error("No config", { cause: error }); }'],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([z.strictObject({ requireCatchParameter: z.boolean(), errorClassNames: z.array(errorClass) })]),
    defaultOptions: [{ requireCatchParameter: false, errorClassNames: [] }],
    messages: {
      noCause: "This error does not have the caught one as its `cause`.",
      otherCause: 'The `cause` should be the caught error, "{{name}}".',
      noParameter: "The `catch` needs a parameter, to pass on as the `cause` of this error.",
      destructured: "Destructuring leaves no whole error to pass on as a `cause`.",
      shadowed: '"{{name}}" is not the caught error here: a nearer declaration hides it.',
      setCause: 'Pass "{{name}}" as the `cause`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ requireCatchParameter, errorClassNames }] = context.options;

    function signatureOf(callee: Node): ErrorSignature | undefined {
      if (isGlobalReference(sourceCode, callee, "AggregateError")) return { optionsIndex: 2, blanks: ["[]", '""'] };
      if (isGlobalReference(sourceCode, callee, BUILT_IN)) return { optionsIndex: 1, blanks: ['""'] };
      const id = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
      const custom = errorClassNames.findLast(({ name }) => isIdentifierNamed(id, name));
      return custom && { optionsIndex: custom.argumentPosition - 1 };
    }

    return {
      ThrowStatement(node) {
        const error = node.argument;
        if (error.type !== "NewExpression" && error.type !== "CallExpression") return;
        const handler = catchAround(node);
        const signature = handler && signatureOf(error.callee);
        if (!signature) return;
        const { param } = handler;
        if (!param) return requireCatchParameter ? context.report({ node, messageId: "noParameter" }) : undefined;
        if (param.type !== "Identifier") return context.report({ node: handler, messageId: "destructured" });

        const causes = causesOf(error, signature);
        if (!causes) return;
        const { name } = param;
        const data = { name };
        const cause = causes.at(-1);
        if (!cause) {
          const fix = (fixer: Fixer): Fix | null => addCause(sourceCode, fixer, error, signature, name);
          context.report({ node, messageId: "noCause", suggest: [{ messageId: "setCause", data, fix }] });
        } else if (!isIdentifierNamed(cause.value, name)) {
          const fix = (fixer: Fixer): Fix | null => (causes.length > 1 ? null : replaceCause(fixer, cause, name));
          context.report({
            node: cause.value,
            messageId: "otherCause",
            data,
            suggest: [{ messageId: "setCause", data, fix }],
          });
        } else if (findVariable(sourceCode.getScope(node), name)?.scope.block !== handler) {
          context.report({ node, messageId: "shadowed", data });
        }
      },
    };
  },
});

function catchAround(statement: Node): CatchClause | undefined {
  for (let node = statement.parent; node && !isFunction(node) && node.type !== "StaticBlock"; node = node.parent) {
    if (node.type === "CatchClause") return node;
  }
  return undefined;
}

/** The `cause` properties in an error's options. Undefined where a spread or a variable hides them. */
function causesOf(error: CallExpression | NewExpression, { optionsIndex }: ErrorSignature): Property[] | undefined {
  const isSpread = (node: Node): boolean => node.type === "SpreadElement";
  if (error.arguments.slice(0, optionsIndex).some(isSpread)) return undefined;
  const options = error.arguments[optionsIndex];
  if (!options) return [];
  if (options.type !== "ObjectExpression" || options.properties.some(isSpread)) return undefined;
  return options.properties
    .filter((node) => node.type === "Property")
    .filter((node) => staticPropertyName(node) === "cause");
}

function replaceCause(fixer: Fixer, cause: Property, name: string): Fix {
  return hasColon(cause) ? fixer.replaceText(cause.value, name) : fixer.replaceText(cause, `cause: ${name}`);
}
