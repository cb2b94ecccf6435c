import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { GLOBAL_OBJECTS, isGlobalMember, isGlobalReference } from "../../helpers/scopes/globals.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";
import { type NamePattern, startsWithUpperCase } from "../../helpers/syntax/names.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";

const CALLABLE_BUILT_INS = new Set(
  "Array BigInt Boolean Date Error Function Number Object RegExp String Symbol".split(" "),
);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require that constructors, and only they, have capitalized names",
      why: "The capital is the only sign that a function needs `new`.",
      bad: ["const cart = new basket();", "const cart = Basket();"],
      good: ["const cart = new Basket();", "const label = String(total);"],
    },
    schema: z.tuple([
      z.strictObject({
        newIsCap: z.boolean(),
        newIsCapExceptions: z.array(z.string()),
        newIsCapExceptionPattern: z.optional(patternOption()),
        capIsNew: z.boolean(),
        capIsNewExceptions: z.array(z.string()),
        capIsNewExceptionPattern: z.optional(patternOption()),
        properties: z.boolean(),
      }),
    ]),
    defaultOptions: [
      { newIsCap: true, newIsCapExceptions: [], capIsNew: true, capIsNewExceptions: [], properties: true },
    ],
    messages: {
      lowerCase: '"{{name}}" is called with `new`, so it should start with a capital.',
      withoutNew: '"{{name}}" starts with a capital, so it should be called with `new`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [options] = context.options;

    function isExcepted(callee: AST.Node, name: string, exceptions: string[], pattern: RegExp | undefined): boolean {
      const text = sourceCode.getText(callee);
      if (exceptions.includes(name) || exceptions.includes(text) || pattern?.test(text)) return true;
      return !options.properties && skipChain(callee).type === "MemberExpression";
    }

    function report(expression: AST.Node, name: string, messageId: "lowerCase" | "withoutNew"): void {
      const callee = skipChain(expression);
      context.report({
        node: callee.type === "MemberExpression" ? callee.property : callee,
        messageId,
        data: { name },
      });
    }

    return {
      NewExpression({ callee }) {
        const name = nameOf(callee);
        if (!options.newIsCap || !name || startsWithUpperCase(name) || name[0] === name[0]!.toUpperCase()) return;
        if (!isExcepted(callee, name, options.newIsCapExceptions, options.newIsCapExceptionPattern))
          report(callee, name, "lowerCase");
      },
      CallExpression({ callee }) {
        const name = nameOf(callee);
        if (!options.capIsNew || !name || !startsWithUpperCase(name)) return;
        if (isCallableBuiltIn(sourceCode, callee)) return;
        if (!isExcepted(callee, name, options.capIsNewExceptions, options.capIsNewExceptionPattern))
          report(callee, name, "withoutNew");
      },
    };
  },
});

function nameOf(callee: AST.Node): string | undefined {
  if (callee.type === "Identifier") return callee.name;
  return skipChain(callee).type === "MemberExpression" ? staticPropertyName(callee) : undefined;
}

function isCallableBuiltIn(sourceCode: SourceCode, callee: AST.Node): boolean {
  const isBuiltIn = (node: AST.Node, name: NamePattern): boolean =>
    isGlobalReference(sourceCode, node, name) || isGlobalMember(sourceCode, node, GLOBAL_OBJECTS, name);
  const utc = memberNamed(callee, "UTC");
  return utc ? isBuiltIn(utc.object, "Date") : isBuiltIn(callee, CALLABLE_BUILT_INS);
}
